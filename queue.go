package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/layered/depth2"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// Queue is a priority queue of values, each with a separate priority. The least
// priority is first, or with [WithMaxFirst] the greatest. Equal priorities leave
// in any order, unless it is made [WithStableTies]. For numbers, [Quick] is faster in a
// long-lived queue of about 50 or more, but takes 10 KiB or more from its 17th entry. Many
// small or short-lived queues want Queue.
//
// Make one with [NewQueue] or [NewQueueFunc].
type Queue[V, P any] struct {
	_ noCopy
	// Only one of the two is in use.
	plain  array.Heap[V, P]
	stable *winners.Queue[V, P, none]
}

// NewQueue returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewQueue[V any, P cmp.Ordered](opts ...Option) *Queue[V, P] {
	q := new(Queue[V, P])
	initQueue(q, opts)
	return q
}

// NewQueueFunc is [NewQueue] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewQueueFunc[V, P any](compare func(a, b P) int, opts ...Option) *Queue[V, P] {
	q := new(Queue[V, P])
	initQueueFunc(q, compare, opts)
	return q
}

// The constructors inline, so that a short-lived heap can stay on the stack.

func initQueue[V any, P cmp.Ordered](q *Queue[V, P], opts []Option) {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).oneEnded("Queue")
	if c.stableTies {
		q.stable = new(winners.Queue[V, P, none])
		winners.InitOrdered(q.stable, c.flip(), false)
	} else {
		q.plain = depth2.NewOrdered[V](order.Ordered[P]{Flip: c.flip()}, 0)
	}
	reserve(q.plain.Core, q.stable, "WithCapacity", c.capacity)
}

func initQueueFunc[V, P any](q *Queue[V, P], compare func(a, b P) int, opts []Option) {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).oneEnded("Queue").comparing(compare == nil)
	if c.stableTies {
		q.stable = new(winners.Queue[V, P, none])
		winners.InitFunc(q.stable, compare, c.flip(), false)
	} else {
		q.plain = depth2.NewFunc[V](order.Func[P]{Compare: compare, Flip: c.flip()}, 0)
	}
	reserve(q.plain.Core, q.stable, "WithCapacity", c.capacity)
}

// Len returns the number of values, in O(1).
func (q *Queue[V, P]) Len() int { return countPairs(q.plain.Array, q.stable) }

// Push adds v with priority p. It takes amortised O(√log n), or O(log n) with stable
// ties, and a few comparisons on average.
func (q *Queue[V, P]) Push(v V, p P) {
	switch {
	case q.plain.Ops != nil:
		q.plain.Ops.Push(q.plain.Receiver, v, p)
	case q.stable != nil:
		q.stable.Add(none{}, v, p)
	default:
		panic(zeroQueue)
	}
}

// Peek returns the first value and its priority, or false if there is none, in O(1).
func (q *Queue[V, P]) Peek() (v V, p P, ok bool) {
	if a := q.plain.Array; a != nil && len(a.Items) > 0 {
		top := &a.Items[a.Core.First]
		return top.Value, top.Priority, true
	}
	if q.stable != nil {
		return q.stable.Peek(winners.First)
	}
	return
}

// Pop removes and returns the first value and its priority, or false if there
// is none. It takes amortised O(log n).
func (q *Queue[V, P]) Pop() (v V, p P, ok bool) {
	switch {
	case q.plain.Ops != nil:
		return q.plain.Ops.Pop(q.plain.Receiver)
	case q.stable != nil:
		return winners.Pop(q.stable, winners.First)
	}
	return v, p, false
}

// PushPop pushes v and then pops, at the cost of one Pop. If no entry precedes p,
// it returns v and p in O(1). On a tie v comes back, except with stable ties, where
// the earlier arrival does.
func (q *Queue[V, P]) PushPop(v V, p P) (V, P) {
	switch {
	case q.plain.Ops != nil:
		return q.plain.Receiver.PushPop(v, p)
	case q.stable != nil:
		return winners.PushPop(q.stable, winners.First, v, p)
	}
	panic(zeroQueue)
}

// Replace pops and then pushes v, at the cost of one Pop. On an empty queue it
// only pushes, and returns false.
func (q *Queue[V, P]) Replace(v V, p P) (V, P, bool) {
	switch {
	case q.plain.Ops != nil:
		return q.plain.Ops.Replace(q.plain.Receiver, v, p)
	case q.stable != nil:
		return winners.Replace(q.stable, winners.First, v, p)
	}
	panic(zeroQueue)
}

// PushAll adds the m values of seq with their priorities. It takes O(m) if they
// outnumber the queue's, and one Push for each otherwise. It reads all of seq
// first, and panics if seq changes the queue. What seq yielded before any panic is
// still added.
func (q *Queue[V, P]) PushAll(seq iter.Seq2[V, P]) {
	a := q.plain.Array
	switch panicIf(seq == nil, nilSequence); {
	case q.stable != nil:
		pushAllStable(q.stable, seq)
		return
	case a == nil:
		panic(zeroQueue)
	}
	batch := array.NewBatch(a, 0)
	defer pushBatch(a, &batch)
	collectPairs(&batch.Items, seq, &a.Core.Guard)
}

// All yields the values and their priorities in any order, in O(1) each, or with stable
// ties up to O(log n) after most have left. Changing the queue ends the loop.
func (q *Queue[V, P]) All() iter.Seq2[V, P] { return allPairs(q.plain.Array, q.stable) }

// Sorted yields the values and their priorities in order, and leaves the queue as
// it is. The first m take O(m log m) time and O(m) memory, or with stable ties
// O(m log n) of each. Changing the queue ends the loop.
func (q *Queue[V, P]) Sorted() iter.Seq2[V, P] {
	if q.stable != nil {
		return winners.Sorted(q.stable, winners.First)
	}
	return func(yield func(V, P) bool) { array.Sorted(q.plain.Array, yield) }
}

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it pushes. A break leaves the rest in the queue.
// The entry at which a loop breaks has been popped already: to look first, use Peek.
func (q *Queue[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and counts them, in
// O(n). It calls del once for each entry, and panics if del changes the queue.
func (q *Queue[V, P]) DeleteFunc(del func(V, P) bool) int {
	return deletePairs(q.plain.Array, q.stable, del)
}

// Reorder restores the order in O(n), after any number of priorities, or the
// comparator's own state, changed in place.
func (q *Queue[V, P]) Reorder() {
	if q.stable != nil {
		winners.Reorder(q.stable)
	} else {
		q.plain.Core.Reorder()
	}
}

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *Queue[V, P]) Clone() *Queue[V, P] {
	return &Queue[V, P]{plain: array.Clone(q.plain.Array), stable: cloneStable(q.stable)}
}

// Clear removes every value in O(n), and keeps the storage.
func (q *Queue[V, P]) Clear() {
	if q.stable != nil {
		winners.Clear(q.stable)
	} else {
		q.plain.Core.Clear()
	}
}

// Grow makes room for n more values, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit of [WithCapacity].
func (q *Queue[V, P]) Grow(n int) {
	panicIf(q.plain.Core == nil && q.stable == nil, zeroQueue)
	reserve(q.plain.Core, q.stable, "Grow", n)
}

// Shrink gives back the storage that holds no value, in O(n).
func (q *Queue[V, P]) Shrink() {
	if q.stable != nil {
		winners.Shrink(q.stable)
	} else {
		q.plain.Core.Shrink()
	}
}
