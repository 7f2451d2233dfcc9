package bench

import (
	"cmp"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/problem"
)

type visit = baseline.Visit

// A Frontier is one way to hold the nodes of a search.
type Frontier struct {
	Name string
	// For readies what a program keeps with each of so many nodes, from one search to the next. It
	// returns a maker of queues, which start with one node for each of priorities.
	For func(nodes int) func(priorities []float64) problem.Queue[float64]
}

type (
	frontier = problem.Queue[float64]
	maker    = func(priorities []float64) frontier
)

// Frontiers has container/heap first. Those from ContainerHeapFix on change a node's priority, and
// the others push a duplicate.
var Frontiers = []Frontier{
	duplicating("ContainerHeap", before.NewDuplicates),
	duplicating("Imported", after.NewDuplicates),
	duplicating("Slice", func(priorities []float64) frontier {
		f := &sliceFrontier{visitsOf(priorities)}
		heaps.SliceInit(f.visits, isNearer)
		return f
	}),
	duplicating("LayeredBy", func(priorities []float64) frontier {
		h := heaps.NewLayeredBy(distanceOf)
		h.PushAll(visitsOf(priorities)...)
		return layeredFrontier{h}
	}),
	duplicating("LayeredFunc", func(priorities []float64) frontier {
		h := heaps.NewLayeredFunc(func(a, b visit) int { return cmp.Compare(a.Distance, b.Distance) })
		h.PushAll(visitsOf(priorities)...)
		return layeredFrontier{h}
	}),
	duplicating("BinaryBy", func(priorities []float64) frontier {
		h := heaps.NewBinaryBy(distanceOf)
		h.PushAll(visitsOf(priorities)...)
		return binaryFrontier{h}
	}),
	duplicating("Queue", func(priorities []float64) frontier {
		return pushEach(heaps.NewQueue[int, float64](roomFor(priorities)...), priorities)
	}),
	duplicating("Quick", func(priorities []float64) frontier {
		return pushEach(heaps.NewQuick[int, float64](), priorities)
	}),
	{"ContainerHeapFix", func(nodes int) maker {
		items := make([]before.Item, nodes)
		return func(priorities []float64) frontier { return before.NewFixing(items, priorities) }
	}},
	{"ImportedFix", func(nodes int) maker {
		items := make([]after.Item, nodes)
		return func(priorities []float64) frontier { return after.NewFixing(items, priorities) }
	}},
	{"Indexed", func(nodes int) maker {
		tickets := make([]heaps.Ticket, nodes)
		return func(priorities []float64) frontier {
			q := heaps.NewIndexed[int, float64](roomFor(priorities)...)
			for node, p := range priorities {
				tickets[node] = q.Push(node, p)
			}
			return &indexedFrontier{q, tickets}
		}
	}},
	{"Keyed", func(int) maker {
		return func(priorities []float64) frontier {
			return pushEach(keyedFrontier{heaps.NewKeyed[int, float64](roomFor(priorities)...)}, priorities)
		}
	}},
	{"KeyedFunc", func(int) maker {
		return func(priorities []float64) frontier {
			compare := func(a, b float64) int { return cmp.Compare(a, b) }
			return pushEach(keyedFrontier{heaps.NewKeyedFunc[int](compare, roomFor(priorities)...)}, priorities)
		}
	}},
	{"Fibonacci", func(nodes int) maker {
		f := &fibonacciFrontier{new(heaps.Fibonacci[visit]), make([]heaps.Handle[visit], nodes)}
		return func(priorities []float64) frontier {
			f.heap.Clear() // a handle of another heap would panic, unless its element has left
			f.heap = heaps.NewFibonacciBy(distanceOf)
			return pushEach(f, priorities)
		}
	}},
}

func duplicating(name string, newQueue maker) Frontier {
	return Frontier{name, func(int) maker { return newQueue }}
}

func roomFor(priorities []float64) []heaps.Option {
	if priorities == nil {
		return nil
	}
	return []heaps.Option{heaps.WithCapacity(len(priorities))}
}

func pushEach(f frontier, priorities []float64) frontier {
	for node, p := range priorities {
		f.Push(node, p)
	}
	return f
}

func visitsOf(priorities []float64) []visit {
	visits := make([]visit, len(priorities))
	for node, p := range priorities {
		visits[node] = visit{Node: node, Distance: p}
	}
	return visits
}

func distanceOf(v visit) float64 { return v.Distance }
func isNearer(a, b visit) bool   { return a.Distance < b.Distance }

func opened(v visit, ok bool) (int, float64, bool) { return v.Node, v.Distance, ok }

type sliceFrontier struct{ visits []visit }

func (f *sliceFrontier) Push(node int, p float64) {
	heaps.SlicePush(&f.visits, visit{Node: node, Distance: p}, isNearer)
}

func (f *sliceFrontier) Pop() (int, float64, bool) {
	return opened(heaps.SlicePop(&f.visits, isNearer))
}

type layeredFrontier struct{ heap *heaps.Layered[visit] }

func (f layeredFrontier) Push(node int, p float64)  { f.heap.Push(visit{Node: node, Distance: p}) }
func (f layeredFrontier) Pop() (int, float64, bool) { return opened(f.heap.Pop()) }

type binaryFrontier struct{ heap *heaps.Binary[visit] }

func (f binaryFrontier) Push(node int, p float64)  { f.heap.Push(visit{Node: node, Distance: p}) }
func (f binaryFrontier) Pop() (int, float64, bool) { return opened(f.heap.Pop()) }

type indexedFrontier struct {
	*heaps.Indexed[int, float64]
	tickets []heaps.Ticket
}

func (f *indexedFrontier) Push(node int, p float64) {
	if !f.Update(f.tickets[node], p) {
		f.tickets[node] = f.Indexed.Push(node, p)
	}
}

type keyedFrontier struct{ *heaps.Keyed[int, float64] }

func (f keyedFrontier) Push(node int, p float64) { f.Set(node, p) }

type fibonacciFrontier struct {
	heap    *heaps.Fibonacci[visit]
	handles []heaps.Handle[visit]
}

func (f *fibonacciFrontier) Push(node int, p float64) {
	if v := (visit{Node: node, Distance: p}); !f.heap.Update(f.handles[node], v) {
		f.handles[node] = f.heap.Insert(v)
	}
}

func (f *fibonacciFrontier) Pop() (int, float64, bool) { return opened(f.heap.Pop()) }
