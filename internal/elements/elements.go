// Package elements is what Layered and Binary share. Their elements are stored in one of two ways:
// bare, as their own priorities, or beside the priorities that a function gave them, which is [By].
// Either is an [array.Engine] whose entries have no value.
//
// It has functions and not methods, because Go compiles every method twice over, used or not.
package elements

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// None is the value that travels with an element that is its own priority.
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

// All returns an iterator over the elements. Were it inlined, nothing in its literal would be.
//
//go:noinline
func All[T any](h *array.Heap[None, T]) iter.Seq[T] {
	return func(yield func(T) bool) { array.All(h.Core, func(i int) bool { return yield(At(h, i)) }) }
}

// Sorted returns an iterator over the elements, in order.
func Sorted[T any](h *array.Heap[None, T]) iter.Seq[T] {
	return func(yield func(T) bool) {
		array.Sorted(h, array.WalkLayout, order.First, func(_ None, v T) bool { return yield(v) })
	}
}

// An argument that passes through an interface escapes to the heap. So that a caller's slice or
// closure can stay on the stack, PushAll and Delete pass neither to the engine.

// PushAll adds vs.
func PushAll[T any](h *array.Heap[None, T], vs []T) {
	var entries []sift.Entry[None, T]
	switch {
	case len(vs) <= Len(h):
		for _, v := range vs {
			h.Engine.Push(None{}, v)
		}
		return
	case h.Array != nil:
		entries = array.Spare(h.Array, len(vs))
	default:
		entries = make([]sift.Entry[None, T], len(vs))
	}
	for i, v := range vs {
		entries[i].Priority = v
	}
	h.Engine.PushAll(entries)
}

// Delete removes the elements that match, and counts them.
func Delete[T any](h *array.Heap[None, T], match func(T) bool) int {
	return array.Delete(h.Core, func(i int) bool { return match(At(h, i)) })
}

// Meld moves in all of other, which is another heap.
func Meld[T any](h, other *array.Heap[None, T]) {
	if Len(other) > 0 {
		h.Engine.Meld(*other)
	}
}
