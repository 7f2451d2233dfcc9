package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/room"
	"github.com/heaps/heaps/internal/sift"
)

// Smallest returns the k least values of seq, least first, in the order of
// [cmp.Compare]. For n values it takes O(n log k) time, and near O(n) on random
// input, and O(min(k, n)) memory. If k ≤ 0 it returns nil and does not run seq.
func Smallest[T cmp.Ordered](seq iter.Seq[T], k int) []T {
	return bestOrdered(seq, k, order.Ordered[T]{Flip: 1})
}

// Largest is [Smallest] for the k greatest values, greatest first.
func Largest[T cmp.Ordered](seq iter.Seq[T], k int) []T {
	return bestOrdered(seq, k, order.Ordered[T]{})
}

// SmallestFunc is [Smallest] in the order of compare, at the same cost. It is
// stable: of equal values the earlier is kept, and comes first.
func SmallestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	return bestFunc(seq, k, order.Func[T]{Compare: compare, Flip: 1})
}

// LargestFunc is [SmallestFunc] for the k greatest values, greatest first.
func LargestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	return bestFunc(seq, k, order.Func[T]{Compare: compare})
}

// bestOrdered keeps the k best values so far in a heap with the worst first.
func bestOrdered[T cmp.Ordered](seq iter.Seq[T], k int, worstFirst order.Ordered[T]) []T {
	if checkSequence(seq == nil); k <= 0 {
		return nil
	}
	var kept []sift.Entry[none, T]
	var worst T // the top of kept, once it is full
	full := false
	admit := func(e sift.Entry[none, T]) {
		if full {
			sift.SinkOrdered(worstFirst, kept, e)
		} else if kept = room.Append(kept, e); len(kept) == k {
			sift.HeapifyOrdered(worstFirst, kept)
		}
		full, worst = len(kept) == k, kept[0].Priority
	}
	for v := range seq {
		if !full || worstFirst.Before(worst, v) {
			admit(sift.Entry[none, T]{Priority: v})
		}
	}
	if len(kept) < k {
		sift.HeapifyOrdered(worstFirst, kept)
	}
	best := make([]T, len(kept))
	for last := len(kept) - 1; last >= 0; last-- {
		best[last] = kept[0].Priority
		sift.SinkOrdered(worstFirst, kept[:max(last, 1)], kept[last])
	}
	return best
}

// bestFunc is bestOrdered for a comparator. Of equal values the later is worse.
func bestFunc[T any](seq iter.Seq[T], k int, worstFirst order.Func[T]) []T {
	checkComparator(worstFirst.Compare == nil)
	if checkSequence(seq == nil); k <= 0 {
		return nil
	}
	type entry = sift.Entry[none, order.Stamped[T]]
	var kept []entry
	stable, clock := order.StableFunc[T](worstFirst), order.NewClock(1-worstFirst.Flip)
	for v := range seq {
		if len(kept) == k && !worstFirst.Before(kept[0].Priority.Priority, v) {
			continue
		}
		if e := (entry{Priority: order.Stamped[T]{Priority: v, Stamp: clock.Tick()}}); len(kept) == k {
			sift.SinkStableFunc(stable, kept, e)
		} else if kept = room.Append(kept, e); len(kept) == k {
			sift.HeapifyStableFunc(stable, kept)
		}
	}
	if len(kept) < k {
		sift.HeapifyStableFunc(stable, kept)
	}
	best := make([]T, len(kept))
	for last := len(kept) - 1; last >= 0; last-- {
		best[last] = kept[0].Priority.Priority
		sift.SinkStableFunc(stable, kept[:max(last, 1)], kept[last])
	}
	return best
}
