// Package elements is what Layered and Binary share. Each holds an [array.Engine] that takes an
// element as its second argument, and nothing as its first. The engine is one of two kinds:
//
//   - One that orders bare elements. There an element is its own priority, and has no other part.
//   - A [By]. There an element is a value, beside the priority that a function has given it.
//
// It has functions and not methods, to keep executables small: see package inline.
package elements

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

// None is the first argument of the engine.
type None = struct{}

// Len, Peek and At are called in tight loops, so they read bare elements with no call.

// Len returns the number of elements.
func Len[T any](h *array.Heap[None, T]) (n int) {
	inline.Call(func() {
		if h.Array != nil {
			n = len(h.Array.Items)
		} else if h.Core != nil {
			n, _ = h.Core.Size()
		}
	})
	return n
}

// Peek returns the first element, if there is one.
func Peek[T any](h *array.Heap[None, T]) (v T, ok bool) {
	inline.Call(func() {
		if h.Array != nil {
			_, v, ok = h.Array.At(h.Array.Core.First)
		} else if h.Core != nil {
			_, v, ok = h.Engine.At(h.Core.First)
		}
	})
	return v, ok
}

// At returns the element at a position.
func At[T any](h *array.Heap[None, T], position int) (v T) {
	inline.Third(func() {
		if h.Array != nil {
			v = h.Array.Items[position].Priority
		} else {
			_, v, _ = h.Engine.At(position)
		}
	})
	return v
}

// All returns an iterator over the elements. It must stay a call: when Go inlines a function that
// returns a literal, it copies the literal, and inlines nothing into that copy.
//
//go:noinline
func All[T any](h *array.Heap[None, T]) iter.Seq[T] {
	return func(yield func(T) bool) { array.All(h.Core, func(i int) bool { return yield(At(h, i)) }) }
}

// Sorted returns an iterator over the elements, in order.
func Sorted[T any](h *array.Heap[None, T]) iter.Seq[T] {
	return func(yield func(T) bool) {
		array.Sorted(*h, order.First, func(_ None, v T) bool { return yield(v) })
	}
}

// Go moves to the heap any slice or closure that is passed through an interface. So that the
// caller's can stay on the stack, PushAll and Delete pass neither on.

// PushAll adds the elements.
func PushAll[T any](h *array.Heap[None, T], vs []T) {
	switch {
	case len(vs) <= Len(h):
		for _, v := range vs {
			h.Engine.Push(None{}, v)
		}
	case h.Array == nil:
		h.Engine.(prioritiser[T]).pushAll(pieces.Clone(vs))
	default:
		fresh := array.Spare(h.Array, len(vs))
		for i, v := range vs {
			fresh[i].Priority = v
		}
		array.PushAll(h, fresh)
	}
}

// Delete removes the elements that match, and counts them.
func Delete[T any](h *array.Heap[None, T], match func(T) bool) int {
	return array.Delete(h, func(i int) bool { return match(At(h, i)) })
}

// Meld moves in all of other, which is another heap.
func Meld[T any](h, other *array.Heap[None, T]) {
	switch n := Len(other); {
	case n == 0:
	case h.Array == nil:
		h.Engine.(prioritiser[T]).meld(*other)
	default:
		fresh := array.Spare(h.Array, n)
		for i := range fresh {
			fresh[i].Priority = At(other, i)
		}
		array.Absorb(h, fresh, other)
	}
}

// Reorder restores the order after elements have changed in place.
func Reorder[T any](h *array.Heap[None, T]) {
	if by, ok := h.Engine.(prioritiser[T]); ok {
		by.reorder()
	} else {
		array.Reorder(h)
	}
}
