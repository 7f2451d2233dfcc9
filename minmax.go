package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/interval"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// MinMax is a priority queue with two ends, such as a bounded queue that serves its
// best and evicts its worst: see [MinMax.PushPopMax]. It is an interval heap.
//
// Equal priorities leave in any order, so an early one may wait for ever. Made
// [WithStableTies], PopMin takes the earliest of them and PopMax the latest, and a
// bounded queue serves in turn and evicts the newest. It is then a pair of tournaments,
// at the costs that the option gives.
//
// Make one with [NewMinMax] or [NewMinMaxFunc].
type MinMax[V, P any] struct {
	_ noCopy
	// Only one of the two is in use.
	plain  interval.Heap[V, P]
	stable *winners.Queue[V, P, none]
}

// NewMinMax returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity. It panics on [WithMaxFirst].
func NewMinMax[V any, P cmp.Ordered](opts ...Option) *MinMax[V, P] {
	c, q := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).twoEnded(), new(MinMax[V, P])
	if c.stableTies {
		q.stable = new(winners.Queue[V, P, none])
		winners.InitOrdered(q.stable, 0, true)
	} else {
		q.plain = interval.NewOrdered[V](order.Ordered[P]{})
	}
	reserve(q.plain.Core, q.stable, "WithCapacity", c.capacity)
	return q
}

// NewMinMaxFunc is [NewMinMax] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewMinMaxFunc[V, P any](compare func(a, b P) int, opts ...Option) *MinMax[V, P] {
	c, q := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).twoEnded().comparing(compare == nil), new(MinMax[V, P])
	if c.stableTies {
		q.stable = new(winners.Queue[V, P, none])
		winners.InitFunc(q.stable, compare, 0, true)
	} else {
		q.plain = interval.NewFunc[V](order.Func[P]{Compare: compare})
	}
	reserve(q.plain.Core, q.stable, "WithCapacity", c.capacity)
	return q
}

// Len returns the number of values, in O(1).
func (q *MinMax[V, P]) Len() int { return countPairs(q.plain.Array, q.stable) }

// Push adds v with priority p. It takes amortised O(log n), and O(1) on average
// for random priorities.
func (q *MinMax[V, P]) Push(v V, p P) {
	switch {
	case q.plain.Engine != nil:
		q.plain.Engine.Push(v, p)
	case q.stable != nil:
		q.stable.Add(none{}, v, p)
	default:
		panic(zeroMinMax)
	}
}

// PeekMin returns the value with the least priority, and that priority, or false if
// there is none, in O(1).
func (q *MinMax[V, P]) PeekMin() (V, P, bool) { return q.peek(interval.Low) }

// PeekMax is [MinMax.PeekMin] for the greatest priority, in O(1).
func (q *MinMax[V, P]) PeekMax() (V, P, bool) { return q.peek(interval.High) }

// PopMin removes and returns what PeekMin would, in O(log n).
func (q *MinMax[V, P]) PopMin() (v V, p P, ok bool) { return q.pop(interval.Low) }

// PopMax removes and returns what PeekMax would, in O(log n).
func (q *MinMax[V, P]) PopMax() (v V, p P, ok bool) { return q.pop(interval.High) }

// PushPopMin pushes v and then does a PopMin, at the cost of that alone. If no entry is
// less than p, it returns v and p in O(1). On a tie v comes back, except with stable
// ties, where the earlier arrival does.
func (q *MinMax[V, P]) PushPopMin(v V, p P) (V, P) { return q.pushPop(interval.Low, v, p) }

// PushPopMax pushes v and then does a PopMax, at the cost of that alone: it is the push
// of a full bounded queue. If no entry is greater than p, it returns v and p in O(1).
func (q *MinMax[V, P]) PushPopMax(v V, p P) (V, P) { return q.pushPop(interval.High, v, p) }

// PushAll adds the m values of seq with their priorities. It takes O(m) if they
// outnumber the queue's, and one Push for each otherwise. It reads all of seq
// first, and panics if seq changes the queue. What seq yielded before any panic is
// still added.
func (q *MinMax[V, P]) PushAll(seq iter.Seq2[V, P]) {
	switch panicIf(seq == nil, nilSequence); {
	case q.stable != nil:
		pushAllStable(q.stable, seq)
		return
	case q.plain.Core == nil:
		panic(zeroMinMax)
	}
	batch := array.NewBatch(q.plain.Array, 0)
	defer array.Push(&batch, q.plain.Engine.Push, q.plain.Engine.Leads)
	collectPairs(&batch.Items, seq, &q.plain.Core.Guard)
}

