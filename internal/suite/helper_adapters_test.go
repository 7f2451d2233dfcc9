package suite

import (
	"iter"
	"slices"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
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

// A pairQueue is what the queues of values and priorities have in common.
type pairQueue[V, P any] interface {
	Len() int
	Peek() (V, P, bool)
	Pop() (V, P, bool)
	All() iter.Seq2[V, P]
	Sorted() iter.Seq2[V, P]
	Drain() iter.Seq2[V, P]
	DeleteFunc(del func(V, P) bool) int
	Clear()
}

// ranked shows a pairQueue as its priorities.
type ranked[V, T any] struct{ pairQueue[V, T] }

func (q ranked[V, T]) Peek() (T, bool)     { return priority(q.pairQueue.Peek()) }
func (q ranked[V, T]) Pop() (T, bool)      { return priority(q.pairQueue.Pop()) }
func (q ranked[V, T]) All() iter.Seq[T]    { return priorities(q.pairQueue.All()) }
func (q ranked[V, T]) Sorted() iter.Seq[T] { return priorities(q.pairQueue.Sorted()) }
func (q ranked[V, T]) Drain() iter.Seq[T]  { return priorities(q.pairQueue.Drain()) }

func (q ranked[V, T]) DeleteFunc(del func(T) bool) int {
	return q.pairQueue.DeleteFunc(onPriority[V](del))
}

func onPriority[V, P, R any](f func(P) R) func(V, P) R {
	if f == nil {
		return nil
	}
	return func(_ V, p P) R { return f(p) }
}

// A plainQueue has the methods of Queue, apart from Clone and Reorder.
type plainQueue[V, P any] interface {
	pairQueue[V, P]
	Push(v V, p P)
	PushPop(v V, p P) (V, P)
	Replace(v V, p P) (V, P, bool)
	PushAll(seq iter.Seq2[V, P])
	Grow(n int)
	Shrink()
}

// paired stores each priority as its own value too.
type paired[T any] struct {
	ranked[T, T]
	plain plainQueue[T, T]
}

func pair[T any](q plainQueue[T, T]) paired[T] { return paired[T]{ranked[T, T]{q}, q} }

func (q paired[T]) Push(v T)              { q.plain.Push(v, v) }
func (q paired[T]) Replace(v T) (T, bool) { return priority(q.plain.Replace(v, v)) }
func (q paired[T]) Grow(n int)            { q.plain.Grow(n) }
func (q paired[T]) Shrink()               { q.plain.Shrink() }

func (q paired[T]) PushPop(v T) T {
	_, v = q.plain.PushPop(v, v)
	return v
}

func (q paired[T]) PushAll(vs ...T) { q.plain.PushAll(doubled(vs)) }

func doubled[T any](vs []T) iter.Seq2[T, T] {
	return func(yield func(T, T) bool) { slices.Values(vs)(func(v T) bool { return yield(v, v) }) }
}

type queue[T any] struct {
	paired[T]
	queue *heaps.Queue[T, T]
}

func ofQueue[T any](q *heaps.Queue[T, T]) queue[T] { return queue[T]{pair(q), q} }

func (q queue[T]) Clone() heaptest.Heap[T] { return ofQueue(q.queue.Clone()) }
func (q queue[T]) Reorder()                { q.queue.Reorder() }

type quick[T heaps.Number] struct {
	paired[T]
	queue *heaps.Quick[T, T]
}

func ofQuick[T heaps.Number](q *heaps.Quick[T, T]) quick[T] { return quick[T]{pair(q), q} }

func (q quick[T]) Clone() heaptest.Heap[T] { return ofQuick(q.queue.Clone()) }

// keyed gives each priority a new key, which points to a copy of it.
type keyed[T any] struct {
	ranked[*T, T]
	keys *heaps.Keyed[*T, T]
}

func ofKeyed[T any](q *heaps.Keyed[*T, T]) keyed[T] { return keyed[T]{ranked[*T, T]{q}, q} }

func (q keyed[T]) Push(v T)                        { q.Insert(v) }
func (q keyed[T]) Clone() heaptest.Heap[T]         { return ofKeyed(q.keys.Clone()) }
func (q keyed[T]) Reorder()                        { q.keys.Reorder() }
func (q keyed[T]) Value(r heaptest.Ref) (T, bool)  { return q.keys.Get(r.(*T)) }
func (q keyed[T]) Remove(r heaptest.Ref) (T, bool) { return q.keys.Delete(r.(*T)) }

func (q keyed[T]) Insert(v T) heaptest.Ref {
	q.keys.Set(&v, v)
	return &v
}

func (q keyed[T]) Update(r heaptest.Ref, v T) bool {
	_, held := q.Value(r)
	if held {
		q.keys.Set(r.(*T), v)
	}
	return held
}

func (q keyed[T]) Promote(r heaptest.Ref, v T) bool {
	_, held := q.Value(r)
	return held && q.keys.Promote(r.(*T), v)
}

func (q keyed[T]) UpdateFunc(update func(T) T) { q.keys.UpdateFunc(onPriority[*T](update)) }

// keyedPool is a keyed with both ends.
type keyedPool[T any] struct{ keyed[T] }

func (q keyedPool[T]) Clone() heaptest.Heap[T] { return keyedPool[T]{ofKeyed(q.keys.Clone())} }
func (q keyedPool[T]) PeekLast() (T, bool)     { return priority(q.keys.PeekLast()) }
func (q keyedPool[T]) PopLast() (T, bool)      { return priority(q.keys.PopLast()) }

func (q keyed[T]) withEnds(both bool) heaptest.Heap[T] {
	if both {
		return keyedPool[T]{q}
	}
	return q
}

// indexed stores each first priority as the value.
type indexed[T any] struct {
	ranked[T, T]
	queue *heaps.Indexed[T, T]
}

func ofIndexed[T any](q *heaps.Indexed[T, T]) indexed[T] { return indexed[T]{ranked[T, T]{q}, q} }

func (q indexed[T]) Push(v T)                         { q.queue.Push(v, v) }
func (q indexed[T]) Insert(v T) heaptest.Ref          { return q.queue.Push(v, v) }
func (q indexed[T]) Clone() heaptest.Heap[T]          { return ofIndexed(q.queue.Clone()) }
func (q indexed[T]) Reorder()                         { q.queue.Reorder() }
func (q indexed[T]) Grow(n int)                       { q.queue.Grow(n) }
func (q indexed[T]) Shrink()                          { q.queue.Shrink() }
func (q indexed[T]) First() heaptest.Ref              { return q.queue.First() }
func (q indexed[T]) Promote(r heaptest.Ref, v T) bool { return q.queue.Promote(r.(heaps.Ticket), v) }
func (q indexed[T]) Update(r heaptest.Ref, v T) bool  { return q.queue.Update(r.(heaps.Ticket), v) }
func (q indexed[T]) Value(r heaptest.Ref) (T, bool)   { return priority(q.queue.Get(r.(heaps.Ticket))) }
func (q indexed[T]) Remove(r heaptest.Ref) (T, bool) {
	return priority(q.queue.Remove(r.(heaps.Ticket)))
}

func (q indexed[T]) UpdateFunc(update func(T) T) { q.queue.UpdateFunc(onPriority[T](update)) }

// indexedPool is an indexed with both ends.
type indexedPool[T any] struct{ indexed[T] }

func (q indexedPool[T]) Clone() heaptest.Heap[T] { return indexedPool[T]{ofIndexed(q.queue.Clone())} }
func (q indexedPool[T]) PeekLast() (T, bool)     { return priority(q.queue.PeekLast()) }
func (q indexedPool[T]) PopLast() (T, bool)      { return priority(q.queue.PopLast()) }

func (q indexed[T]) withEnds(both bool) heaptest.Heap[T] {
	if both {
		return indexedPool[T]{q}
	}
	return q
}

// minMax calls one of the two ends first.
type minMax[T any] struct {
	*heaps.MinMax[T, T]
	maxFirst bool
}

func (q minMax[T]) Push(v T)                { q.MinMax.Push(v, v) }
func (q minMax[T]) All() iter.Seq[T]        { return priorities(q.MinMax.All()) }
func (q minMax[T]) Clone() heaptest.Heap[T] { return minMax[T]{q.MinMax.Clone(), q.maxFirst} }
func (q minMax[T]) PeekLast() (T, bool)     { return minMax[T]{q.MinMax, !q.maxFirst}.Peek() }
func (q minMax[T]) PopLast() (T, bool)      { return minMax[T]{q.MinMax, !q.maxFirst}.Pop() }

func (q minMax[T]) Peek() (T, bool) {
	if q.maxFirst {
		return priority(q.PeekMax())
	}
	return priority(q.PeekMin())
}

func (q minMax[T]) Pop() (T, bool) {
	if q.maxFirst {
		return priority(q.PopMax())
	}
	return priority(q.PopMin())
}

func (q minMax[T]) PushAll(vs ...T)                 { q.MinMax.PushAll(doubled(vs)) }
func (q minMax[T]) DeleteFunc(del func(T) bool) int { return q.MinMax.DeleteFunc(onPriority[T](del)) }
func (q minMax[T]) PushPopLast(v T) T               { return minMax[T]{q.MinMax, !q.maxFirst}.PushPop(v) }

// PushPop returns the value, where the others return the priority, to check both.
func (q minMax[T]) PushPop(v T) T {
	if q.maxFirst {
		v, _ = q.PushPopMax(v, v)
	} else {
		v, _ = q.PushPopMin(v, v)
	}
	return v
}

func (q minMax[T]) Sorted() iter.Seq[T] {
	if q.maxFirst {
		return priorities(q.SortedMax())
	}
	return priorities(q.SortedMin())
}

func (q minMax[T]) Drain() iter.Seq[T] {
	if q.maxFirst {
		return priorities(q.DrainMax())
	}
	return priorities(q.DrainMin())
}

// itemized shows a queue of items, ranked by their keys, as its values.
type itemized struct {
	plainQueue[heaptest.Item, int]
	clone func() itemized
}

func itemize[Q interface {
	plainQueue[heaptest.Item, int]
	Clone() Q
}](q Q) itemized {
	return itemized{q, func() itemized { return itemize(q.Clone()) }}
}

func (q itemized) Push(v heaptest.Item)        { q.plainQueue.Push(v, v.Key) }
func (q itemized) Peek() (heaptest.Item, bool) { return value(q.plainQueue.Peek()) }
func (q itemized) Pop() (heaptest.Item, bool)  { return value(q.plainQueue.Pop()) }
func (q itemized) Replace(v heaptest.Item) (heaptest.Item, bool) {
	return value(q.plainQueue.Replace(v, v.Key))
}
func (q itemized) All() iter.Seq[heaptest.Item] {
	return slices.Values(heaptest.Values(q.plainQueue.All()))
}
func (q itemized) Sorted() iter.Seq[heaptest.Item] {
	return slices.Values(heaptest.Values(q.plainQueue.Sorted()))
}
func (q itemized) Drain() iter.Seq[heaptest.Item] {
	return slices.Values(heaptest.Values(q.plainQueue.Drain()))
}
func (q itemized) Clone() heaptest.Heap[heaptest.Item] { return q.clone() }

func (q itemized) PushPop(v heaptest.Item) heaptest.Item {
	v, _ = q.plainQueue.PushPop(v, v.Key)
	return v
}

func (q itemized) PushAll(vs ...heaptest.Item) {
	q.plainQueue.PushAll(func(yield func(heaptest.Item, int) bool) {
		slices.Values(vs)(func(v heaptest.Item) bool { return yield(v, v.Key) })
	})
}

func (q itemized) DeleteFunc(del func(heaptest.Item) bool) int {
	return q.plainQueue.DeleteFunc(func(v heaptest.Item, _ int) bool { return del(v) })
}

func value[V, P any](v V, _ P, ok bool) (V, bool)    { return v, ok }
func priority[V, P any](_ V, p P, ok bool) (P, bool) { return p, ok }

func priorities[V, P any](pairs iter.Seq2[V, P]) iter.Seq[P] {
	return func(yield func(P) bool) {
		pairs(func(_ V, p P) bool { return yield(p) })
	}
}

func (h layered[T]) Check() error   { return heaptest.CheckLayered(h.Layered) }
func (h binary[T]) Check() error    { return heaptest.CheckBinary(h.Binary) }
func (h fibonacci[T]) Check() error { return heaptest.CheckFibonacci(h.Fibonacci) }
func (q queue[T]) Check() error     { return heaptest.CheckQueue(q.queue) }
func (q quick[T]) Check() error     { return heaptest.CheckQuick(q.queue) }
func (q keyed[T]) Check() error     { return heaptest.CheckKeyed(q.keys) }
func (q indexed[T]) Check() error   { return heaptest.CheckIndexed(q.queue) }
func (q minMax[T]) Check() error    { return heaptest.CheckMinMax(q.MinMax) }
func (q itemized) Check() error     { return checkPlain(q.plainQueue) }

func checkPlain[V any](q plainQueue[V, int]) error {
	if quick, ok := q.(*heaps.Quick[V, int]); ok {
		return heaptest.CheckQuick(quick)
	}
	return heaptest.CheckQueue(q.(*heaps.Queue[V, int]))
}
