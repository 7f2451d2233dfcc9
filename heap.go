package heaps

import (
	"iter"
)

// Heap is a priority queue of elements that are their own priorities. Its first
// element is the least, or with [WithMaxFirst] the greatest. [Layered], [Binary]
// and [Fibonacci] implement it, and state each method's cost.
type Heap[T any] interface {
	// Len returns the number of elements.
	Len() int
	// Push adds v.
	Push(v T)
	// Peek returns the first element, or false if there is none.
	Peek() (T, bool)
	// Pop removes and returns the first element, or false if there is none.
	Pop() (T, bool)
	// PushPop pushes v and then pops, so it may return v.
	PushPop(v T) T
	// Replace pops and then pushes v. On an empty heap it only pushes, and
	// returns false.
	Replace(v T) (T, bool)
	// Clear removes every element.
	Clear()
	// All yields the elements in any order. Changing the heap ends the loop.
	All() iter.Seq[T]
	// Drain pops and yields until the heap is empty. The loop may change the
	// heap, and sees what it pushes. A break leaves the rest in the heap.
	// The element at which a loop breaks has been popped already: to look first, use Peek.
	Drain() iter.Seq[T]
}

var (
	_ Heap[int] = (*Layered[int])(nil)
	_ Heap[int] = (*Binary[int])(nil)
	_ Heap[int] = (*Fibonacci[int])(nil)
)

// drain pops and yields until the heap is empty.
func drain[T any](h interface{ Pop() (T, bool) }) iter.Seq[T] {
	return func(yield func(T) bool) {
		for {
			if v, ok := h.Pop(); !ok || !yield(v) {
				return
			}
		}
	}
}
