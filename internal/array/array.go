// Package array is what the heaps that live in one slice share: the storage, and the work that is
// the same for all of them. An engine keeps the entries in order. Calls run only downward:
//
//	Heap, and the functions on it    PushAll, Sorted and the rest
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
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// An Engine is a heap of entries.
//
// If the comparator panics in Push, Pop or Replace, the heap holds what it held before. Pop and
// Replace never compare the first entry, which may have changed in place.
type Engine[V, P any] interface {
	Push(value V, p P)
	Pop() (V, P, bool)
	// Replace pops, if it can, and then pushes.
	Replace(value V, p P) (V, P, bool)
	// PushPop pushes and then pops. On a tie the new entry comes back.
	PushPop(value V, p P) (V, P)
	// At returns the entry at a position, if there is one.
	At(position int) (V, P, bool)
	// Rebuild orders any entries in O(n). It sets up the layout before its first comparison, and
	// the array holds each entry once at every comparison. The caller must hold the heap's lock.
	Rebuild()
	Clone() Heap[V, P]
}

// A Heap is an engine, and the parts of it that a caller reaches directly. The zero Heap is empty,
// and has no engine.
//
// It must stay within four words. Go copies a larger struct by its type descriptor, which would
// then be linked for each element type, with all that it refers to.
type Heap[V, P any] struct {
	Engine Engine[V, P]
	Core   *Core
	// Array lets a caller read the entries with no call. It is nil for a heap with a priority
	// function, whose entries have another type.
	Array *Array[V, P]
}

// Clone returns an independent copy of h.
func Clone[V, P any](h *Heap[V, P]) (c Heap[V, P]) {
	if h.Engine != nil {
		c = h.Engine.Clone()
	}
	return c
}

// Clear removes every entry of h, and keeps the storage.
func Clear[V, P any](h *Heap[V, P]) {
	if h.Engine != nil {
		h.Core.clear(h.Engine.Rebuild)
	}
}

// Reorder restores the order after what a comparator reads has changed, in O(n). If the entries are
// still in order, none moves. With no comparator, nothing can have changed, and Reorder does
// nothing.
func Reorder[V, P any](h *Heap[V, P]) {
	if h.Core.Len() > 0 && h.Core.CallsOut {
		rescue.Reorder(&h.Core.Guard, h.Core.inOrder, h.Engine.Rebuild)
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

// Vet compares a new priority once, only to see whether that panics. It comes before an operation
// that moves entries before it looks at the new one. So a comparator that rejects the priority
// panics before any change, and a running iteration goes on.
//
// It compares p with any entry but the first, which may have changed in place.
func Vet[V, P any](b *BaseFunc[V, P], p P) {
	if len(b.Items) > 1 {
		guard.Before(&b.Core.Guard, b.Order, p, b.Items[order.Bit(b.Core.First == 0)].Priority)
	}
}
