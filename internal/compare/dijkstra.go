package compare

import (
	"cmp"
	"slices"

	addrummond "github.com/addrummond/heap"
	zyedidia "github.com/zyedidia/generic/heap"

	"github.com/heaps/heaps/internal/bench"
	"github.com/heaps/heaps/internal/bench/problem"
)

// Frontiers lists ours and the peers'.
var Frontiers = append(slices.Clone(bench.Frontiers),
	peerFrontier("zyedidia", func() problem.Queue[float64] {
		return zyedidiaFrontier{zyedidia.New(func(a, b visit) bool { return a.distance < b.distance })}
	}),
	peerFrontier("addrummond", func() problem.Queue[float64] { return new(addrummondFrontier) }))

// peerFrontier serves only searches, which start with an empty queue.
func peerFrontier(name string, newQueue func() problem.Queue[float64]) bench.Frontier {
	return bench.Frontier{Name: name, For: func(int) func([]float64) problem.Queue[float64] {
		return func([]float64) problem.Queue[float64] { return newQueue() }
	}}
}

type visit struct {
	node     int
	distance float64
}

func (v visit) Cmp(other *visit) int { return cmp.Compare(v.distance, other.distance) }

type zyedidiaFrontier struct{ heap *zyedidia.Heap[visit] }

func (f zyedidiaFrontier) Push(node int, distance float64) { f.heap.Push(visit{node, distance}) }

func (f zyedidiaFrontier) Pop() (int, float64, bool) {
	v, ok := f.heap.Pop()
	return v.node, v.distance, ok
}

type addrummondFrontier struct {
	heap addrummond.Heap[visit, addrummond.Min]
}

func (f *addrummondFrontier) Push(node int, distance float64) {
	addrummond.PushOrderable(&f.heap, visit{node, distance})
}

func (f *addrummondFrontier) Pop() (int, float64, bool) {
	v, ok := addrummond.PopOrderable(&f.heap)
	return v.node, v.distance, ok
}
