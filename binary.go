package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/kernel"
)

// Binary is the array binary heap. It defers no work, so apart from growing the
// array no single Push or Pop takes more than O(log n). [Layered] is faster on
// average.
//
// Make one with [NewBinary] or [NewBinaryFunc].
type Binary[T any] struct {
	_     noCopy
	array kernel.Array[none, T]
}

// NewBinary returns an empty heap in the order of [cmp.Compare].
// It takes O(1), plus any capacity.
func NewBinary[T cmp.Ordered](opts ...Option) *Binary[T] {
	c := configureHeap[T]("Binary", opts)
	return &Binary[T]{array: kernel.NewBinary(kernel.Natural[none, T](c.maxFirst), c.capacity)}
}

// NewBinaryFunc is [NewBinary] in the order of compare, which returns a
// negative number when a is less than b, as for [slices.SortFunc].
func NewBinaryFunc[T any](compare func(a, b T) int, opts ...Option) *Binary[T] {
	checkComparator(compare)
	c := configureHeap[T]("Binary", opts)
	return &Binary[T]{array: kernel.NewBinary(kernel.Custom[none](compare, c.maxFirst), c.capacity)}
}

// Len returns the number of elements, in O(1).
func (h *Binary[T]) Len() int { return len(h.array.Items) }

// Push adds v. It takes O(log n), and O(1) on average for random keys.
func (h *Binary[T]) Push(v T) {
	if h.array.Push == nil {
		panic(zeroBinary)
	}
	h.array.Push(&h.array, none{}, v)
}

// Peek returns the first element, or false if there is none, in O(1).
func (h *Binary[T]) Peek() (T, bool) {
	top, ok := h.array.Peek()
	return top.Priority, ok
}

// Pop removes and returns the first element, or false if there is none.
// It takes O(log n).
func (h *Binary[T]) Pop() (v T, ok bool) {
	if h.array.Pop != nil {
		_, v, ok = h.array.Pop(&h.array)
	}
	return
}

// PushPop pushes v and then pops, at the cost of one Pop. If no element
// precedes v, it returns v in O(1).
func (h *Binary[T]) PushPop(v T) T {
	return h.made().PushPop(element[T]{Priority: v}).Priority
}

// Replace pops and then pushes v, at the cost of one Pop. On an empty heap it
// only pushes, and returns false.
func (h *Binary[T]) Replace(v T) (T, bool) {
	top, ok := h.made().Replace(element[T]{Priority: v})
	return top.Priority, ok
}

// PushAll adds a copy of each of vs. It takes O(len(vs)) if they outnumber the
// heap's elements, and one Push for each otherwise.
func (h *Binary[T]) PushAll(vs ...T) { h.made().PushAll(vs) }

// All yields the elements in any order, in O(1) each. Changing the heap ends
// the loop.
func (h *Binary[T]) All() iter.Seq[T] { return elements(h.array.All) }

// Sorted yields the elements in order, and leaves the heap as it is. The first
// m take O(m log m) time and O(m) memory. Changing the heap ends the loop.
func (h *Binary[T]) Sorted() iter.Seq[T] { return h.array.Sorted }

// Drain pops and yields until the heap is empty, at one Pop each. The loop may
// change the heap, and sees what it pushes. A break leaves the rest in the heap.
func (h *Binary[T]) Drain() iter.Seq[T] { return drain(h.Pop) }

// DeleteFunc removes the elements for which del returns true, and counts them,
// in O(n). It calls del once for each element, and panics if del changes the heap.
func (h *Binary[T]) DeleteFunc(del func(T) bool) int {
	checkPredicate(del)
	return h.array.DeleteFunc(del)
}

// Meld moves in all of other and leaves it empty, at the cost of PushAll. The
// two must have the same order: Meld panics if they were made alike but for
// [WithMaxFirst]. Melding a heap with itself does nothing.
func (h *Binary[T]) Meld(other *Binary[T]) {
	if meldsAnother(h, other) {
		h.made().Meld(&other.array)
	}
}

// Clone returns an independent copy with the same order, in O(n).
// Elements are copied by assignment.
func (h *Binary[T]) Clone() *Binary[T] {
	return &Binary[T]{array: h.array.Clone()}
}

// Clear removes every element in O(n), and keeps the storage.
func (h *Binary[T]) Clear() { h.array.Clear() }

// Grow makes room for n more elements, in O(Len+n) if it must allocate. It
// panics if n is negative, or beyond the limit of [WithCapacity].
func (h *Binary[T]) Grow(n int) { h.made().Grow(n) }

// Shrink gives back the storage that holds no element, in O(n).
func (h *Binary[T]) Shrink() { h.array.Shrink() }

// made returns the storage of a heap that a constructor made.
func (h *Binary[T]) made() *kernel.Array[none, T] {
	if h.array.Push == nil {
		panic(zeroBinary)
	}
	return &h.array
}
