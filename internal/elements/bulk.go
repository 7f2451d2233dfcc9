package elements

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

// All returns an iterator over the elements. It must stay a call: when Go inlines a function that
// returns a literal, it copies the literal, and inlines nothing into that copy.
//
//go:noinline
func All[T any](h *Heap[T]) iter.Seq[T] {
	return func(yield func(T) bool) { array.All(h.Core, func(i int) bool { return yield(At(h, i)) }) }
}

// Sorted returns an iterator over the elements, in order.
func Sorted[T any](h *Heap[T]) iter.Seq[T] {
	return func(yield func(T) bool) {
		if h.by != nil {
			h.by.sorted(yield)
		} else {
			array.Sorted(h.Heap, order.First, func(_ None, v T) bool { return yield(v) })
		}
	}
}

// Go moves to the heap any slice or closure that is passed through an interface. So that the
// caller's can stay on the stack, PushAll and Delete pass neither on.

// PushAll adds the elements. It panics with zero if no constructor has made the heap.
func PushAll[T any](h *Heap[T], vs []T, zero string) {
	switch {
	case h.Core == nil:
		panic(zero)
	case len(vs) <= Len(h):
		for _, v := range vs {
			Push(h, v, zero)
		}
	case h.by != nil:
		h.by.pushAll(pieces.Clone(vs))
	default:
		h.Core.Guard.Lock(func() {
			fresh := array.Spare(h.Array, len(vs))
			for i, v := range vs {
				fresh[i].Priority = v
			}
			array.PushAll(&h.Heap, fresh)
		})
	}
}

// Delete removes the elements that match, and counts them.
func Delete[T any](h *Heap[T], match func(T) bool) int {
	return array.Delete(&h.Untyped, func(i int) bool { return match(At(h, i)) })
}

// Meld moves in all of other, which is another heap.
func Meld[T any](h, other *Heap[T]) {
	n := Len(other)
	if n == 0 {
		return
	}
	guard.LockBoth(&h.Core.Guard, &other.Core.Guard, func() {
		if h.by != nil {
			h.by.absorb(*other) // which takes nothing if it panics
			other.Empty()
			return
		}
		fresh := array.Spare(h.Array, n)
		for i := range fresh {
			fresh[i].Priority = At(other, i)
		}
		defer other.Empty()
		array.Absorb(&h.Heap, fresh) // which takes everything, even if it panics
	})
}

// Reorder restores the order after elements have changed in place.
func Reorder[T any](h *Heap[T]) {
	if h.by != nil {
		h.by.reorder()
	} else {
		h.Reorder()
	}
}

// Clone returns an independent copy.
func Clone[T any](h *Heap[T]) Heap[T] {
	if h.by != nil {
		return h.by.clone()
	}
	return Bare(array.Clone(&h.Heap))
}
