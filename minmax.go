package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/engine/interval"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/order"
)

// MinMax is a priority queue from which you can take the least priority or the greatest. Choose it
// for a bounded queue that serves from one end and evicts from the other: see [MinMax.PushPopMax].
// [Indexed] with [WithBothEnds] takes more memory, but it can be faster, and can cancel entries.
//
// An entry is a value and its priority. Equal priorities leave in any order, so an old entry may
// wait for ever. With [WithStableTies], PopMin takes the oldest of equal entries, and PopMax the
// newest.
//
// Make one with [NewMinMax] or [NewMinMaxFunc].
type MinMax[V, P any] struct {
	_ noCopy
	pairs[V, P]
}

// NewMinMax returns an empty queue that orders priorities as [cmp.Compare] does. It takes O(1). It
// panics on [WithMaxFirst].
func NewMinMax[V any, P cmp.Ordered](opts ...Option) *MinMax[V, P] {
	c := new(config).apply(opts).twoEnded()
	q := new(MinMax[V, P])
	if c.stableTies {
		q.stable = new(winners.Queue[V, P, none])
		winners.InitOrdered(q.stable, 0, true, c.capacity)
	} else {
		q.plain = interval.NewOrdered[V](order.Ordered[P]{})
		q.last = interval.HighEnd(q.plain)
		q.plain.Core.Grow("WithCapacity", c.capacity)
	}
	return q
}

// NewMinMaxFunc returns an empty queue whose priorities are in the order of compare. That returns a
// negative number when a is less than b, as [time.Time.Compare] does. NewMinMaxFunc takes O(1), and
// panics if compare is nil.
func NewMinMaxFunc[V, P any](compare func(a, b P) int, opts ...Option) *MinMax[V, P] {
	c := new(config).apply(opts).twoEnded()
	q := new(MinMax[V, P])
	if c.stableTies {
		q.stable = new(winners.Queue[V, P, none])
		winners.InitFunc(q.stable, comparing(c, compare), true, c.capacity)
	} else {
		q.plain = interval.NewFunc[V](comparing(c, compare))
		q.last = interval.HighEnd(q.plain)
		q.plain.Core.Grow("WithCapacity", c.capacity)
	}
	return q
}

// Len returns the number of entries, in O(1).
func (q *MinMax[V, P]) Len() int { return q.len() }

// Push adds v with priority p. It takes amortised O(log n), and O(1) on average
// for random priorities.
func (q *MinMax[V, P]) Push(v V, p P) { q.push(v, p, zeroMinMax) }

// PeekMin returns the entry with the least priority, or false if there is none, in O(1).
func (q *MinMax[V, P]) PeekMin() (V, P, bool) { return q.peek(order.First) }

// PeekMax returns the entry with the greatest priority, or false if there is none, in O(1).
func (q *MinMax[V, P]) PeekMax() (V, P, bool) { return q.peek(order.Last) }

// PopMin removes and returns what PeekMin would, in O(log n).
func (q *MinMax[V, P]) PopMin() (v V, p P, ok bool) { return q.pop(order.First) }

// PopMax removes and returns what PeekMax would, in O(log n).
func (q *MinMax[V, P]) PopMax() (v V, p P, ok bool) { return q.pop(order.Last) }

// PushPopMin pushes v and then calls PopMin, at the cost of one PopMin. If the new entry is the one
// to pop, it takes O(1). When p ties with the least priority, the new entry comes back. With stable
// ties the older one does.
func (q *MinMax[V, P]) PushPopMin(v V, p P) (V, P) { return q.pushPop(order.First, v, p, zeroMinMax) }

// PushPopMax pushes v and then calls PopMax, at the cost of one PopMax. It is how to push onto a
// bounded queue that is full. If no priority is greater than p, it returns the new entry, in O(1).
func (q *MinMax[V, P]) PushPopMax(v V, p P) (V, P) { return q.pushPop(order.Last, v, p, zeroMinMax) }

// PushAll adds the m entries of seq. If they outnumber the entries in the queue, it takes O(m).
// Otherwise it costs one Push for each. It always costs that with stable ties, if the priorities
// are strings or have a comparator.
//
// It reads all of seq before it adds anything, and panics if seq changes the queue. If seq panics,
// what it has yielded is still added.
func (q *MinMax[V, P]) PushAll(seq iter.Seq2[V, P]) { q.pushAll(seq, zeroMinMax) }

// All returns an iterator over the entries, in no particular order. Each takes O(1). With stable
// ties, it can take O(log n) once most entries have left.
//
// If the loop changes the queue, the iteration stops early, with no error. To remove entries, call
// [MinMax.DeleteFunc] or [MinMax.DrainMin]. For any other change, loop over a copy from
// [MinMax.Clone].
func (q *MinMax[V, P]) All() iter.Seq2[V, P] { return q.upkeep().all }

// SortedMin returns an iterator over the entries, from the least priority up. It leaves the queue
// as it is. The first m take O(m log m) time and O(m) memory. With stable ties, they take O(m log
// n) of each.
//
// If the loop changes the queue, the iteration stops early, with no error. To remove entries, call
// [MinMax.DeleteFunc] or [MinMax.DrainMin]. For any other change, loop over a copy from
// [MinMax.Clone].
func (q *MinMax[V, P]) SortedMin() iter.Seq2[V, P] { return q.upkeep().sorted(order.First) }

// SortedMax is [MinMax.SortedMin] from the greatest priority down, at the same cost. It too stops
// early, with no error, if the loop changes the queue. To remove entries, call [MinMax.DeleteFunc]
// or [MinMax.DrainMax].
func (q *MinMax[V, P]) SortedMax() iter.Seq2[V, P] { return q.upkeep().sorted(order.Last) }

// DrainMin returns an iterator that calls PopMin until the queue is empty. The loop may change the
// queue, and then sees what it pushes.
//
// A break leaves the rest in the queue, but the entry at which the loop breaks has been popped
// already. To look at an entry before you take it, use PeekMin.
func (q *MinMax[V, P]) DrainMin() iter.Seq2[V, P] { return drainPairs(q.PopMin) }

// DrainMax returns an iterator that calls PopMax until the queue is empty. The loop may change the
// queue, and then sees what it pushes.
//
// A break leaves the rest in the queue, but the entry at which the loop breaks has been popped
// already. To look at an entry before you take it, use PeekMax.
func (q *MinMax[V, P]) DrainMax() iter.Seq2[V, P] { return drainPairs(q.PopMax) }

// DeleteFunc removes the entries for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each entry. It panics if del changes the queue.
func (q *MinMax[V, P]) DeleteFunc(del func(V, P) bool) int { return q.deleteFunc(del) }

// Reorder restores the order in O(n). It is for a queue with a comparator: call it after you have
// changed what the priorities point to, or something else that the comparator reads.
func (q *MinMax[V, P]) Reorder() { q.upkeep().reorder() }

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *MinMax[V, P]) Clone() *MinMax[V, P] { return &MinMax[V, P]{pairs: q.clone()} }

// Clear removes every entry in O(n), and keeps the storage.
func (q *MinMax[V, P]) Clear() { q.upkeep().clear() }

// Grow makes room for n more entries. If it must allocate, it takes O(Len+n). It panics if n is
// negative, or beyond the limit that [WithCapacity] gives.
func (q *MinMax[V, P]) Grow(n int) { q.upkeep().grow(n, zeroMinMax) }

// Shrink frees the storage that holds no entry, in O(n).
func (q *MinMax[V, P]) Shrink() { q.upkeep().shrink() }
