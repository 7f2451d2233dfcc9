package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// The operations for a comparator, which package depth2 also uses for a flat tail. Each finds the
// place first, and then writes.
//
// A small array is kept sorted, which is still a heap. A push then scans it with one
// mispredicted branch, and a pop compares nothing. A sift mispredicts at every other
// level, and that costs more than the comparisons that it saves.

// PushFunc adds an entry, and returns its position.
func PushFunc[V, P any](a *array.BaseFunc[V, P], s *State, p P) int {
	if len(a.Items) == cap(a.Items) {
		a.Core.MakeRoom(1)
	}
	o, heap := a.Order, a.Items
	n, to := len(heap), len(heap)
	scan := s.sorted && n < int(s.limit)
	if scan {
		for to > 0 && o.Before(p, heap[to-1].Priority) {
			to--
		}
	} else {
		for to > 0 && o.Before(p, heap[sift.Parent(to)].Priority) {
			to = sift.Parent(to)
		}
	}
	a.Items = a.Items[:n+1]
	heap = a.Items
	s.sorted = scan
	s.second = 0
	if scan {
		for ; n > to; n-- {
			heap[n] = heap[n-1]
		}
	}
	sift.HoleUp(heap, n, to)
	heap[to].Priority = p
	return to
}

// PopFunc drops the first entry.
func PopFunc[V, P any](a *array.BaseFunc[V, P], s *State) {
	heap, last := a.Items, len(a.Items)-1
	if s.sorted {
		for i := range last {
			heap[i] = heap[i+1]
		}
	} else {
		to := sift.FindDownFunc(a.Order, heap[:last], 0, heap[last].Priority, false)
		sift.HoleDown(heap, 0, to)
		heap[to] = heap[last]
		s.sorted = last <= 2
	}
	s.second = 0
	heap[last] = sift.Entry[V, P]{}
	a.Items = a.Items[:last]
}

// ReplaceFunc puts an entry in place of the first one, and returns its position. If the new entry
// stays first, that takes one write and two comparisons. If the next one does too, it takes only
// one comparison, because the second entry is then known.
func ReplaceFunc[V, P any](a *array.BaseFunc[V, P], s *State, p P) int {
	o, heap := a.Order, a.Items
	to := int(s.second)
	if to == 0 {
		to = min(1, len(heap)-1)
		if !s.sorted && len(heap) > 2 {
			to = o.Pick(2, heap[1].Priority, heap[2].Priority) - 1
		}
	}
	second := 0
	switch {
	case to == 0 || !o.Before(heap[to].Priority, p):
		second, to = to, 0
	case s.sorted:
		to = len(heap) - 1
		for to > 1 && o.Before(p, heap[to].Priority) {
			to--
		}
	default:
		to = sift.FindDownFunc(o, heap, to, p, false)
	}
	s.second = uint8(second)
	from := 0
	for ; s.sorted && from < to; from++ {
		heap[from] = heap[from+1]
	}
	sift.HoleDown(heap, from, to)
	heap[to].Priority = p
	return to
}

// RebuildFunc orders any entries. At each comparison items holds each of them once.
func RebuildFunc[V, P any](items []sift.Entry[V, P], o order.Func[P], s *State) {
	s.Forget()
	if len(items) > int(s.limit) {
		sift.HeapifyFunc(o, items, true)
		return
	}
	sift.SortByInsertionFunc(o, items, 0)
	s.sorted = true
}
