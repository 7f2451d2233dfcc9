package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/engine/topk"
	"github.com/heaps/heaps/internal/order"
)

// Smallest returns the k least values of seq, least first, in the order of [cmp.Compare]. If k ≤ 0,
// it returns nil and does not run seq.
//
// For n values it takes O(n + k log k) time, whatever their order, and O(min(k, n)) memory. It
// keeps the values that it is given, so seq must not reuse a buffer that they point to.
func Smallest[T cmp.Ordered](seq iter.Seq[T], k int) []T {
	return topk.BestOrdered(order.Ordered[T]{}, nonNil(seq), k)
}

// Largest is [Smallest] for the k greatest values, greatest first. It too keeps the values
// that it is given.
func Largest[T cmp.Ordered](seq iter.Seq[T], k int) []T {
	return topk.BestOrdered(order.Ordered[T]{Flip: 1}, nonNil(seq), k)
}

// SmallestFunc is [Smallest] in the order of compare, at the same cost. It is
// stable: of equal values the earlier is kept, and comes first.
func SmallestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	return topk.BestFunc(orderOf(compare, 0), nonNil(seq), k)
}

// LargestFunc is [SmallestFunc] for the k greatest values, greatest first.
func LargestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	return topk.BestFunc(orderOf(compare, 1), nonNil(seq), k)
}

// SmallestBy is [SmallestFunc] in the order of the values' priorities, as [cmp.Compare] sorts them,
// at the same cost. It calls priority exactly once for each value, in the order of seq. So prefer
// it where a priority takes work to compute, as a distance does. It panics if priority is nil.
func SmallestBy[T any, P cmp.Ordered](seq iter.Seq[T], k int, priority func(T) P) []T {
	panicIf(priority == nil, nilPriority)
	return topk.BestBy(order.Ordered[P]{}, nonNil(seq), k, priority)
}

// LargestBy is [SmallestBy] for the k greatest priorities, greatest first.
func LargestBy[T any, P cmp.Ordered](seq iter.Seq[T], k int, priority func(T) P) []T {
	panicIf(priority == nil, nilPriority)
	return topk.BestBy(order.Ordered[P]{Flip: 1}, nonNil(seq), k, priority)
}
