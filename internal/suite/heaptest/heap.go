// Package heaptest holds a model to run operations beside, the interfaces through
// which one suite tests every type, and the tests' helpers. Only tests import it.
package heaptest

import (
	"iter"
	"reflect"
	"testing"
)

// A Heap is any of the types, seen as a heap of its priorities. The interfaces
// that follow are what only some of them can do.
type Heap[T any] interface {
	Len() int
	Push(v T)
	Peek() (T, bool)
	Pop() (T, bool)
	Clear()
	All() iter.Seq[T]
	Drain() iter.Seq[T]
	Clone() Heap[T]
	// Check returns a broken structural invariant, if there is one.
	Check() error
}

// An Adder has ways to add other than Push.
type Adder[T any] interface {
	Heap[T]
	PushPop(v T) T
	PushAll(vs ...T)
}

// A Replacer pops and pushes in one step.
type Replacer[T any] interface {
	Adder[T]
	Replace(v T) (T, bool)
}

// A Filter removes what a predicate picks.
type Filter[T any] interface {
	Heap[T]
	DeleteFunc(del func(T) bool) int
}

// A Walker visits every element in order.
type Walker[T any] interface {
	Filter[T]
	Sorted() iter.Seq[T]
}

// A Melder takes in a heap of its own type.
type Melder[T any] interface {
	Heap[T]
	Meld(other Heap[T])
}

// A Reorderer restores its order after changes in place.
type Reorderer interface{ Reorder() }

// A Reranker gives every element a new value, which is its priority.
type Reranker[T any] interface{ UpdateFunc(update func(T) T) }

// TwoEnded also has the element that would leave last.
type TwoEnded[T any] interface {
	PeekLast() (T, bool)
	PopLast() (T, bool)
}

// A Bounder pushes and then pops the last element, in one step.
type Bounder[T any] interface{ PushPopLast(v T) T }

// A Grower reserves storage.
type Grower interface{ Grow(n int) }

// A Shrinker gives storage back.
type Shrinker interface{ Shrink() }

// An Updater finds an element again, with the methods of a Fibonacci heap.
type Updater[T any] interface {
	Insert(v T) Ref
	Value(r Ref) (T, bool)
	Update(r Ref, v T) bool
	Remove(r Ref) (T, bool)
}

// A Promoter is an Updater that can refuse to put an element back.
type Promoter[T any] interface {
	Updater[T]
	Promote(r Ref, v T) bool
}

// A Namer gives the Ref of its first element.
type Namer interface{ First() Ref }

// A Ref is a handle or a key.
type Ref any

// Need returns h as an I, or skips the test, saying why.
func Need[I, T any](t *testing.T, h Heap[T]) I {
	t.Helper()
	i, ok := h.(I)
	if !ok {
		t.Skipf("this type is not a %v", reflect.TypeFor[I]())
	}
	return i
}
