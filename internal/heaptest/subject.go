// Package heaptest holds what the tests of every heap share: the invariant
// checkers, and a model to run operations beside. Only tests import it, so none
// of it is in a normal build.
package heaptest

import "iter"

// A Subject is any of the five types, seen as a heap of its priorities. The
// interfaces that follow are what only some of them can do.
type Subject[T any] interface {
	Len() int
	Push(v T)
	Peek() (T, bool)
	Pop() (T, bool)
	Clear()
	All() iter.Seq[T]
	Drain() iter.Seq[T]

	// Copy is Clone.
	Copy() Subject[T]
	// Check returns a broken structural invariant, if there is one.
	Check() error
}

// Bulk is Layered, Binary or Fibonacci.
type Bulk[T any] interface {
	Subject[T]
	PushPop(v T) T
	Replace(v T) (T, bool)
	PushAll(vs ...T)
	Sorted() iter.Seq[T]
	DeleteFunc(del func(T) bool) int

	// Absorb is Meld.
	Absorb(other Subject[T])
}

// Sized is Layered, Binary or Queue.
type Sized interface {
	Grow(n int)
	Shrink()
}

// Addressable is Fibonacci or Keyed.
type Addressable[T any] interface {
	// Track pushes v, and returns its handle or key.
	Track(v T) Ref
	Get(r Ref) (T, bool)
	Change(r Ref, v T) bool
	Cancel(r Ref) (T, bool)
}

// A Ref is a handle or a key.
type Ref any
