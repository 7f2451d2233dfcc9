package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/kernel"
)

// Layered is the layered heap of P. Huggins (arXiv 1510.03367), and the [Heap]
// to use by default.
//
// At depth M = 1 it is an array binary heap. At depth M ≥ 2 it is a k-ary heap in
// an array, in which each group of k siblings is itself a heap of depth M-1.
// With k = 4:
//
//	                [ 1   3   2   7 ]                 the root group
//	      ┌───────────┘   │   │   └───────────┐
//	      │          ┌────┘   └────┐          │
//	[ 4 6 5 9 ] [ 3 8 5 8 ] [ 6 7 9 8 ] [ 8 9 ]       each follows its owner
//
// The paper chooses k = 2^((log n)^((M-1)/M)). A push then climbs only
// (log n)^(1/M) groups, and a pop sifts one group at each level.
//
// Make one with [NewLayered] or [NewLayeredFunc].
type Layered[T any] struct {
	_     noCopy
	array kernel.Array[none, T]
	depth int
}

// NewLayered returns an empty heap in the order of [cmp.Compare].
// It takes O(1), plus any capacity.
func NewLayered[T cmp.Ordered](opts ...Option) *Layered[T] {
	c := configureHeap[T]("Layered", opts)
	return newLayered(kernel.Natural[none, T](c.maxFirst), c)
}

// NewLayeredFunc is [NewLayered] in the order of compare, which returns a
// negative number when a is less than b, as for [slices.SortFunc].
func NewLayeredFunc[T any](compare func(a, b T) int, opts ...Option) *Layered[T] {
	checkComparator(compare)
	c := configureHeap[T]("Layered", opts)
	return newLayered(kernel.Custom[none](compare, c.maxFirst), c)
}

// newLayered picks the kernel, once. In internal/kernel, recursive.go has the
// recursion on M, arity.go has k, and layered.go has the tuned depth 2.
func newLayered[T any](order kernel.Order[none, T], c config) *Layered[T] {
	h := &Layered[T]{depth: c.depth}
	switch c.depth {
	case 1:
		h.array = kernel.NewBinary(order, c.capacity)
	case 2:
		h.array = kernel.NewLayered(order, c.arity, c.capacity)
	default:
		h.array = kernel.NewRecursive(order, c.depth, c.arity, c.capacity)
	}
	return h
}

// Depth returns M, as given to [WithDepth], in O(1).
func (h *Layered[T]) Depth() int { return h.depth }

// Arity returns the outer k in use, in O(1). It is 2 at depth 1. Unless
// [WithArity] pins it, it is the paper's k, rounded to a power of two from 64 to
// 65536. At depth 2 that is always 64. Deeper, it follows the heap's size, and
// the Push or Pop that changes it takes O(n).
func (h *Layered[T]) Arity() int { return h.array.Arity() }

// Len returns the number of elements, in O(1).
func (h *Layered[T]) Len() int { return len(h.array.Items) }

// Push adds v. It takes amortised O((log n)^(1/M)) at depth M, and at depth 2
// usually one comparison.
func (h *Layered[T]) Push(v T) {
	if h.array.Push == nil {
		panic(zeroLayered)
	}
	h.array.Push(&h.array, none{}, v)
}

// Peek returns the first element, or false if there is none, in O(1).
func (h *Layered[T]) Peek() (T, bool) {
	top, ok := h.array.Peek()
	return top.Priority, ok
}

// Pop removes and returns the first element, or false if there is none.
// It takes amortised O(log n).
func (h *Layered[T]) Pop() (v T, ok bool) {
	if h.array.Pop != nil {
		_, v, ok = h.array.Pop(&h.array)
	}
	return
}

// PushPop pushes v and then pops, at the cost of one Pop. If no element
// precedes v, it returns v in O(1).
func (h *Layered[T]) PushPop(v T) T {
	return h.made().PushPop(element[T]{Priority: v}).Priority
}

// Replace pops and then pushes v, at the cost of one Pop. On an empty heap it
// only pushes, and returns false.
func (h *Layered[T]) Replace(v T) (T, bool) {
	top, ok := h.made().Replace(element[T]{Priority: v})
	return top.Priority, ok
}

// PushAll adds a copy of each of vs. It takes O(len(vs)) if they outnumber the
// heap's elements, and one Push for each otherwise.
func (h *Layered[T]) PushAll(vs ...T) { h.made().PushAll(vs) }

// All yields the elements in any order, in O(1) each. Changing the heap ends
// the loop.
func (h *Layered[T]) All() iter.Seq[T] { return elements(h.array.All) }

// Sorted yields the elements in order, and leaves the heap as it is. The first
// m take O(k + m log m) time and O(k + m) memory, where k is the arity.
// Changing the heap ends the loop.
func (h *Layered[T]) Sorted() iter.Seq[T] { return h.array.Sorted }

// Drain pops and yields until the heap is empty, at one Pop each. The loop may
// change the heap, and sees what it pushes. A break leaves the rest in the heap.
func (h *Layered[T]) Drain() iter.Seq[T] { return drain(h.Pop) }

// DeleteFunc removes the elements for which del returns true, and counts them,
// in O(n). It calls del once for each element, and panics if del changes the heap.
func (h *Layered[T]) DeleteFunc(del func(T) bool) int {
	checkPredicate(del)
	return h.array.DeleteFunc(del)
}

// Meld moves in all of other and leaves it empty, at the cost of PushAll. The
// two must have the same order: Meld panics if they were made alike but for
// [WithMaxFirst]. Melding a heap with itself does nothing.
func (h *Layered[T]) Meld(other *Layered[T]) {
	if meldsAnother(h, other) {
		h.made().Meld(&other.array)
	}
}

// Clone returns an independent copy with the same order and shape, in O(n).
// Elements are copied by assignment.
func (h *Layered[T]) Clone() *Layered[T] {
	return &Layered[T]{array: h.array.Clone(), depth: h.depth}
}

// Clear removes every element in O(n), and keeps the storage.
func (h *Layered[T]) Clear() { h.array.Clear() }

// Grow makes room for n more elements, in O(Len+n) if it must allocate. It
// panics if n is negative, or beyond the limit of [WithCapacity].
func (h *Layered[T]) Grow(n int) { h.made().Grow(n) }

// Shrink gives back the storage that holds no element, in O(n).
func (h *Layered[T]) Shrink() { h.array.Shrink() }

// made returns the storage of a heap that a constructor made.
func (h *Layered[T]) made() *kernel.Array[none, T] {
	if h.array.Push == nil {
		panic(zeroLayered)
	}
	return &h.array
}
