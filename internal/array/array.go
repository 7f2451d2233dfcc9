// Package array is the storage of every heap that lives in one slice, and the
// operations that are the same for all of them. An engine keeps it in order.
//
// Every generic line is compiled again for each element type, so all that can work
// on positions is in [Core], which has no type parameter.
package array

import "github.com/heaps/heaps/internal/sift"

// An Array holds the entries of a heap. Its spare capacity keeps nothing alive.
type Array[V, P any] struct {
	Items []sift.Entry[V, P] // the first field, where Core.items finds it
	Core  Core

	// The engine that keeps the entries in order. An interval heap leaves both nil.
	Ops    *Ops[V, P]
	Engine Engine[V, P]
}

// An Engine keeps an Array in order. Its Push, Pop and Replace are in its [Ops].
type Engine[V, P any] interface {
	// PushPop pushes and then pops. On a tie the new entry comes back.
	PushPop(value V, p P) (V, P)
	// Leads reports whether the first entry, which must exist, leaves strictly before p.
	Leads(p P) bool
	Clone() Heap[V, P]
}

// A Heap is an Array, and what a push or a pop needs to reach its engine in one call. The zero
// Heap is empty, and has no engine.
type Heap[V, P any] struct {
	_      [0]func() // spares each type a function for ==
	Ops    *Ops[V, P]
	Engine Engine[V, P]
	Array  *Array[V, P]
	Core   *Core
}

// HeapOf returns a and its engine as a Heap.
func HeapOf[V, P any](a *Array[V, P]) Heap[V, P] {
	return Heap[V, P]{Ops: a.Ops, Engine: a.Engine, Array: a, Core: &a.Core}
}

// Clone returns an independent copy of the heap that a belongs to. A nil a gives the zero Heap.
func Clone[V, P any](a *Array[V, P]) (c Heap[V, P]) {
	if a != nil {
		c = a.Engine.Clone()
	}
	return c
}

// CoreOf returns the Core of a, or nil if a is nil.
func CoreOf[V, P any](a *Array[V, P]) *Core {
	if a == nil {
		return nil
	}
	return &a.Core
}

// Bind points the Core of a to its engine's order and layout. It also resets the guard, since a may
// be a copy of another engine's array.
func Bind[V, P any](a *Array[V, P], orderer Orderer, layout Layout, callsOut bool) {
	a.Core.bind(a, orderer, layout, callsOut)
}

// bind is never inlined, so that it is not compiled again for each type.
//
//go:noinline
func (c *Core) bind(s storage, orderer Orderer, layout Layout, callsOut bool) {
	*c = Core{First: c.First, CallsOut: callsOut, storage: s, orderer: orderer, layout: layout}
}

func (a *Array[V, P]) swap(i, j int) { a.Items[i], a.Items[j] = a.Items[j], a.Items[i] }

func (a *Array[V, P]) resize(length, wipeTo int) {
	clear(a.Items[length:wipeTo])
	a.Items = a.Items[:length]
}

func (a *Array[V, P]) reallocate(capacity int) {
	items := make([]sift.Entry[V, P], len(a.Items), capacity)
	copy(items, a.Items)
	a.Items = items
}
