// Package order holds the two ways to compare priorities: with a comparator, or with < for an
// ordered type. Go inlines neither a comparator nor a method of a type parameter. So each inner
// loop exists twice. Where the two are alike, it is written for [Func], and internal/cmd/gen copies
// it for [Ordered]. Most sifts down are written twice by hand: with a comparator they compare
// before they write, and with an ordered type they write as they go.
//
// Both orders have two methods. Before(a, b) reports whether a leaves strictly before b. Pick(even,
// a, b) chooses between two neighbours with no branch, and a tie may go either way. It stands for:
//
//	if Before(b, a) {
//		return even + 1
//	}
//	return even
//
// Pick reverses the order by an exclusive or with Flip, which adds nothing to the wait between one
// level of a heap and the next.
package order

import "cmp"

// CallsOut says, for each order, whether comparing runs the user's code. That may panic, or change
// the heap.
const (
	CallsOutFunc    = true
	CallsOutOrdered = false
)

// An End is where entries leave a queue that has two. Its value is the Flip of its order, relative
// to the queue's.
type End = int

// The two ends.
const (
	First End = iota
	Last
)

// Func is the order of a comparator. Only whether its result is negative decides the order.
type Func[P any] struct {
	Compare func(a, b P) int
	Flip    int // 1 for greatest first, else 0
}

// Before reports whether a leaves strictly before b.
func (o Func[P]) Before(a, b P) bool {
	if o.Flip != 0 {
		a, b = b, a
	}
	return o.Compare(a, b) < 0
}

// Pick returns even for a, or even+1 for b.
func (o Func[P]) Pick(even int, a, b P) int {
	return (even | o.Flip) ^ int(uint64(o.Compare(b, a))>>63)
}

// PickOrTie is Pick, and also reports whether the comparator returned 0. That is only a hint of a
// tie, since a comparator may return 0 whenever a is not less.
func (o Func[P]) PickOrTie(even int, a, b P) (int, bool) {
	result := o.Compare(b, a)
	return (even | o.Flip) ^ int(uint64(result)>>63), result == 0
}

// Ordered is the order of [cmp.Compare].
type Ordered[P cmp.Ordered] struct{ Flip int }

// Before reports whether a leaves strictly before b. NaN is the least value. The test for it, b ==
// b, comes first, where it is well predicted. For types other than floats it compiles to nothing.
func (o Ordered[P]) Before(a, b P) bool {
	if o.Flip != 0 {
		a, b = b, a
	}
	return b == b && !(a >= b)
}

// Pick returns even for a, or even+1 for b.
func (o Ordered[P]) Pick(even int, a, b P) int {
	isLess := Bit(b < a)
	if b != b { // NaN
		isLess = 1
	}
	return (even | o.Flip) ^ isLess
}

// Bit returns 1 for true and 0 for false. The compiler will not use a conditional move to compute
// the address of a load, but it does compile "i + Bit(b)" with no branch.
func Bit[B ~bool](b B) int {
	if b {
		return 1
	}
	return 0
}
