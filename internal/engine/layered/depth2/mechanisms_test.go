package depth2

import (
	"cmp"
	"math"
	"testing"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

type (
	intOrder  = order.Ordered[int]
	intHeap   = array.Heap[none, int]
	intEngine = heapOrdered[none, int]
)

// Without whole groups there is no tail at all, which is the paper's algorithm. Without a lazy tail
// there is no sorted one either. Binary lacks them all.
var variants = enginetest.Variants{
	{Name: "Nothing", New: func(o intOrder) intHeap { return NewOrdered[none](o, 0) }},
	{Name: "SortedTail", New: withPush(func(h *intEngine) array.Engine[none, int] { return alwaysLazy{h} })},
	{Name: "LazyTail", New: withPush(func(h *intEngine) array.Engine[none, int] { return alwaysOrdered{h} })},
	{Name: "WholeGroups", New: func(o intOrder) intHeap { return layered.NewOrdered[none](o, 2, 0) }},
	{Name: "Binary", New: binary.NewOrdered[none, int]},
	{Name: "InlineMethod", New: withPush(func(h *intEngine) array.Engine[none, int] { return &twoCalls[none, int]{h} })},
	{Name: "Prefetching", New: func(o intOrder) intHeap {
		h := NewOrdered[none](o, 0)
		h.Core.Layout.(*layout).prefetcher = prefetch.Prefetcher{Cached: math.MaxInt}
		return h
	}},
	{Name: "NothingFunc", New: func(o intOrder) intHeap { return NewFunc[none](comparing(o), 0) }},
	{Name: "FlatStartFunc", New: func(o intOrder) intHeap { return NewFunc[none](comparing(o), layered.MinArity) }},
}

func BenchmarkMechanisms(b *testing.B) { variants.Time(b, 1<<10, 1<<16, 1<<20, 1<<24) }

func TestAHeapThatLacksAMechanismIsStillAHeap(t *testing.T) {
	variants.RequireSame(t, func(c *array.Core) error {
		switch c.Layout.(type) {
		case *layout:
			return Check(c)
		default: // the other engines have tests of their own
			return nil
		}
	})
}

func comparing(o intOrder) order.Func[int] {
	return order.Func[int]{Compare: func(a, b int) int { return cmp.Compare(a, b) }, Flip: o.Flip}
}

// withPush makes depth 2 with another Push.
func withPush(wrap func(*intEngine) array.Engine[none, int]) func(intOrder) intHeap {
	return func(o intOrder) intHeap {
		h := NewOrdered[none](o, 0)
		h.Engine = wrap(h.Engine.(*intEngine))
		return h
	}
}

type (
	alwaysOrdered                  struct{ *intEngine }
	alwaysLazy                     struct{ *intEngine }
	twoCalls[V any, P cmp.Ordered] struct{ *heapOrdered[V, P] }
)

// Push keeps the last group out of the tree until it is full, and then attaches it whole.
func (h alwaysOrdered) Push(p int) int {
	l, o := &h.layout, h.Order
	if len(h.Items)-l.tailStart == l.Arity() {
		for leaf := l.addGroup(); climbOrdered(h.intEngine, leaf, leaf); {
			sift.SinkRootOrdered(o, h.Items[leaf:])
		}
	}
	h.Items = append(h.Items, sift.Entry[none, int]{})
	tail := h.Items[l.tailStart:]
	hole := len(tail) - 1
	for ; hole > 0 && o.Before(p, tail[sift.Parent(hole)].Priority); hole = sift.Parent(hole) {
		tail[hole] = tail[sift.Parent(hole)]
	}
	tail[hole].Priority = p
	l.heapEnd = len(h.Items)
	h.Core.First = 0
	if o.Before(tail[0].Priority, h.Items[0].Priority) {
		h.Core.First = l.tailStart
	}
	return l.tailStart + hole
}

// Push is the tuned push, except that it never keeps the tail sorted.
func (h alwaysLazy) Push(p int) int {
	l, o, n := &h.layout, h.Order, len(h.Items)
	if n >= l.fullAt() {
		attachOrdered(h.intEngine)
	}
	h.Items = append(h.Items, sift.Entry[none, int]{Priority: p})
	items := h.Items
	if n == l.tailStart {
		l.heapEnd = n + 1
	} else if !o.Before(p, items[l.tailStart].Priority) {
		return n
	}
	items[n], items[l.tailStart] = items[l.tailStart], items[n]
	if o.Before(p, items[0].Priority) {
		h.Core.First = l.tailStart
	}
	return l.tailStart
}

// Push is the tuned push as Go would reach it without inline.Method: through a wrapper that calls
// the body.
//
//go:noinline
func (h *twoCalls[V, P]) Push(p P) int { return h.heapOrdered.Push(p) }
