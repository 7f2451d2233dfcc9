// Package elements is what Layered and Binary share. Each holds its elements in one of two ways:
//
//   - Bare, where an element is its own priority, and its entry has no value.
//   - In a [By], where an element is a value, beside the priority that a function has given it.
//
// It has functions and not methods, to keep executables small: see package inline.
package elements

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
)

// None is the value of an element that is its own priority.
type None = struct{}

// A Heap has either bare elements, or a By. The zero Heap has neither, and is empty.
type Heap[T any] struct {
	array.Heap[None, T] // with a By, only its Untyped part is set, and is the By's
	by                  prioritised[T]
}

// Bare returns a heap that keeps its elements in h.
func Bare[T any](h array.Heap[None, T]) Heap[T] { return Heap[T]{Heap: h} }

// The functions on one element compile into their caller, which spares a call and a copy of the
// element. Those that add one panic with zero, if no constructor has made the heap.

// Len returns the number of elements.
func Len[T any](h *Heap[T]) (n int) {
	inline.Inner(func() {
		if a := h.Array; a != nil {
			n = len(a.Items)
		} else if h.Core != nil {
			n, _ = h.Core.Size()
		}
	})
	return n
}

// Peek returns the first element, if there is one.
func Peek[T any](h *Heap[T]) (v T, ok bool) {
	inline.Middle(func() {
		if e := first(h); e != nil {
			v, ok = *e, true
		}
	})
	return v, ok
}

// first returns the place of the first element, or nil if there is none.
func first[T any](h *Heap[T]) (e *T) {
	inline.Inner(func() {
		if h.by != nil {
			e = h.by.at(h.Core.First)
		} else if a := h.Array; a != nil && len(a.Items) > 0 {
			e = &a.Items[a.Core.First].Priority
		}
	})
	return e
}

// At returns the element at a position.
func At[T any](h *Heap[T], position int) (v T) {
	inline.Callback(func() {
		if a := h.Array; a != nil {
			v = a.Items[position].Priority
		} else {
			v = *h.by.at(position)
		}
	})
	return v
}

// Push adds v.
func Push[T any](h *Heap[T], v T, zero string) {
	inline.Middle(func() {
		switch {
		case h.Engine != nil:
			array.Push(&h.Heap, v)
		case h.by != nil:
			*h.by.push(v) = v
		default:
			panic(zero)
		}
	})
}

// Pop removes and returns the first element, if there is one.
func Pop[T any](h *Heap[T]) (v T, ok bool) {
	inline.Middle(func() {
		if e := first(h); e != nil {
			v, ok = *e, true
			array.Pop(&h.Untyped)
		}
	})
	return v, ok
}

// Replace pops, if it can, and then pushes v.
func Replace[T any](h *Heap[T], v T, zero string) (first T, ok bool) {
	inline.Middle(func() {
		switch a := h.Array; {
		case h.by != nil:
			first, ok = h.by.replace(v)
		case a == nil:
			panic(zero)
		case len(a.Items) == 0:
			array.Push(&h.Heap, v)
		default:
			first, ok = a.Items[a.Core.First].Priority, true
			array.Replace(&h.Heap, v)
		}
	})
	return first, ok
}

// PushPop pushes v and then pops. On a tie v itself comes back.
func PushPop[T any](h *Heap[T], v T, zero string) T {
	inline.Middle(func() {
		switch a := h.Array; {
		case h.by != nil:
			v = h.by.pushPop(v)
		case a == nil:
			panic(zero)
		case len(a.Items) > 0:
			if first := a.Items[a.Core.First].Priority; array.Precedes(&h.Heap, first, v) {
				array.Replace(&h.Heap, v)
				v = first
			}
		}
	})
	return v
}
