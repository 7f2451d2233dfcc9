// Package array is what the heaps that live in one slice share: the storage, and the work that is
// the same for all of them. An engine keeps the entries in order. Calls run only downward:
//
//	Heap, and the functions on it    Push, PushAll, Sorted and the rest; they take the lock
//	  ├──► Engine                    Push, Pop and Rebuild; it embeds a BaseFunc or its copy
//	  │      ▼
//	  └──► Core                      growing, clearing, deleting and walking, by position
//	         ├──► Positions          the entries, with their types hidden
//	         └──► Layout             what the engine knows, apart from the entries
//
// Every generic line is compiled again for each element type, so all that can work on positions is
// in [Core], which has no type parameter. A Core does not know its engine. Where it must have the
// entries put in order, its caller hands it the engine's Rebuild.
package array

import (
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// An Engine keeps the entries of an [Array] in order. It takes a priority and gives back a
// position, and its caller moves the value in or out. So a large value is not copied from call to
// call.
//
// An engine knows nothing of the lock, which its caller takes. The array holds each entry once at
// every comparison. If the comparator panics in Push, Pop or Replace, it holds what it held before.
// Pop and Replace never compare the first entry, which may have changed in place.
type Engine[V, P any] interface {
	// Push adds an entry with priority p, and returns its position. The caller must store its
	// value.
	Push(p P) (position int)
	// Replace is Pop and then Push.
	Replace(p P) (position int)
	// Precedes reports whether p leaves strictly before q.
	Precedes(p, q P) bool
	Clone() Heap[V, P]
	untypedEngine
}

// untypedEngine is the part of an [Engine] that names no type.
type untypedEngine interface {
	// Pop drops the first entry, which must be there.
	Pop()
	// Rebuild orders any entries in O(n). It sets up the layout before its first comparison.
	Rebuild()
}

// A Heap is an engine, and the parts of it that a caller reaches directly. The zero Heap is empty,
// and has no engine.
type Heap[V, P any] struct {
	Engine Engine[V, P]
	Array  *Array[V, P]
	Untyped
}

// Untyped is the part of a [Heap] that names no type. So it also serves a heap with a priority
// function, which cannot name the type of its priorities.
type Untyped struct {
	Core   *Core
	engine untypedEngine // the same as the Heap's
}

// HeapOf returns the heap of an engine and its array.
func HeapOf[V, P any](engine Engine[V, P], a *Array[V, P]) Heap[V, P] {
	return Heap[V, P]{engine, a, Untyped{&a.Core, engine}}
}

// Clone returns an independent copy of h.
func Clone[V, P any](h *Heap[V, P]) (c Heap[V, P]) {
	if h.Engine != nil {
		c = h.Engine.Clone()
	}
	return c
}

// Clear removes every entry, and keeps the storage.
func (h *Untyped) Clear() {
	if h.Core != nil {
		h.Core.Guard.Lock(h.Empty)
	}
}

// Empty is Clear for a caller that holds the lock.
func (h *Untyped) Empty() { h.Core.empty(h.engine.Rebuild) }

// Reorder restores the order after what a comparator reads has changed, in O(n). If the entries are
// still in order, none moves. With no comparator, nothing can have changed, and Reorder does
// nothing.
func (h *Untyped) Reorder() {
	if h.Core.Len() > 0 && h.Core.Guard.CallsOut() {
		rescue.Reorder(&h.Core.Guard, h.Core.inOrder, h.engine.Rebuild)
	}
}

// An Array holds the entries of a heap. Its spare capacity keeps nothing alive.
type Array[V, P any] struct {
	Items []sift.Entry[V, P]
	Core  Core
}

// At returns the entry at a position, if there is one.
func (a *Array[V, P]) At(position int) (value V, p P, ok bool) {
	if position >= len(a.Items) {
		return value, p, false
	}
	e := &a.Items[position]
	return e.Value, e.Priority, true
}

// Vet comes before an operation that moves entries before it looks at the new one. It compares the
// new priority once, only to see whether that panics. So a comparator that rejects the priority
// panics before any change, and a running iteration goes on. Otherwise the heap counts as changed.
//
// It compares p with any entry but the first, which may have changed in place.
func Vet[V, P any](b *BaseFunc[V, P], p P) {
	if len(b.Items) > 1 {
		b.Order.Before(p, b.Items[order.Bit(b.Core.First == 0)].Priority)
	}
	b.Core.Guard.Change()
}
