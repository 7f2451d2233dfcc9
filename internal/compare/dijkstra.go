package compare

import (
	"cmp"
	"math"

	addrummond "github.com/addrummond/heap"
	zyedidia "github.com/zyedidia/generic/heap"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// A Frontier holds nodes, nearest first.
type Frontier = baseline.Queue[float64]

// A NamedFrontier makes empty frontiers of one kind.
type NamedFrontier struct {
	Name string
	New  func() Frontier
}

// Frontiers lists the queues that a search can use.
var Frontiers = append([]NamedFrontier{
	{"Queue", func() Frontier { return heaps.NewQueue[int, float64]() }},
	{"Imported", func() Frontier { return new(after.Frontier) }},
	{"ContainerStructs", func() Frontier { return new(before.Frontier) }},
	{"ContainerPointers", func() Frontier { return new(baseline.PointerQueue[float64]) }},
	{"zyedidia", func() Frontier {
		return zyedidiaFrontier{zyedidia.New(func(a, b visit) bool { return a.distance < b.distance })}
	}},
	{"addrummond", func() Frontier { return new(addrummondFrontier) }},
}, quickFrontiers()...)

func quickFrontiers() (all []NamedFrontier) {
	for _, path := range vector.Paths[:vector.Best()+1] {
		all = append(all, NamedFrontier{"Quick" + path.String(), func() Frontier { return newQuick[int, float64](path) }})
	}
	return all
}

func newQuick[V any, P heaps.Number](path vector.Path, opts ...heaps.Option) *heaps.Quick[V, P] {
	return heaptest.OnPath(path, heaps.NewQuick[V, P](opts...))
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

// SearchByTickets is Search with one entry a node, whose priority it lowers. It uses
// tickets, which has an element for each node.
func SearchByTickets(g Graph, tickets []heaps.Ticket, from, goal int, distances []float64) {
	for node := range distances {
		distances[node] = math.Inf(1)
	}
	distances[from] = 0
	frontier := heaps.NewIndexed[int, float64]()
	for node, d, ok := from, 0.0, true; ok && node != goal; node, d, ok = frontier.Pop() {
		for _, a := range g[node] {
			if to, through := node+a.Offset, d+a.Length; through < distances[to] {
				if math.IsInf(distances[to], 1) {
					tickets[to] = frontier.Push(to, through)
				} else {
					frontier.Promote(tickets[to], through)
				}
				distances[to] = through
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
