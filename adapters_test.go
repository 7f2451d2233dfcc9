package heaps_test

import (
	"iter"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/heaptest"
)

// Each type as a heaptest.Heap.

type layered[T any] struct{ *heaps.Layered[T] }

func (h layered[T]) Clone() heaptest.Heap[T]     { return layered[T]{h.Layered.Clone()} }
func (h layered[T]) Meld(other heaptest.Heap[T]) { h.Layered.Meld(other.(layered[T]).Layered) }

type binary[T any] struct{ *heaps.Binary[T] }

func (h binary[T]) Clone() heaptest.Heap[T]     { return binary[T]{h.Binary.Clone()} }
func (h binary[T]) Meld(other heaptest.Heap[T]) { h.Binary.Meld(other.(binary[T]).Binary) }

type fibonacci[T any] struct{ *heaps.Fibonacci[T] }

func (h fibonacci[T]) Clone() heaptest.Heap[T] { return fibonacci[T]{h.Fibonacci.Clone()} }
func (h fibonacci[T]) Insert(v T) heaptest.Ref { return h.Fibonacci.Insert(v) }

func (h fibonacci[T]) Meld(other heaptest.Heap[T]) {
	h.Fibonacci.Meld(other.(fibonacci[T]).Fibonacci)
}

func (h fibonacci[T]) Value(r heaptest.Ref) (T, bool) { return h.Fibonacci.Value(r.(heaps.Handle[T])) }

func (h fibonacci[T]) Update(r heaptest.Ref, v T) bool {
	return h.Fibonacci.Update(r.(heaps.Handle[T]), v)
}

func (h fibonacci[T]) Remove(r heaptest.Ref) (T, bool) {
	return h.Fibonacci.Remove(r.(heaps.Handle[T]))
}

// queue stores each priority as its own value too.
type queue[T any] struct{ *heaps.Queue[T, T] }

func (q queue[T]) Push(v T)                { q.Queue.Push(v, v) }
func (q queue[T]) Peek() (T, bool)         { return priority(q.Queue.Peek()) }
func (q queue[T]) Pop() (T, bool)          { return priority(q.Queue.Pop()) }
func (q queue[T]) All() iter.Seq[T]        { return priorities(q.Queue.All()) }
func (q queue[T]) Drain() iter.Seq[T]      { return priorities(q.Queue.Drain()) }
func (q queue[T]) Clone() heaptest.Heap[T] { return queue[T]{q.Queue.Clone()} }

// keyed gives each priority a new key, which points to a copy of it.
type keyed[T any] struct{ *heaps.Keyed[*T, T] }

func (q keyed[T]) Push(v T)                        { q.Insert(v) }
func (q keyed[T]) Peek() (T, bool)                 { return priority(q.Keyed.Peek()) }
func (q keyed[T]) Pop() (T, bool)                  { return priority(q.Keyed.Pop()) }
func (q keyed[T]) All() iter.Seq[T]                { return priorities(q.Keyed.All()) }
func (q keyed[T]) Drain() iter.Seq[T]              { return priorities(q.Keyed.Drain()) }
func (q keyed[T]) Clone() heaptest.Heap[T]         { return keyed[T]{q.Keyed.Clone()} }
func (q keyed[T]) Value(r heaptest.Ref) (T, bool)  { return q.Get(r.(*T)) }
func (q keyed[T]) Remove(r heaptest.Ref) (T, bool) { return q.Delete(r.(*T)) }

func (q keyed[T]) Insert(v T) heaptest.Ref {
	q.Set(&v, v)
	return &v
}

func (q keyed[T]) Update(r heaptest.Ref, v T) bool {
	_, held := q.Value(r)
	if held {
		q.Set(r.(*T), v)
	}
	return held
}

func priority[V, P any](_ V, p P, ok bool) (P, bool) { return p, ok }

func priorities[V, P any](pairs iter.Seq2[V, P]) iter.Seq[P] {
	return func(yield func(P) bool) {
		pairs(func(_ V, p P) bool { return yield(p) })
	}
}
