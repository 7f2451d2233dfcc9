package heaps

import (
	"iter"
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
)

// This file has what Layered and Binary share. It uses functions where it can, because Go compiles
// every method of a type twice over, used or not.

// none is the value that travels with an element that is its own priority.
type none = struct{}

// elements is the inside of a Layered or a Binary. An element is stored in one of two ways: bare,
// as its own priority, or beside the priority that a function gave it. Push, Pop and Replace reach
// either through Ops. The functions in this file do the rest, so Layered and Binary need not know
// which.
type elements[T any] struct {
	array.Heap[none, T]          // has no Array unless the elements are bare
	by                  store[T] // nil unless a By constructor made the heap
}

// A store is the part of a heap that knows how its elements are stored: a [bare] or a [by].
type store[T any] interface {
	len() int
	peek() (T, bool)
	at(position int) T
	sorted(yield func(T) bool)
	reorder()
	// pushMany adds vs, which outnumber the heap's elements.
	pushMany(vs []T)
	// meld moves in all of other, which is another heap and is not empty.
	meld(other elements[T])
	clone() elements[T]
}

// storeOf returns the store of h. That of a zero heap is a nil bare, which reads as empty.
func storeOf[T any](h *elements[T]) store[T] {
	if h.by != nil {
		return h.by
	}
	return (*bare[T])(h.Array)
}

// made returns h if a constructor made it, and otherwise panics with zero.
func made[T any](h *elements[T], zero string) *elements[T] {
	panicIf(h.Ops == nil, zero)
	return h
}

// length, peek and at are called in tight loops, so they reach a bare store with no call.

func length[T any](h *elements[T]) (n int) {
	inline.Call(func() {
		if h.Array != nil {
			n = (*bare[T])(h.Array).len()
		} else if h.by != nil {
			n = h.by.len()
		}
	})
	return n
}

func peek[T any](h *elements[T]) (v T, ok bool) {
	inline.Call(func() {
		if h.Array != nil {
			v, ok = (*bare[T])(h.Array).peek()
		} else if h.by != nil {
			v, ok = h.by.peek()
		}
	})
	return v, ok
}

func at[T any](h *elements[T], position int) (v T) {
	inline.Third(func() {
		if h.Array != nil {
			v = (*bare[T])(h.Array).at(position)
		} else {
			v = h.by.at(position)
		}
	})
	return v
}

//go:noinline
func allElements[T any](h *elements[T]) iter.Seq[T] {
	return func(yield func(T) bool) { array.All(h.Core, func(i int) bool { return yield(at(h, i)) }) }
}

// An argument that may pass through an interface escapes to the heap. So that a caller's slice or
// closure can stay on the stack, pushAll and deleteElements pass neither to a store.

func pushAll[T any](h *elements[T], vs []T) {
	switch {
	case len(vs) <= length(h):
		for _, v := range vs {
			h.Ops.Push(h.Engine, none{}, v)
		}
	case h.by != nil:
		h.by.pushMany(slices.Clone(vs))
	default:
		(*bare[T])(h.Array).pushMany(vs)
	}
}

func deleteElements[T any](h *elements[T], del func(T) bool) int {
	panicIf(del == nil, nilPredicate)
	return array.Delete(h.Core, func(i int) bool { return del(at(h, i)) })
}

func meld[T any](h, other *elements[T]) {
	if length(other) > 0 {
		other.Core.Guard.Interrupt() // if other may not change now, this panics before anything has moved
		storeOf(h).meld(*other)
	}
}

// bare is the store of elements that are their own priorities.
type bare[T any] array.Array[none, T]

func (b *bare[T]) array() *array.Array[none, T] { return (*array.Array[none, T])(b) }

func (b *bare[T]) len() int { return len(b.Items) }

func (b *bare[T]) peek() (v T, ok bool) {
	if len(b.Items) == 0 {
		return v, false
	}
	return b.Items[b.Core.First].Priority, true
}

func (b *bare[T]) at(position int) T { return b.Items[position].Priority }

func (b *bare[T]) sorted(yield func(T) bool) {
	array.Sorted(b.array(), func(_ none, v T) bool { return yield(v) })
}

func (b *bare[T]) reorder() { array.CoreOf(b.array()).Reorder() }

func (b *bare[T]) pushMany(vs []T) {
	batch := array.NewBatch(b.array(), len(vs))
	for _, v := range vs {
		array.Add(&batch, none{}, v)
	}
	pushBatch(b.array(), &batch)
}

func (b *bare[T]) meld(other elements[T]) {
	batch := array.NewBatch(b.array(), length(&other))
	if other.Array != nil {
		batch.Items = append(batch.Items, other.Array.Items...)
	} else {
		for i := range other.by.len() {
			array.Add(&batch, none{}, other.by.at(i))
		}
	}
	array.Meld(&batch, other.Core)
}

func (b *bare[T]) clone() elements[T] { return elements[T]{Heap: array.Clone(b.array())} }
