package kernel

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/workload"
)

// How much of depth 2's gain comes from the layers, and how much from leaving
// the tail unordered?

type ints struct{ Array[None, int] }

func (h *ints) Push(v int) { h.Array.Push(&h.Array, None{}, v) }

func (h *ints) Pop() (int, bool) {
	_, v, ok := h.Array.Pop(&h.Array)
	return v, ok
}

// withOrderedTail is the tuned kernel, except that its tail is always a heap.
//
//go:noinline
func withOrderedTail(n int) Array[None, int] {
	a := NewLayered(Natural[None, int](true), 0, n)
	k := a.Kernel.(layeredGreatest[None, int])
	a.Push = func(a *Array[None, int], _ None, p int) {
		if len(a.Items)-a.Tail == a.Arity() {
			a.prefetchSpare()
			k.attachGroup(a)
		}
		a.Items = append(a.Items, Entry[None, int]{})
		tail := a.Items[a.Tail:]
		hole := len(tail) - 1
		for ; hole > 0 && k.before(p, tail[parent(hole)].Priority); hole = parent(hole) {
			tail[hole] = tail[parent(hole)]
		}
		tail[hole].Priority, a.Ordered = p, len(a.Items)
		k.elect(a)
	}
	return a
}

var ablations = []struct {
	name string
	make func(n int) Array[None, int]
}{
	{"Binary", func(n int) Array[None, int] { return NewBinary(Natural[None, int](true), n) }},
	{"OrderedTail", withOrderedTail},
	{"UnorderedTail", func(n int) Array[None, int] { return NewLayered(Natural[None, int](true), 0, n) }},
}

func BenchmarkAblation(b *testing.B) {
	for _, n := range []int{1 << 16, 1 << 24} {
		for _, c := range ablations {
			b.Run(workload.Name(c.name, n), func(b *testing.B) {
				h := &ints{c.make(n)}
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
		h := &ints{c.make(n)}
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
