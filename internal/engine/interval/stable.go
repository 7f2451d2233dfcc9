package interval

import (
	"slices"

	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/sizing"
)

// A Stable is a heap whose ties go by arrival: the earliest is lowest. Its entries hold
// the numbers of their values, so its engine is compiled once for each type of priority,
// and adds little to a program that has many types of value.
//
// Its bulk work is in functions, because Go compiles every method twice over.
type Stable[V, P any] struct {
	Heap   Heap[int, order.Stamped[P]]
	Values []V
	vacant []int // the numbers of the zeroed Values that no entry holds
	stamp  uint64
}

func (s *Stable[V, P]) stamped(p P) order.Stamped[P] {
	s.stamp++
	return order.Stamped[P]{Priority: p, Stamp: s.stamp}
}

// At returns the entry at a position.
func At[V, P any](s *Stable[V, P], i int) (V, P) {
	e := &s.Heap.Array.Items[i]
	return s.Values[e.Value], e.Priority.Priority
}

// Push is part of [Ends].
func (s *Stable[V, P]) Push(value V, p P) {
	if len(s.vacant) == 0 {
		s.Heap.Core.Guard.Reshape()
		s.Values, s.vacant = append(s.Values, *new(V)), append(s.vacant, len(s.Values))
	}
	last := len(s.vacant) - 1
	s.Heap.Engine.Push(s.vacant[last], s.stamped(p))
	s.Values[s.vacant[last]], s.vacant = value, s.vacant[:last]
}

// Pop is part of [Ends]. A newcomer takes the place of the value that leaves.
func (s *Stable[V, P]) Pop(side int, value V, p P, pushFirst bool) (V, P, bool) {
	items, arrival := s.Heap.Array.Items, s.stamped(p)
	if len(items) == 0 {
		return value, p, pushFirst
	}
	slot, left, _ := s.Heap.Engine.Pop(side, items[End(side, len(items))].Value, arrival, pushFirst)
	if left.Stamp != arrival.Stamp {
		value, s.Values[slot] = s.Values[slot], value
	}
	if !pushFirst {
		s.vacant = append(s.vacant, slot)
	}
	return value, left.Priority, true
}

// PushAllStable is [PushAll].
func PushAllStable[V, P any](s *Stable[V, P], batch []sift.Entry[V, P]) {
	if len(batch) <= len(s.Heap.Array.Items) {
		for _, e := range batch {
			s.Push(e.Value, e.Priority)
		}
		return
	}
	s.Heap.Core.Guard.Reshape()
	numbered := make([]sift.Entry[int, order.Stamped[P]], len(batch))
	for i, e := range batch {
		numbered[i].Value, numbered[i].Priority = len(s.Values), s.stamped(e.Priority)
		s.Values = sizing.Append(s.Values, e.Value)
	}
	// This drops the values of any that are refused, and takes up the vacant places.
	defer func() { renumber(s, cap(s.Heap.Array.Items)) }()
	PushAll(&s.Heap, numbered)
}

// DeleteStable removes the entries at the positions that match, and counts them.
func DeleteStable[V, P any](s *Stable[V, P], del func(int) bool) int {
	return s.Heap.Core.Delete(del, func(i int) {
		slot := s.Heap.Array.Items[:i+1][i].Value
		s.Values[slot], s.vacant = *new(V), append(s.vacant, slot)
	})
}

// ClearStable removes every entry in O(n), and keeps the storage.
func ClearStable[V, P any](s *Stable[V, P]) {
	if items := s.Heap.Array.Items; len(items) > 0 {
		s.Heap.Core.Guard.Change()
		for i := range items {
			s.Values[items[i].Value] = *new(V)
		}
		s.Heap.Core.Clear()
		s.Values, s.vacant = s.Values[:0], s.vacant[:0]
	}
}

// GrowStable makes room for n more values, once the entries have theirs.
func GrowStable[V, P any](s *Stable[V, P], n int) {
	n += len(s.Heap.Array.Items)
	s.Values, s.vacant = slices.Grow(s.Values, max(0, n-len(s.Values))), slices.Grow(s.vacant, max(0, n-len(s.vacant)))
}

// ShrinkStable gives back the spare storage, in O(n).
func ShrinkStable[V, P any](s *Stable[V, P]) {
	s.Heap.Core.Guard.Reshape()
	s.Heap.Core.Shrink()
	renumber(s, 0)
}

// CloneStable returns a copy with no storage to spare, in O(n).
func CloneStable[V, P any](s *Stable[V, P]) *Stable[V, P] {
	c := *s
	c.Heap = s.Heap.Engine.Clone()
	renumber(&c, 0)
	return &c
}

// renumber moves the values to new storage, each numbered by its entry's position.
func renumber[V, P any](s *Stable[V, P], capacity int) {
	items := s.Heap.Array.Items
	values := make([]V, len(items), max(capacity, len(items)))
	for i := range items {
		values[i], items[i].Value = s.Values[items[i].Value], i
	}
	s.Values, s.vacant = values, make([]int, 0, capacity)
}
