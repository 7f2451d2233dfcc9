package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/kernel"
)

// Keyed is a priority queue of distinct keys, whose priorities can be read,
// changed and cancelled by key. The least priority is first, or with
// [WithMaxFirst] the greatest. Equal priorities leave in any order, unless it is
// made [WithStableTies].
//
// Its memory follows its size, down to any [WithCapacity]. It holds at most
// 2^30 keys, or 2^26 on a 32-bit machine. Keys are hashed and compared as a map's
// are. The costs below count that as O(1), and are amortised over growing and
// shrinking.
//
// Make one with [NewKeyed] or [NewKeyedFunc].
type Keyed[K comparable, P any] struct {
	_ noCopy
	// Only one of the two is in use.
	plain    kernel.Index[K, P]
	stable   *kernel.Index[K, kernel.Stamped[P]]
	arrivals arrivals[P]
}

// NewKeyed returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewKeyed[K comparable, P cmp.Ordered](opts ...Option) *Keyed[K, P] {
	c := configure[kernel.Entry[K, P]](opts)
	if c.stableTies {
		return &Keyed[K, P]{stable: pointerTo(kernel.NewIndex[K](kernel.NaturalStable[int, P](c.maxFirst), c.capacity))}
	}
	return &Keyed[K, P]{plain: kernel.NewIndex[K](kernel.Natural[int, P](c.maxFirst), c.capacity)}
}

// NewKeyedFunc is [NewKeyed] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewKeyedFunc[K comparable, P any](compare func(a, b P) int, opts ...Option) *Keyed[K, P] {
	checkComparator(compare)
	c := configure[kernel.Entry[K, P]](opts)
	if c.stableTies {
		return &Keyed[K, P]{stable: pointerTo(kernel.NewIndex[K](kernel.CustomStable[int](compare, c.maxFirst), c.capacity))}
	}
	return &Keyed[K, P]{plain: kernel.NewIndex[K](kernel.Custom[int](compare, c.maxFirst), c.capacity)}
}

// Len returns the number of keys, in O(1).
func (q *Keyed[K, P]) Len() int {
	if q.stable != nil {
		return len(q.stable.Heap)
	}
	return len(q.plain.Heap)
}

// Set adds k with priority p, or gives p to k if it is there, in O(log n). With
// stable ties, either is a new arrival. It panics if k is not equal to itself, as
// NaN is not, because such a key could never be found again.
func (q *Keyed[K, P]) Set(k K, p P) {
	switch {
	case len(q.plain.Cells) > 0:
		q.plain.Set(k, p)
	case q.stable != nil:
		q.stable.Set(k, q.arrivals.stamp(p))
	default:
		panic(zeroKeyed)
	}
}

// Get returns the priority of k, or false if k is not there, in O(1).
func (q *Keyed[K, P]) Get(k K) (P, bool) {
	if q.stable != nil {
		p, ok := q.stable.Get(k)
		return p.Priority, ok
	}
	return q.plain.Get(k)
}

// Delete removes k and returns its priority, or false if k is not there, in O(log n).
func (q *Keyed[K, P]) Delete(k K) (P, bool) {
	if q.stable != nil {
		p, ok := q.stable.Delete(k)
		return p.Priority, ok
	}
	return q.plain.Delete(k)
}

// Peek returns the first key and its priority, or false if there is none, in O(1).
func (q *Keyed[K, P]) Peek() (K, P, bool) {
	if q.stable != nil {
		return unstamp(q.stable.Peek())
	}
	return q.plain.Peek()
}

// Pop removes and returns the first key and its priority, or false if there is
// none, in O(log n).
func (q *Keyed[K, P]) Pop() (K, P, bool) {
	if q.stable != nil {
		return unstamp(q.stable.Pop())
	}
	return q.plain.Pop()
}

// All yields the keys and their priorities in any order, in O(n) for all. The
// loop may change the queue, as it may a map: a key removed before its turn is
// not seen, a key added may or may not be, and each of the others is seen once,
// with its priority at that moment.
func (q *Keyed[K, P]) All() iter.Seq2[K, P] {
	if q.stable != nil {
		return unstamped(q.stable.All)
	}
	return q.plain.All
}

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it sets. A break leaves the rest in the queue.
func (q *Keyed[K, P]) Drain() iter.Seq2[K, P] { return drainPairs(q.Pop) }

// Clone returns an independent copy with the same order, in O(n). Keys and
// priorities are copied by assignment.
func (q *Keyed[K, P]) Clone() *Keyed[K, P] {
	if q.stable != nil {
		return &Keyed[K, P]{stable: pointerTo(q.stable.Clone()), arrivals: q.arrivals}
	}
	return &Keyed[K, P]{plain: q.plain.Clone()}
}

// Clear removes every key, in O(n) plus any capacity.
func (q *Keyed[K, P]) Clear() {
	if q.stable != nil {
		q.stable.Clear()
		return
	}
	q.plain.Clear()
}
