// Package order holds the two ways to rank priorities. Go inlines neither a
// comparator nor a method of a type parameter, so each inner loop is written for
// one order and copied for the other by ../cmd/gen, which swaps the ends of names.
//
// Each order has two methods. Before reports whether a leaves strictly before b.
// Pick returns an even number as it is if a leaves first, and the next one if b
// does; a tie goes either way. Pick has no branch, and its direction costs nothing
// between one level of a heap and the next.
package order

import "cmp"

// CallsOut says whether comparing runs the user's code, which may panic or re-enter.
const (
	CallsOutFunc    = true
	CallsOutOrdered = false
)

// Func is the order of a comparator, which is only asked whether its result is
// negative.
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

// Ordered is the order of [cmp.Compare].
type Ordered[P cmp.Ordered] struct{ Flip int }

// Before reports whether a leaves strictly before b. NaN is least. The test for
// it comes first, where it is well predicted, and is nothing for other types.
func (o Ordered[P]) Before(a, b P) bool {
	if o.Flip != 0 {
		a, b = b, a
	}
	return b == b && !(a >= b)
}

// Pick returns even for a, or even+1 for b.
func (o Ordered[P]) Pick(even int, a, b P) int {
	return (even | o.Flip) ^ Bit(a == a && !(b >= a))
}

// Bit turns a comparison into a number. The compiler avoids a conditional move
// that feeds a load's address, but adding a bit stays free of branches.
func Bit[B ~bool](b B) int {
	if b {
		return 1
	}
	return 0
}
