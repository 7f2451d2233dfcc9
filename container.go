package heaps

import (
	"container/heap"

	"github.com/heaps/heaps/internal/engine/classic"
)

// Interface is container/heap's own, so a program moves by changing one line:
//
//	import heap "github.com/heaps/heaps"
//
// [Init], [Push], [Pop], [Remove] and [Fix] call its methods just as container/heap
// does: the same calls, with the same arguments, in the same order. Ties, results
// and your methods' panics therefore stay as they were, whatever Less does. A nil pointer
// as the heap still panics, but may do so in other words.
//
// They are faster because they compile into their caller, along with your methods, and
// box no element. Most often what stays a call is a Less or a Swap that is over the
// compiler's budget for inlining, and the gain is then smaller. To check a call, run
// go build -gcflags=-m, and look for "inlining call to" both of them on its line. The
// methods also stay calls if h is in an interface variable or its type is generic, though
// that still gains.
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

// Pop removes and returns the element at index 0, which no other is Less than. It
// takes O(log n), and h must not be empty.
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
