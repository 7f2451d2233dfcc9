package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/interval"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// MinMax is a priority queue with two ends, such as a bounded queue that serves its
// best and evicts its worst: see [MinMax.PushPopMax]. It is an interval heap.
//
// Equal priorities leave in any order, so an early one may wait for ever. Made
// [WithStableTies], PopMin takes the earliest of them and PopMax the latest, and a
// bounded queue serves in turn and evicts the newest. That costs up to 24 bytes an entry.
//
// Make one with [NewMinMax] or [NewMinMaxFunc].
type MinMax[V, P any] struct {
	_ noCopy
	// Only one of the two is in use, and ends and core are that one's.
	plain  interval.Heap[V, P]
	stable *interval.Stable[V, P]
	ends   interval.Ends[V, P]
	core   *array.Core
}

// NewMinMax returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity. It panics on [WithMaxFirst].
func NewMinMax[V any, P cmp.Ordered](opts ...Option) *MinMax[V, P] {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).twoEnded()
	q := newMinMax[V, P](c.stableTies)
	if c.stableTies {
		q.stable.Heap = interval.NewStableOrdered[int](order.StableOrdered[P]{})
	} else {
		q.plain = interval.NewOrdered[V](order.Ordered[P]{})
	}
	q.start()
	q.Grow(c.capacity)
	return q
}

// NewMinMaxFunc is [NewMinMax] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewMinMaxFunc[V, P any](compare func(a, b P) int, opts ...Option) *MinMax[V, P] {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).twoEnded().comparing(compare == nil)
	q := newMinMax[V, P](c.stableTies)
	if c.stableTies {
		q.stable.Heap = interval.NewStableFunc[int](order.StableFunc[P]{Compare: compare})
	} else {
		q.plain = interval.NewFunc[V](order.Func[P]{Compare: compare})
	}
	q.start()
	q.Grow(c.capacity)
	return q
}

// newMinMax allocates once. The Stable is not a field, since a MinMax is comparable.
func newMinMax[V, P any](stable bool) *MinMax[V, P] {
	if !stable {
		return new(MinMax[V, P])
	}
	both := new(struct {
		q      MinMax[V, P]
		stable interval.Stable[V, P]
	})
	both.q.stable = &both.stable
	return &both.q
}

// Len returns the number of values, in O(1).
func (q *MinMax[V, P]) Len() int {
	if q.plain.Array != nil {
		return len(q.plain.Array.Items)
	}
	if q.isStable() {
		return len(q.stable.Heap.Array.Items)
	}
	return 0
}

// Push adds v with priority p. It takes amortised O(log n), and O(1) on average
// for random priorities.
func (q *MinMax[V, P]) Push(v V, p P) {
	if q.ends == nil {
		panic(zeroMinMax)
	}
	q.ends.Push(v, p)
}

// PeekMin returns the value with the least priority, and that priority, or false if
// there is none, in O(1).
func (q *MinMax[V, P]) PeekMin() (V, P, bool) { return q.peek(interval.Low) }

// PeekMax is [MinMax.PeekMin] for the greatest priority, in O(1).
func (q *MinMax[V, P]) PeekMax() (V, P, bool) { return q.peek(interval.High) }

// PopMin removes and returns what PeekMin would, in O(log n).
func (q *MinMax[V, P]) PopMin() (v V, p P, ok bool) {
	if q.ends != nil {
		v, p, ok = q.ends.Pop(interval.Low, v, p, false)
	}
	return
}

// PopMax removes and returns what PeekMax would, in O(log n).
func (q *MinMax[V, P]) PopMax() (v V, p P, ok bool) {
	if q.ends != nil {
		v, p, ok = q.ends.Pop(interval.High, v, p, false)
	}
	return
}

// PushPopMin pushes v and then does a PopMin, at the cost of that alone. If no entry is
// less than p, it returns v and p in O(1). On a tie v comes back, except with stable
// ties, where the earlier arrival does.
func (q *MinMax[V, P]) PushPopMin(v V, p P) (V, P) {
	v, p, _ = q.made().Pop(interval.Low, v, p, true)
	return v, p
}

// PushPopMax pushes v and then does a PopMax, at the cost of that alone: it is the push
// of a full bounded queue. If no entry is greater than p, it returns v and p in O(1).
func (q *MinMax[V, P]) PushPopMax(v V, p P) (V, P) {
	v, p, _ = q.made().Pop(interval.High, v, p, true)
	return v, p
}

