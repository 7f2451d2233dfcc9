package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// What Layered and Binary share. These are functions and not methods, because Go
// compiles every method of a type twice over, used or not.

// none is the value that travels with an element that is its own priority.
type none = struct{}

// made returns h if a constructor made it, and otherwise panics with zero.
func made[T any](h *array.Heap[none, T], zero string) *array.Heap[none, T] {
	if h.Ops == nil {
		panic(zero)
	}
	return h
}

func length[T any](a *array.Array[none, T]) int {
	if a == nil {
		return 0
	}
	return len(a.Items)
}

func peek[T any](a *array.Array[none, T]) (v T, ok bool) {
	if a == nil || len(a.Items) == 0 {
		return v, false
	}
	return a.Items[a.Core.Top].Priority, true
}

func pushAll[T any](h *array.Heap[none, T], vs []T) {
	array.PushAllTo(h, len(vs), func(i int) sift.Entry[none, T] { return sift.Entry[none, T]{Priority: vs[i]} })
}

// elements yields the element at each position of a walk.
//
//go:noinline
func elements[T any](h *array.Heap[none, T], walk func(*array.Core, func(int) bool)) iter.Seq[T] {
	return func(yield func(T) bool) {
		walk(h.Core, func(i int) bool { return yield(h.Array.Items[i].Priority) })
	}
}

func deleteElements[T any](h *array.Heap[none, T], del func(T) bool) int {
	checkPredicate(del == nil)
	return h.Core.Delete(func(i int) bool { return del(h.Array.Items[i].Priority) })
}

func cloneArray[V, P any](h *array.Heap[V, P]) array.Heap[V, P] {
	if h.Ops == nil {
		return *h
	}
	return h.Engine.Clone()
}
