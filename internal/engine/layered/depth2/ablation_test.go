package depth2

import (
	"cmp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/sift"
)

// Where does the gain on the paper's workload come from? Paper2 to Paper4 are the paper's
// own algorithm. Each step after those adds one idea to depth 2, as far as SortedTail.

// Push keeps the last group out of the tree until it is full, and then
// attaches it whole.
func (h orderedTailHeap) Push(_ none, p int) {
	l := &h.layout
	if len(h.Items)-l.tailStart == l.Arity() {
		for leaf := l.addGroup(); climbOrdered(h.heapOrdered, leaf, leaf); {
			sift.DownOrdered(h.Order, h.Items[leaf:], h.Items[leaf])
		}
	}
	h.Items = append(h.Items, sift.Entry[none, int]{})
	tail := h.Items[l.tailStart:]
	hole := len(tail) - 1
	for ; hole > 0 && p > tail[sift.Parent(hole)].Priority; hole = sift.Parent(hole) {
		tail[hole] = tail[sift.Parent(hole)]
	}
	tail[hole].Priority, l.heapEnd, h.Core.First = p, len(h.Items), 0
	if tail[0].Priority > h.Items[0].Priority {
		h.Core.First = l.tailStart
	}
}

// Push is the tuned push, except that it never keeps the tail sorted.
func (h lazyTailHeap) Push(_ none, p int) {
	l, n := &h.layout, len(h.Items)
	if n >= l.fullAt() {
		attachOrdered(h.heapOrdered)
	}
	h.Items = append(h.Items, sift.Entry[none, int]{Priority: p})
	items := h.Items
	if n == l.tailStart {
		l.heapEnd = n + 1
	} else if p <= items[l.tailStart].Priority {
		return
	}
	if items[n], items[l.tailStart] = items[l.tailStart], items[n]; p > items[0].Priority {
		h.Core.First = l.tailStart
	}
}

// Push is the tuned push as Go would reach it without inline.Method: through a wrapper that calls
// the body.
//
//go:noinline
func (h *twoCallsHeap[V, P]) Push(value V, p P) { h.heapOrdered.Push(value, p) }

// These are depth 2 with another Push.
type (
	twoCallsHeap[V any, P cmp.Ordered] struct{ *heapOrdered[V, P] }

	orderedTailHeap struct{ *heapOrdered[none, int] }
	lazyTailHeap    struct{ *heapOrdered[none, int] }
)

func withPush(replace func(*heapOrdered[none, int]) array.Engine[none, int]) array.Heap[none, int] {
	h := NewOrdered[none](greatest, 0)
	h.Engine = replace(h.Engine.(*heapOrdered[none, int]))
	return h
}

func orderedTail(h *heapOrdered[none, int]) array.Engine[none, int] { return orderedTailHeap{h} }
func alwaysLazy(h *heapOrdered[none, int]) array.Engine[none, int]  { return lazyTailHeap{h} }

func twoCalls(h *heapOrdered[none, int]) array.Engine[none, int] { return &twoCallsHeap[none, int]{h} }

var ablations = []struct {
	name string
	make func() array.Heap[none, int]
}{
	{"Binary", func() array.Heap[none, int] { return binary.NewOrdered[none](greatest) }},
	{"Paper2", func() array.Heap[none, int] { return layered.NewOrdered[none](greatest, 2, 0) }},
	{"Paper3", func() array.Heap[none, int] { return layered.NewOrdered[none](greatest, 3, 0) }},
	{"Paper4", func() array.Heap[none, int] { return layered.NewOrdered[none](greatest, 4, 0) }},
	{"Groups", func() array.Heap[none, int] { return withPush(orderedTail) }},
	{"LazyTail", func() array.Heap[none, int] { return withPush(alwaysLazy) }},
	{"SortedTail", func() array.Heap[none, int] { return NewOrdered[none](greatest, 0) }},
	{"TwoCalls", func() array.Heap[none, int] { return withPush(twoCalls) }},
}

func BenchmarkAblation(b *testing.B) {
	for _, n := range []int{1 << 16, 1 << 20, 1 << 24} {
		for _, c := range ablations {
			b.Run(workload.Name(c.name, n), func(b *testing.B) {
				h := enginetest.NewInts(c.make())
				h.Core.Grow("Grow", n)
				workload.Paper[int](n).Run(h) // to map the pages
				workload.Paper[int](n).Time(b, func() workload.Heap[int] {
					h.Clear()
					return h
				})
			})
		}
	}
}

func TestTheAblationsAreHeaps(t *testing.T) {
	const n = 10_000
	var drains [][]int
	for _, c := range ablations {
		h := enginetest.NewInts(c.make())
		workload.Paper[int](n).Run(h)
		var drained []int
		for v, ok := h.Pop(); ok; v, ok = h.Pop() {
			drained = append(drained, v)
		}
		drains = append(drains, drained)
		require.IsDecreasing(t, drained, c.name)
		require.Equal(t, drains[0], drained, c.name)
	}
}