// PushAll adds the m values of seq with their priorities. It takes O(m) if they
// outnumber the queue's, and one Push for each otherwise. It reads all of seq
// first, and panics if seq changes the queue. What seq yielded before any panic is
// still added.
func (q *MinMax[V, P]) PushAll(seq iter.Seq2[V, P]) {
	if checkSequence(seq == nil); q.core == nil {
		panic(zeroMinMax)
	}
	var batch []sift.Entry[V, P]
	defer func() {
		if q.plain.Engine != nil {
			interval.PushAll(&q.plain, batch)
		} else {
			interval.PushAllStable(q.stable, batch)
		}
	}()
	collectPairs(&batch, seq, &q.core.Guard)
}

// All yields the values and their priorities in any order, in O(1) each.
// Changing the queue ends the loop.
func (q *MinMax[V, P]) All() iter.Seq2[V, P] { return pairs(q.at, q.core, (*array.Core).All) }

// DrainMin yields what PopMin gives until the queue is empty. The loop may change the
// queue, and sees what it pushes. A break leaves the rest in the queue.
func (q *MinMax[V, P]) DrainMin() iter.Seq2[V, P] { return drainPairs(q.PopMin) }

// DrainMax is [MinMax.DrainMin] from the other end, at one PopMax each.
func (q *MinMax[V, P]) DrainMax() iter.Seq2[V, P] { return drainPairs(q.PopMax) }

// DeleteFunc removes the entries for which del returns true, and counts them, in
// O(n). It calls del once for each entry, and panics if del changes the queue.
func (q *MinMax[V, P]) DeleteFunc(del func(V, P) bool) int {
	checkPredicate(del == nil)
	matches := func(i int) bool { return del(q.at(i)) }
	if q.isStable() {
		return interval.DeleteStable(q.stable, matches)
	}
	return q.core.Delete(matches, nil)
}

// Reorder restores the order in O(n), after any number of priorities, or the
// comparator's own state, changed in place.
func (q *MinMax[V, P]) Reorder() { q.core.Reorder() }

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *MinMax[V, P]) Clone() *MinMax[V, P] {
	c := new(MinMax[V, P])
	if q.isStable() {
		c.stable = interval.CloneStable(q.stable)
	} else if q.core != nil {
		c.plain = q.plain.Engine.Clone()
	}
	c.start()
	return c
}

// Clear removes every value in O(n), and keeps the storage.
func (q *MinMax[V, P]) Clear() {
	if q.isStable() {
		interval.ClearStable(q.stable)
	} else {
		q.core.Clear()
	}
}

// Grow makes room for n more values, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit of [WithCapacity].
func (q *MinMax[V, P]) Grow(n int) {
	if q.core == nil {
		panic(zeroMinMax)
	}
	if q.core.Grow(n); q.isStable() && n > 0 {
		interval.GrowStable(q.stable, n)
	}
}

// Shrink gives back the storage that holds no value, in O(n).
func (q *MinMax[V, P]) Shrink() {
	if q.isStable() {
		interval.ShrinkStable(q.stable)
	} else {
		q.core.Shrink()
	}
}

func (q *MinMax[V, P]) isStable() bool { return q.stable != nil }

func (q *MinMax[V, P]) peek(side int) (v V, p P, ok bool) {
	if n := q.Len(); n > 0 {
		v, p = q.at(interval.End(side, n))
		return v, p, true
	}
	return v, p, false
}

// start ties q to whichever heap it has been given, if any.
func (q *MinMax[V, P]) start() {
	if q.isStable() {
		q.ends, q.core = q.stable, q.stable.Heap.Core
	} else if q.plain.Engine != nil {
		q.ends, q.core = q.plain.Engine, q.plain.Core
	}
}

func (q *MinMax[V, P]) made() interval.Ends[V, P] {
	if q.ends == nil {
		panic(zeroMinMax)
	}
	return q.ends
}

// at returns the entry at a position.
func (q *MinMax[V, P]) at(i int) (V, P) {
	if a := q.plain.Array; a != nil {
		return a.Items[i].Value, a.Items[i].Priority
	}
	return interval.At(q.stable, i)
}
