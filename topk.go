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
	return bestOrdered(seq, k, order.Ordered[T]{})
}

// Largest is [Smallest] for the k greatest values, greatest first. It too keeps the values
// that it is given.
func Largest[T cmp.Ordered](seq iter.Seq[T], k int) []T {
	return bestOrdered(seq, k, order.Ordered[T]{Flip: 1})
}

// SmallestFunc is [Smallest] in the order of compare, at the same cost. It is
// stable: of equal values the earlier is kept, and comes first.
func SmallestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	return bestFunc(seq, k, order.Func[T]{Compare: compare})
}

// LargestFunc is [SmallestFunc] for the k greatest values, greatest first.
func LargestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	return bestFunc(seq, k, order.Func[T]{Compare: compare, Flip: 1})
}

func bestOrdered[T cmp.Ordered](seq iter.Seq[T], k int, o order.Ordered[T]) []T {
	if panicIf(seq == nil, nilSequence); k <= 0 {
		return nil
	}
	return topk.BestOrdered(o, seq, k)
}

func bestFunc[T any](seq iter.Seq[T], k int, o order.Func[T]) []T {
	panicIf(o.Compare == nil, nilComparator)
	if panicIf(seq == nil, nilSequence); k <= 0 {
		return nil
	}
	return topk.BestFunc(o, seq, k)
}
