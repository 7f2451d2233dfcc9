package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/kernel"
)

// Queue is a priority queue of values, each with a separate priority. The least
// priority is first, or with [WithMaxFirst] the greatest. Equal priorities leave
// in any order, unless it is made [WithStableTies].
//
// Make one with [NewQueue] or [NewQueueFunc].
type Queue[V, P any] struct {
	_ noCopy
	// Only one of the two is in use.
	plain    kernel.Array[V, P]
	stable   *kernel.Array[V, kernel.Stamped[P]]
	arrivals arrivals[P]
}

// NewQueue returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewQueue[V any, P cmp.Ordered](opts ...Option) *Queue[V, P] {
	c := configure[kernel.Entry[V, P]](opts)
	if c.stableTies {
		return &Queue[V, P]{stable: pointerTo(kernel.NewLayered(kernel.NaturalStable[V, P](c.maxFirst), 0, c.capacity))}
	}
	return &Queue[V, P]{plain: kernel.NewLayered(kernel.Natural[V, P](c.maxFirst), 0, c.capacity)}
}

// NewQueueFunc is [NewQueue] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewQueueFunc[V, P any](compare func(a, b P) int, opts ...Option) *Queue[V, P] {
	checkComparator(compare)
	c := configure[kernel.Entry[V, P]](opts)
	if c.stableTies {
		return &Queue[V, P]{stable: pointerTo(kernel.NewLayered(kernel.CustomStable[V](compare, c.maxFirst), 0, c.capacity))}
	}
	return &Queue[V, P]{plain: kernel.NewLayered(kernel.Custom[V](compare, c.maxFirst), 0, c.capacity)}
}

// Len returns the number of values, in O(1).
func (q *Queue[V, P]) Len() int {
	if q.stable != nil {
		return len(q.stable.Items)
	}
	return len(q.plain.Items)
}

// Push adds v with priority p. It takes amortised O(√log n), and
// usually one comparison.
func (q *Queue[V, P]) Push(v V, p P) {
	switch {
	case q.plain.Push != nil:
		q.plain.Push(&q.plain, v, p)
	case q.stable != nil:
		q.stable.Push(q.stable, v, q.arrivals.stamp(p))
	default:
		panic(zeroQueue)
	}
}

// Peek returns the first value and its priority, or false if there is none, in O(1).
func (q *Queue[V, P]) Peek() (V, P, bool) {
	if q.stable != nil {
		top, ok := q.stable.Peek()
		return top.Value, top.Priority.Priority, ok
	}
	top, ok := q.plain.Peek()
	return top.Value, top.Priority, ok
}

// Pop removes and returns the first value and its priority, or false if there
// is none. It takes amortised O(log n).
func (q *Queue[V, P]) Pop() (v V, p P, ok bool) {
	switch {
	case q.plain.Pop != nil:
		return q.plain.Pop(&q.plain)
	case q.stable != nil:
		return unstamp(q.stable.Pop(q.stable))
	}
	return v, p, false
}

// All yields the values and their priorities in any order, in O(1) each.
// Changing the queue ends the loop.
func (q *Queue[V, P]) All() iter.Seq2[V, P] {
	if q.stable != nil {
		return unstamped(q.stable.All)
	}
	return q.plain.All
}

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it pushes. A break leaves the rest in the queue.
func (q *Queue[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *Queue[V, P]) Clone() *Queue[V, P] {
	if q.stable != nil {
		return &Queue[V, P]{stable: pointerTo(q.stable.Clone()), arrivals: q.arrivals}
	}
	return &Queue[V, P]{plain: q.plain.Clone()}
}

// Clear removes every value in O(n), and keeps the storage.
func (q *Queue[V, P]) Clear() { q.storage().Clear() }

// Grow makes room for n more values, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit of [WithCapacity].
func (q *Queue[V, P]) Grow(n int) {
	if q.plain.Push == nil && q.stable == nil {
		panic(zeroQueue)
	}
	q.storage().Grow(n)
}

// Shrink gives back the storage that holds no value, in O(n).
func (q *Queue[V, P]) Shrink() { q.storage().Shrink() }

// resizable is the part of an array that is the same with and without stamps.
type resizable interface {
	Clear()
	Grow(n int)
	Shrink()
}

func (q *Queue[V, P]) storage() resizable {
	if q.stable != nil {
		return q.stable
	}
	return &q.plain
}
