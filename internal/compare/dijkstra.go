package compare

import (
	"cmp"
	"math"

	addrummond "github.com/addrummond/heap"
	zyedidia "github.com/zyedidia/generic/heap"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/baseline"
)

// A Frontier holds nodes, nearest first.
type Frontier = baseline.Queue[float64]

// Frontiers lists the queues that a search can use.
var Frontiers = []struct {
	Name string
	New  func() Frontier
}{
	{"Queue", func() Frontier { return heaps.NewQueue[int, float64]() }},
	{"ContainerStructs", func() Frontier { return new(baseline.StructQueue[float64]) }},
	{"ContainerPointers", func() Frontier { return new(baseline.PointerQueue[float64]) }},
	{"zyedidia", func() Frontier {
		return zyedidiaFrontier{zyedidia.New(func(a, b visit) bool { return a.distance < b.distance })}
	}},
	{"addrummond", func() Frontier { return new(addrummondFrontier) }},
}

// Everywhere is the goal of a search that visits every node.
const Everywhere = -1

// Search runs Dijkstra's algorithm until it reaches the goal. It fills distances,
// which has an element for each node.
func Search(g Graph, frontier Frontier, from, goal int, distances []float64) {
	for node := range distances {
		distances[node] = math.Inf(1)
	}
	distances[from] = 0
	for node, d, ok := from, 0.0, true; ok && node != goal; node, d, ok = frontier.Pop() {
		if d > distances[node] {
			continue
		}
		for _, a := range g[node] {
			if to, through := node+a.Offset, d+a.Length; through < distances[to] {
				distances[to] = through
				frontier.Push(to, through)
			}
		}
	}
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
