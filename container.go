package heaps

import (
	"container/heap"

	"github.com/heaps/heaps/internal/engine/classic"
)

// Interface is container/heap's own interface. A program that uses container/heap moves to this
// package by changing one line:
//
//	import heap "github.com/heaps/heaps"
//
// [Init], [Push], [Pop], [Remove] and [Fix] call your methods just as container/heap does: the same
// calls, with the same arguments, in the same order. So every result stays the same, whatever your
// Less does, and so do the order of ties and any panic in your methods. A nil pointer as the heap
// still panics, but the panic message may differ.
//
// These functions are faster because the compiler inlines them, along with your methods, and so
// need not allocate to put an element in an interface. They gain less where your methods stay
// calls:
//
//   - Less or Swap is too large to inline. Even one line is, if it makes two calls through an
//     interface. To check, run go build -gcflags=-m, and look for "inlining call to" both of them
//     on the line of your call. [NewLayeredBy] stores each priority, so its comparisons make no
//     calls.
//   - The heap's type is generic. Use [SlicePush] and [SlicePop] in its methods.
//   - The heap is in an interface variable.
type Interface = heap.Interface

// Init makes a heap of h's elements, in O(n). Call it again after any number of
// them have changed.
func Init(h Interface) {
	withMethods(h, func(less classic.Less, swap classic.Swap) { classic.Heapify(h.Len(), less, swap) })
}

// Push adds x, in O(log n).
func Push(h Interface, x any) {
	withMethods(h, func(less classic.Less, swap classic.Swap) {
		h.Push(x)
		classic.SiftUp(h.Len()-1, less, swap)
	})
}

// Pop removes and returns the least element according to Less, which is at index 0. It takes O(log
// n). h must not be empty.
func Pop(h Interface) (x any) {
	withMethods(h, func(less classic.Less, swap classic.Swap) {
		last := h.Len() - 1
		h.Swap(0, last)
		classic.SiftDown(0, last, less, swap)
		x = h.Pop()
	})
	return x
}

// Remove removes and returns the element at index i, in O(log n).
func Remove(h Interface, i int) (x any) {
	withMethods(h, func(less classic.Less, swap classic.Swap) {
		if last := h.Len() - 1; i != last {
			h.Swap(i, last)
			classic.Fix(i, last, less, swap)
		}
		x = h.Pop()
	})
	return x
}

// Fix restores the order after the element at index i has changed, in O(log n).
// An index of -1 does nothing.
func Fix(h Interface, i int) {
	withMethods(h, func(less classic.Less, swap classic.Swap) { classic.Fix(i, h.Len(), less, swap) })
}

// withMethods gives body the Less and Swap of h. Taking body as a literal gets it inlined, as
// package inline explains. Less and Swap are literals too, because a method value is not inlined.
func withMethods(h Interface, body func(classic.Less, classic.Swap)) {
	body(func(i, j int) bool { return h.Less(i, j) }, func(i, j int) { h.Swap(i, j) })
}