// All yields the values and their priorities in any order, in O(1) each, or with stable
// ties up to O(log n) after most have left. Changing the queue ends the loop.
func (q *MinMax[V, P]) All() iter.Seq2[V, P] { return allPairs(q.plain.Array, q.stable) }

// SortedMin yields the values and their priorities as PopMin would, and leaves the queue as
// it is. The first m take O(m log m) time and O(m) memory, or with stable ties O(m log n) of
// each. Changing the queue ends the loop.
func (q *MinMax[V, P]) SortedMin() iter.Seq2[V, P] { return q.sorted(interval.Low) }

// SortedMax is [MinMax.SortedMin] from the other end, at the same cost.
func (q *MinMax[V, P]) SortedMax() iter.Seq2[V, P] { return q.sorted(interval.High) }

// DrainMin yields what PopMin gives until the queue is empty. The loop may change the
// queue, and sees what it pushes. A break leaves the rest in the queue.
// The entry at which a loop breaks has been popped already: to look first, use PeekMin.
func (q *MinMax[V, P]) DrainMin() iter.Seq2[V, P] { return drainPairs(q.PopMin) }

// DrainMax is [MinMax.DrainMin] from the other end, at one PopMax each. The entry at which a
// loop breaks has been popped already: to look first, use PeekMax.
func (q *MinMax[V, P]) DrainMax() iter.Seq2[V, P] { return drainPairs(q.PopMax) }

// DeleteFunc removes the entries for which del returns true, and counts them, in
// O(n). It calls del once for each entry, and panics if del changes the queue.
func (q *MinMax[V, P]) DeleteFunc(del func(V, P) bool) int {
	return deletePairs(q.plain.Array, q.stable, del)
}

// Reorder restores the order in O(n), after any number of priorities, or the
// comparator's own state, changed in place.
func (q *MinMax[V, P]) Reorder() {
	if q.stable != nil {
		winners.Reorder(q.stable)
	} else {
		q.plain.Core.Reorder()
	}
}

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *MinMax[V, P]) Clone() *MinMax[V, P] {
	c := &MinMax[V, P]{stable: cloneStable(q.stable)}
	if q.plain.Engine != nil {
		c.plain = q.plain.Engine.Clone()
	}
	return c
}

// Clear removes every value in O(n), and keeps the storage.
func (q *MinMax[V, P]) Clear() {
	if q.stable != nil {
		winners.Clear(q.stable)
	} else {
		q.plain.Core.Clear()
	}
}

// Grow makes room for n more values, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit of [WithCapacity].
func (q *MinMax[V, P]) Grow(n int) {
	panicIf(q.plain.Core == nil && q.stable == nil, zeroMinMax)
	reserve(q.plain.Core, q.stable, "Grow", n)
}

// Shrink gives back the storage that holds no value, in O(n).
func (q *MinMax[V, P]) Shrink() {
	if q.stable != nil {
		winners.Shrink(q.stable)
	} else {
		q.plain.Core.Shrink()
	}
}

// A side of the interval heap stands for that end of the tournament too.

func (q *MinMax[V, P]) peek(side int) (v V, p P, ok bool) {
	if a := q.plain.Array; a != nil && len(a.Items) > 0 {
		e := &a.Items[interval.End(side, len(a.Items))]
		return e.Value, e.Priority, true
	}
	if q.stable != nil {
		return q.stable.Peek(side == interval.High)
	}
	return v, p, false
}

func (q *MinMax[V, P]) pop(side int) (v V, p P, ok bool) {
	switch {
	case q.plain.Engine != nil:
		return q.plain.Engine.Pop(side, v, p, false)
	case q.stable != nil:
		return winners.Pop(q.stable, side == interval.High)
	}
	return v, p, false
}

func (q *MinMax[V, P]) pushPop(side int, v V, p P) (V, P) {
	switch {
	case q.plain.Engine != nil:
		v, p, _ = q.plain.Engine.Pop(side, v, p, true)
		return v, p
	case q.stable != nil:
		return winners.PushPop(q.stable, side == interval.High, v, p)
	}
	panic(zeroMinMax)
}

func (q *MinMax[V, P]) sorted(side int) iter.Seq2[V, P] {
	if q.stable != nil {
		return winners.Sorted(q.stable, side == interval.High)
	}
	return func(yield func(V, P) bool) { interval.Sorted(&q.plain, side, yield) }
}
