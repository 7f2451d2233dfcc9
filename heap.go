package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/elements"
)

// Heap is what [Layered], [Binary] and [Fibonacci] have in common, so that code can take any of
// them. Each of those types gives the cost of its methods.
//
// The first element of a heap is the one that leaves next. That is the least, or with
// [WithMaxFirst] the greatest.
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
	// All returns an iterator over the elements, in no particular order. If the loop changes the
	// heap, the iteration stops early, with no error. To remove elements as you go, use Drain. For
	// any other change, collect the elements first.
	All() iter.Seq[T]
	// Drain returns an iterator that calls Pop until the heap is empty. The loop may change the
	// heap, and then sees what it pushes. A break leaves the rest in the heap, but the element at
	// which the loop breaks has been popped already. To look before you take, use Peek.
	Drain() iter.Seq[T]
}

// none is the value that travels with an element that is its own priority.
type none = elements.None

// drain pops and yields until the heap is empty.
func drain[T any](h interface{ Pop() (T, bool) }) iter.Seq[T] {
	return func(yield func(T) bool) {
		for {
			v, ok := h.Pop()
			if !ok || !yield(v) {
				return
			}
		}
	}
}
