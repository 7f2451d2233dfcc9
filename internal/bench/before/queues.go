package before

import (
	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
)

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
