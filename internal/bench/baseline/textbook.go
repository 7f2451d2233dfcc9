// Package baseline holds what a Go programmer would write without this module,
// for the benchmarks to compare against.
package baseline

import "github.com/heaps/heaps/internal/bench/workload"

// Heap is a heap that a benchmark can reuse.
type Heap[T any] interface {
	workload.Heap[T]
	Len() int
	Clear()
}

// Ints is a Heap of ints.
type Ints = Heap[int]

// NewTextbook returns a swapping binary heap of ints with its comparison
// written inline.
func NewTextbook(maxFirst bool, capacity int) Ints {
	if maxFirst {
		return &textbookMax{textbook{make([]int, 0, capacity)}}
	}
	return &textbook{make([]int, 0, capacity)}
}

type textbook struct{ keys []int }

func (h *textbook) Len() int { return len(h.keys) }
func (h *textbook) Clear()   { h.keys = h.keys[:0] }

func (h *textbook) Push(v int) {
	h.keys = append(h.keys, v)
	keys := h.keys
	for i := len(keys) - 1; i > 0; {
		parent := (i - 1) / 2
		if keys[i] >= keys[parent] {
			break
		}
		keys[i], keys[parent] = keys[parent], keys[i]
		i = parent
	}
}

func (h *textbook) Pop() (int, bool) {
	n := len(h.keys) - 1
	if n < 0 {
		return 0, false
	}
	top := h.keys[0]
	h.keys[0] = h.keys[n]
	h.keys = h.keys[:n]
	keys := h.keys
	for i := 0; 2*i+1 < n; {
		child := 2*i + 1
		if child+1 < n && keys[child+1] < keys[child] {
			child++
		}
		if keys[child] >= keys[i] {
			break
		}
		keys[i], keys[child] = keys[child], keys[i]
		i = child
	}
	return top, true
}

// textbookMax is spelled out again, because sharing the code would add a call
// to a baseline.
type textbookMax struct{ textbook }

func (h *textbookMax) Push(v int) {
	h.keys = append(h.keys, v)
	keys := h.keys
	for i := len(keys) - 1; i > 0; {
		parent := (i - 1) / 2
		if keys[i] <= keys[parent] {
			break
		}
		keys[i], keys[parent] = keys[parent], keys[i]
		i = parent
	}
}

func (h *textbookMax) Pop() (int, bool) {
	n := len(h.keys) - 1
	if n < 0 {
		return 0, false
	}
	top := h.keys[0]
	h.keys[0] = h.keys[n]
	h.keys = h.keys[:n]
	keys := h.keys
	for i := 0; 2*i+1 < n; {
		child := 2*i + 1
		if child+1 < n && keys[child+1] > keys[child] {
			child++
		}
		if keys[child] <= keys[i] {
			break
		}
		keys[i], keys[child] = keys[child], keys[i]
		i = child
	}
	return top, true
}
