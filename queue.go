package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/engine/layered/depth2"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// Queue is a priority queue in which you give each value its priority as you push it. It is the
// layered heap of [Layered], and as fast. Choose it over [Quick] if the priorities are not numbers,
// or if you need a long-lived queue to stay small.
//
// An entry is a value and its priority. The first entry is the one with the least priority, or with
// [WithMaxFirst] the greatest. Equal priorities leave in any order, unless the queue is made
// [WithStableTies].
//
// A [time.Time] is not an ordered type. Set epoch := time.Now() once, and push t.Sub(epoch) on a
// Queue[V, time.Duration]. That tells apart the times within 292 years of the epoch. Do not use
// the zero Time as the epoch: it is too long ago, so all your times would tie.
//
// Make one with [NewQueue] or [NewQueueFunc].
type Queue[V, P any] struct {
	_ noCopy
	_ noEquality
	pairs[V, P]
}

// NewQueue returns an empty queue that orders priorities as [cmp.Compare] does. It takes O(1).
func NewQueue[V any, P cmp.Ordered](opts ...Option) *Queue[V, P] {
	q := new(Queue[V, P])
	inline.Inner(func() {
		c := new(config).apply(opts).oneEnded("Queue")
		if c.stableTies {
			q.stable = new(winners.Queue[V, P, none])
			winners.InitOrdered(q.stable, c.flip(), false, c.capacity)
		} else {
			q.plain = depth2.NewOrdered[V](order.Ordered[P]{Flip: c.flip()}, 0)
			q.plain.Core.Grow("WithCapacity", c.capacity)
		}
	})
	return q
}

// NewQueueFunc returns an empty queue whose priorities are in the order of compare. That returns a
// negative number when a is less than b, as [time.Time.Compare] does. NewQueueFunc takes O(1), and
// panics if compare is nil.
func NewQueueFunc[V, P any](compare func(a, b P) int, opts ...Option) *Queue[V, P] {
	q := new(Queue[V, P])
	inline.Inner(func() {
		c := new(config).apply(opts).oneEnded("Queue")
		if c.stableTies {
			q.stable = new(winners.Queue[V, P, none])
			winners.InitFunc(q.stable, comparing(c, compare), false, c.capacity)
		} else {
			q.plain = depth2.NewFunc[V](comparing(c, compare), 0)
			q.plain.Core.Grow("WithCapacity", c.capacity)
		}
	})
	return q
}

// Len returns the number of entries, in O(1).
func (q *Queue[V, P]) Len() int { return q.len() }

// Push adds v with priority p. It takes amortised O(√log n), or O(log n) with stable ties. On
// average it makes a few comparisons.
func (q *Queue[V, P]) Push(v V, p P) { q.push(v, p, zeroQueue) }

// Peek returns the first entry, or false if there is none, in O(1).
func (q *Queue[V, P]) Peek() (v V, p P, ok bool) { return q.peek(order.First) }

// Pop removes and returns the first entry, or false if there is none. It takes amortised O(log n).
func (q *Queue[V, P]) Pop() (v V, p P, ok bool) { return q.pop(order.First) }

// PushPop pushes v and then pops, at the cost of one Pop. If the new entry is the one to pop, it
// takes O(1). When p ties with the first entry, the new entry comes back. With stable ties the
// older one does.
func (q *Queue[V, P]) PushPop(v V, p P) (V, P) { return q.pushPop(order.First, v, p, zeroQueue) }

// Replace pops and then pushes v, at the cost of one Pop. On an empty queue it
// only pushes, and returns false.
func (q *Queue[V, P]) Replace(v V, p P) (V, P, bool) { return q.replace(order.First, v, p, zeroQueue) }

// PushAll adds the m entries of seq. If they outnumber the entries in the queue, it takes O(m).
// Otherwise it costs one Push for each. It always costs that with stable ties, if the priorities
// are strings or have a comparator.
//
// It reads all of seq before it adds anything, and panics if seq changes the queue. If seq panics,
// what it has yielded is still added.
func (q *Queue[V, P]) PushAll(seq iter.Seq2[V, P]) { q.pushAll(seq, zeroQueue) }

// All returns an iterator over the entries, in no particular order. Each takes O(1). With stable
// ties, it can take O(log n) once most entries have left.
//
// If the loop changes the queue, the iteration stops early, with no error. To remove entries, call
// [Queue.DeleteFunc] or [Queue.Drain]. For any other change, loop over a copy from [Queue.Clone].
func (q *Queue[V, P]) All() iter.Seq2[V, P] { return q.upkeep().all }

// Sorted returns an iterator over the entries, in order. It leaves the queue as it is. The first m
// take O(m log m) time and O(m) memory. With stable ties, they take O(m log n) of each.
//
// If the loop changes the queue, the iteration stops early, with no error. To remove entries, call
// [Queue.DeleteFunc] or [Queue.Drain]. For any other change, loop over a copy from [Queue.Clone].
func (q *Queue[V, P]) Sorted() iter.Seq2[V, P] { return q.upkeep().sorted(order.First) }

// Drain returns an iterator that calls Pop until the queue is empty. The loop may change the queue,
// and then sees what it pushes.
//
// A break leaves the rest in the queue, but the entry at which the loop breaks has been popped
// already. To look at an entry before you take it, use Peek.
func (q *Queue[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each entry. It panics if del changes the queue.
func (q *Queue[V, P]) DeleteFunc(del func(V, P) bool) int { return q.deleteFunc(del) }

// Reorder restores the order in O(n). It is for a queue with a comparator: call it after you have
// changed what the priorities point to, or something else that the comparator reads.
func (q *Queue[V, P]) Reorder() { q.upkeep().reorder() }

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *Queue[V, P]) Clone() *Queue[V, P] { return &Queue[V, P]{pairs: q.clone()} }

// Clear removes every entry in O(n), and keeps the storage.
func (q *Queue[V, P]) Clear() { q.upkeep().clear() }

// Grow makes room for n more entries. If it must allocate, it takes O(Len+n). It panics if n is
// negative, or beyond the limit that [WithCapacity] gives.
func (q *Queue[V, P]) Grow(n int) { q.upkeep().grow(n, zeroQueue) }

// Shrink frees the storage that holds no entry, in O(n).
func (q *Queue[V, P]) Shrink() { q.upkeep().shrink() }
