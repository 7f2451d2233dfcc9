package depth2

import (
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
// own algorithm. Each step after those adds one idea to depth 2.

// pushOntoOrderedTail keeps the last group out of the tree until it is full, and then
// attaches it whole.
func pushOntoOrderedTail(engine array.Engine[none, int], _ none, p int) {
	h := engine.(*heapOrdered[none, int])
	l := &h.layout
	if len(h.Array.Items)-l.tailStart == l.Arity() {
		for leaf := l.addGroup(); climbOrdered(h, leaf, leaf); {
			sift.DownOrdered(h.Order, h.Array.Items[leaf:], h.Array.Items[leaf])
		}
	}
	h.Array.Items = append(h.Array.Items, sift.Entry[none, int]{})
	tail := h.Array.Items[l.tailStart:]
	hole := len(tail) - 1
	for ; hole > 0 && p > tail[sift.Parent(hole)].Priority; hole = sift.Parent(hole) {
		tail[hole] = tail[sift.Parent(hole)]
	}
	tail[hole].Priority, l.heapEnd, h.Array.Core.First = p, len(h.Array.Items), 0
	if tail[0].Priority > h.Array.Items[0].Priority {
		h.Array.Core.First = l.tailStart
	}
}

// pushOntoLazyTail is the tuned push, except that it never keeps the tail sorted.
func pushOntoLazyTail(engine array.Engine[none, int], _ none, p int) {
	h := engine.(*heapOrdered[none, int])
	l, n := &h.layout, len(h.Array.Items)
	if n >= l.fullAt() {
		attachOrdered(h)
	}
	h.Array.Items = append(h.Array.Items, sift.Entry[none, int]{Priority: p})
	items := h.Array.Items
	if n == l.tailStart {
		l.heapEnd = n + 1
	} else if p <= items[l.tailStart].Priority {
		return
	}
	if items[n], items[l.tailStart] = items[l.tailStart], items[n]; p > items[0].Priority {
		h.Array.Core.First = l.tailStart
	}
}

func withPush(push func(array.Engine[none, int], none, int)) *array.Array[none, int] {
	a := NewOrdered[none](greatest, 0)
	a.Ops = &array.Ops[none, int]{Push: push, Pop: a.Ops.Pop}
	return a
}

var ablations = []struct {
	name string
	make func() *array.Array[none, int]
}{
	{"Binary", func() *array.Array[none, int] { return binary.NewOrdered[none](greatest) }},
	{"Paper2", func() *array.Array[none, int] { return layered.NewOrdered[none](greatest, 2, 0) }},
	{"Paper3", func() *array.Array[none, int] { return layered.NewOrdered[none](greatest, 3, 0) }},
	{"Paper4", func() *array.Array[none, int] { return layered.NewOrdered[none](greatest, 4, 0) }},
	{"Groups", func() *array.Array[none, int] { return withPush(pushOntoOrderedTail) }},
	{"LazyTail", func() *array.Array[none, int] { return withPush(pushOntoLazyTail) }},
	{"SortedTail", func() *array.Array[none, int] { return NewOrdered[none](greatest, 0) }},
}

func BenchmarkAblation(b *testing.B) {
	for _, n := range []int{1 << 16, 1 << 20, 1 << 24} {
		for _, c := range ablations {
			b.Run(workload.Name(c.name, n), func(b *testing.B) {
				h := enginetest.NewInts(c.make())
				h.Core.Grow(n)
				workload.Paper[int](n).Run(h) // to map the pages
				workload.Paper[int](n).Time(b, func() workload.Heap[int] {
					h.Core.Clear()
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
