// Package array is what the heaps that live in one slice share: the storage, and the work that is
// the same for all of them. An engine keeps the entries in order.
//
//	Heap ──► Engine      Push, Pop, Replace and the rest: all that needs the entries' type
//	  │        └ embeds a BaseFunc or a BaseOrdered, which is an order and an Array
//	  └────► Core        growing, clearing, deleting and walking, by position
//	           ├──► Positions   the same entries, with their types hidden
//	           └──► Layout      what the engine knows, apart from the entries
//
// Every generic line is compiled again for each element type, so all that can work on positions is
// in [Core], which has no type parameter.
package array

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// An Engine is a heap of entries. The methods of Layered, Binary, Queue and MinMax call it.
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
	// PushAll adds entries, which may lie in the heap's own spare capacity.
	PushAll(entries []sift.Entry[V, P])
	// Meld moves in all of other, which is another heap.
	Meld(other Heap[V, P])
	// Reorder restores the order after entries have changed in place.
	Reorder()
	// Rebuild orders any entries in O(n). It sets up the layout before its first comparison, and
	// the array holds each entry once at every comparison. The caller must hold the heap's lock.
	Rebuild()
	Clone() Heap[V, P]
}

// A Heap is the inside of a Layered, a Binary, a Queue or a MinMax. The zero Heap is empty, and has
// no engine.
type Heap[V, P any] struct {
	Engine Engine[V, P]
	Core   *Core
	// Array lets a caller read the entries with no call. It is nil for a heap with a priority
	// function, whose entries have another type.
	Array *Array[V, P]
}

// Vet compares a new priority once, only to see whether that panics. It comes before an operation
// that moves entries before it looks at the new one. So a comparator that rejects the priority panics
// before any change, and a running iteration goes on.
//
// It compares p with any entry but the first, which may have changed in place.
func Vet[V, P any](b *BaseFunc[V, P], p P) {
	if len(b.Items) > 1 {
		version := guard.Begin(&b.Core.Guard)
		o := guard.Admit(&b.Core.Guard, b.Order)
		o.Before(p, b.Items[order.Bit(b.Core.First == 0)].Priority)
		guard.End(&b.Core.Guard, version)
	}
}

// Clone returns an independent copy of h.
func Clone[V, P any](h *Heap[V, P]) (c Heap[V, P]) {
	if h.Engine != nil {
		c = h.Engine.Clone()
	}
	return c
}

// Reorder restores the order of h.
func Reorder[V, P any](h *Heap[V, P]) {
	if h.Engine != nil {
		h.Engine.Reorder()
	}
}

// EngineAt returns the engine that pops from an end of h.
func EngineAt[V, P any](h *Heap[V, P], end order.End) Engine[V, P] {
	if end == order.Last {
		return h.Array.Reversed
	}
	return h.Engine
}

// An Array holds the entries of a heap. Its spare capacity keeps nothing alive.
type Array[V, P any] struct {
	Items  []sift.Entry[V, P]
	Core   Core
	Engine Engine[V, P] // the one that embeds this Array
	// Reversed serves the same entries from the other end. Only an interval heap has one.
	Reversed Engine[V, P]
}

// At returns the entry at a position, if there is one.
func (a *Array[V, P]) At(position int) (value V, p P, ok bool) {
	if position >= len(a.Items) {
		return value, p, false
	}
	e := &a.Items[position]
	return e.Value, e.Priority, true
}

// Reorder restores the order of any entries, in O(n). If they are in order already, none moves.
func (a *Array[V, P]) Reorder() { a.Core.reorder() }
