package baseline

import (
	"cmp"
	"container/heap"
)

// Slice is the part of [heap.Interface] that no one varies.
type Slice[T any] []T

// Len is part of [heap.Interface].
func (s Slice[T]) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s Slice[T]) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *Slice[T]) Push(v any) { *s = append(*s, v.(T)) }

// Pop is part of [heap.Interface].
func (s *Slice[T]) Pop() any {
	last := (*s)[len(*s)-1]
	*s = (*s)[:len(*s)-1]
	return last
}

// Clear empties s and keeps its storage.
func (s *Slice[T]) Clear() { *s = (*s)[:0] }

type least[T cmp.Ordered] struct{ Slice[T] }

func (s *least[T]) Less(i, j int) bool { return s.Slice[i] < s.Slice[j] }

type greatest[T cmp.Ordered] struct{ Slice[T] }

func (s *greatest[T]) Less(i, j int) bool { return s.Slice[i] > s.Slice[j] }

// Container gives a [heap.Interface] typed methods.
type Container[T any] struct {
	Storage heap.Interface
}

// NewContainer returns a container/heap of ordered keys.
func NewContainer[T cmp.Ordered](maxFirst bool, capacity int) *Container[T] {
	if maxFirst {
		return &Container[T]{&greatest[T]{make([]T, 0, capacity)}}
	}
	return &Container[T]{&least[T]{make([]T, 0, capacity)}}
}

// Len returns the number of elements.
func (c *Container[T]) Len() int { return c.Storage.Len() }

// Clear empties the heap and keeps its storage.
func (c *Container[T]) Clear() { c.Storage.(interface{ Clear() }).Clear() }

// Push adds v.
func (c *Container[T]) Push(v T) { heap.Push(c.Storage, v) }

// Pop removes the first element, if there is one.
func (c *Container[T]) Pop() (v T, ok bool) {
	if c.Storage.Len() == 0 {
		return v, false
	}
	return heap.Pop(c.Storage).(T), true
}
