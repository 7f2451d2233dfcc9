package layered

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/binary"
	"github.com/heaps/heaps/internal/heaptest"
	"github.com/heaps/heaps/internal/sift"
)

// How much of depth 2's gain comes from the layers, and how much from the tail?

// pushOntoHeapedTail is the tuned push, except that the tail is always a heap.
func pushOntoHeapedTail(engine array.Engine[none, int], _ none, p int) {
	h := engine.(*heapOrdered[none, int])
	t := &h.tree
	if len(h.a.Items)-t.tail == t.Arity() {
		for leaf := t.addGroup(); climbOrdered(h, leaf, leaf); {
			sift.SinkOrdered(h.order, h.a.Items[leaf:], h.a.Items[leaf])
		}
	}
	h.a.Items = append(h.a.Items, sift.Entry[none, int]{})
	tail := h.a.Items[t.tail:]
	hole := len(tail) - 1
	for ; hole > 0 && p > tail[sift.Parent(hole)].Priority; hole = sift.Parent(hole) {
		tail[hole] = tail[sift.Parent(hole)]
	}
	tail[hole].Priority, t.heaped, h.a.Core.Top = p, len(h.a.Items), 0
	if tail[0].Priority > h.a.Items[0].Priority {
		h.a.Core.Top = t.tail
	}
}

var ablations = []struct {
	name string
	make func() array.Heap[none, int]
}{
	{"Binary", func() array.Heap[none, int] { return binary.NewOrdered[none](greatest) }},
	{"HeapedTail", func() array.Heap[none, int] {
		h := NewOrdered[none](greatest, 0)
		h.Steps = &array.Steps[none, int]{Push: pushOntoHeapedTail, Pop: h.Steps.Pop}
		return h
	}},
	{"Layered", func() array.Heap[none, int] { return NewOrdered[none](greatest, 0) }},
}

func BenchmarkAblation(b *testing.B) {
	for _, n := range []int{1 << 16, 1 << 24} {
		for _, c := range ablations {
			b.Run(workload.Name(c.name, n), func(b *testing.B) {
				h := &heaptest.Ints{Heap: c.make()}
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
		h := &heaptest.Ints{Heap: c.make()}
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
