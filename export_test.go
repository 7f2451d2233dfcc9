package heaps

import (
	"github.com/heaps/heaps/internal/heaptest"
	"github.com/heaps/heaps/internal/kernel"
)

// These methods exist only in tests. They let the shared suite see inside.

func (h *Layered[T]) Check() error   { return heaptest.CheckArray(&h.array) }
func (h *Binary[T]) Check() error    { return heaptest.CheckArray(&h.array) }
func (h *Fibonacci[T]) Check() error { return heaptest.CheckForest(&h.forest) }

func (q *Queue[V, P]) Check() error {
	if q.stable != nil {
		return heaptest.CheckArray(q.stable)
	}
	return heaptest.CheckArray(&q.plain)
}

func (q *Keyed[K, P]) Check() error {
	if q.stable != nil {
		return heaptest.CheckIndex(q.stable)
	}
	return heaptest.CheckIndex(&q.plain)
}

func (h *Layered[T]) Copy() heaptest.Subject[T]   { return h.Clone() }
func (h *Binary[T]) Copy() heaptest.Subject[T]    { return h.Clone() }
func (h *Fibonacci[T]) Copy() heaptest.Subject[T] { return h.Clone() }

func (h *Layered[T]) Absorb(other heaptest.Subject[T])   { h.Meld(other.(*Layered[T])) }
func (h *Binary[T]) Absorb(other heaptest.Subject[T])    { h.Meld(other.(*Binary[T])) }
func (h *Fibonacci[T]) Absorb(other heaptest.Subject[T]) { h.Meld(other.(*Fibonacci[T])) }

func (h *Fibonacci[T]) Track(v T) heaptest.Ref          { return h.Insert(v) }
func (h *Fibonacci[T]) Get(r heaptest.Ref) (T, bool)    { return h.Value(r.(Handle[T])) }
func (h *Fibonacci[T]) Change(r heaptest.Ref, v T) bool { return h.Update(r.(Handle[T]), v) }
func (h *Fibonacci[T]) Cancel(r heaptest.Ref) (T, bool) { return h.Remove(r.(Handle[T])) }

func (h *Layered[T]) Array() *kernel.Array[none, T] { return &h.array }

// NewReference returns a heap on the general recursion, even at depth 2.
func NewReference[T any](compare func(a, b T) int, opts ...Option) *Layered[T] {
	c := configure[T](opts)
	order := kernel.Custom[none](compare, c.maxFirst)
	return &Layered[T]{array: kernel.NewRecursive(order, c.depth, c.arity, c.capacity), depth: c.depth}
}

// Element is what Array holds.
type Element[T any] = element[T]

// Height counts the nodes from the top down its first children.
func (h *Fibonacci[T]) Height() (nodes int) {
	for n := h.forest.Top; n != nil; n = n.Child {
		nodes++
	}
	return nodes
}
