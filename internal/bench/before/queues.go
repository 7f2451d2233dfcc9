package before

import (
	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
)

// A Frontier holds the nodes of a search, nearest first.
type Frontier struct{ visits baseline.Visits }

// Push adds a node.
func (f *Frontier) Push(node int, distance float64) {
	heap.Push(&f.visits, baseline.Visit{Node: node, Distance: distance})
}

// Pop removes the nearest node, if there is one.
func (f *Frontier) Pop() (node int, distance float64, ok bool) {
	if len(f.visits) == 0 {
		return 0, 0, false
	}
	v := heap.Pop(&f.visits).(baseline.Visit)
	return v.Node, v.Distance, true
}

// NewInts returns an empty heap of ints.
func NewInts(maxFirst bool, capacity int) baseline.Ints {
	if maxFirst {
		return &greatest{make([]int, 0, capacity)}
	}
	return &least{make([]int, 0, capacity)}
}

type least struct{ keys baseline.Least }

func (h *least) Len() int   { return len(h.keys) }
func (h *least) Clear()     { h.keys = h.keys[:0] }
func (h *least) Push(v int) { heap.Push(&h.keys, v) }

func (h *least) Pop() (int, bool) {
	if len(h.keys) == 0 {
		return 0, false
	}
	return heap.Pop(&h.keys).(int), true
}

type greatest struct{ keys baseline.Greatest }

func (h *greatest) Len() int   { return len(h.keys) }
func (h *greatest) Clear()     { h.keys = h.keys[:0] }
func (h *greatest) Push(v int) { heap.Push(&h.keys, v) }

func (h *greatest) Pop() (int, bool) {
	if len(h.keys) == 0 {
		return 0, false
	}
	return heap.Pop(&h.keys).(int), true
}
