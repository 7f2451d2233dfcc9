package heaptest

import (
	"cmp"
	"math"
	"slices"

	"github.com/heaps/heaps/internal/bench/workload"
)

// Patterns give n keys.
var Patterns = map[string]func(n int) []int{
	"random":    Scrambled,
	"ascending": Ascending,
	"all equal": func(n int) []int { return make([]int, n) },
	"descending": func(n int) []int {
		vs := Ascending(n)
		slices.Reverse(vs)
		return vs
	},
}

// Wobble makes the size cross its present value, by each width, again and again.
func Wobble(h workload.Heap[int], keys []int) (ops int) {
	for _, width := range []int{1, 2, 65, 129} {
		for batch := range slices.Chunk(keys, width) {
			PushEach(h, batch...)
			for range 2 * len(batch) {
				h.Pop()
			}
			PushEach(h, batch...)
			ops += 4 * len(batch)
		}
	}
	return ops
}

// FloatKey maps ints to floats, among them NaN, the infinities and -0.
func FloatKey(i int) float64 {
	if special := []float64{math.NaN(), math.Inf(1), math.Inf(-1), math.Copysign(0, -1)}; i&15 < len(special) {
		return special[i&15]
	}
	return float64(i) / 4
}

// A Payload is too large to share an allocation with another.
type Payload struct {
	Key int
	_   [4]int
}

// An Item has an ID, to tell it from its ties.
type Item struct{ Key, ID int }

// An Order is the way in which a heap is told to compare.
type Order string

// The orders.
const (
	Inline   Order = "inline"
	By       Order = "By" // a priority function
	ThreeWay Order = "cmp.Compare"
	// Comparators ported from a less, which return 0 or 1 when a is not less.
	LessOr0 Order = "less-or-0"
	LessOr1 Order = "less-or-1"
)

// Comparator returns the comparator of o.
func Comparator[T cmp.Ordered](o Order) func(a, b T) int {
	otherwise, fromLess := map[Order]int{LessOr0: 0, LessOr1: 1}[o]
	if !fromLess {
		return cmp.Compare[T]
	}
	return func(a, b T) int {
		if cmp.Less(a, b) {
			return -1
		}
		return otherwise
	}
}

// ComparatorOrders are all but Inline and By.
var ComparatorOrders = []Order{ThreeWay, LessOr0, LessOr1}
