package heaps

import (
	"iter"
	"strconv"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
)

// The panics for a struct that no constructor made.
const (
	zeroLayered   = "heaps: zero-value Layered; use NewLayered, NewLayeredBy or NewLayeredFunc"
	zeroBinary    = "heaps: zero-value Binary; use NewBinary, NewBinaryBy or NewBinaryFunc"
	zeroFibonacci = "heaps: zero-value Fibonacci; use NewFibonacci, NewFibonacciBy or NewFibonacciFunc"
	zeroQueue     = "heaps: zero-value Queue; use NewQueue or NewQueueFunc"
	zeroKeyed     = "heaps: zero-value Keyed; use NewKeyed or NewKeyedFunc"
	zeroIndexed   = "heaps: zero-value Indexed; use NewIndexed or NewIndexedFunc"
	zeroMinMax    = "heaps: zero-value MinMax; use NewMinMax or NewMinMaxFunc"
	zeroQuick     = "heaps: zero-value Quick; use NewQuick"
)

// The panics for other mistakes.
const (
	nilComparator = "heaps: nil comparator"
	nilPriority   = "heaps: nil priority function"
	nilPredicate  = "heaps: DeleteFunc with a nil predicate"
	nilSequence   = "heaps: nil sequence"
	nilReader     = "heaps: nil reader"
	nilHeap       = "heaps: Meld with a nil heap"
	noLastEntry   = "heaps: PeekLast and PopLast need a queue that was made WithBothEnds"
	sliceChanged  = "heaps: less changed the length of the slice that called it, or two goroutines used the slice at once"
)

// panicIf is generic so that it inlines in any package.
func panicIf[B ~bool](isMistake B, message string) {
	if isMistake {
		panic(message)
	}
}

// made returns the core of a heap that a constructor made, and otherwise panics with zero.
func made(core *array.Core, zero string) *array.Core {
	panicIf(core == nil, zero)
	return core
}

// nonNil returns seq, and panics if it is nil.
func nonNil[T any](seq iter.Seq[T]) iter.Seq[T] {
	panicIf(seq == nil, nilSequence)
	return seq
}

// orderOf returns the order of compare, or if flip is 1 its reverse. It panics if compare is nil.
func orderOf[P any](compare func(a, b P) int, flip int) order.Func[P] {
	panicIf(compare == nil, nilComparator)
	return order.Func[P]{Compare: compare, Flip: flip}
}

func checkIndex[S ~string](operation S, i, n int) {
	if uint(i) >= uint(n) {
		panic(outOfRange(string(operation), i, n))
	}
}

func outOfRange(operation string, i, n int) string {
	return "heaps: " + operation + ": index " + strconv.Itoa(i) + " is out of range for a heap of " + strconv.Itoa(n)
}

// melds reports whether a Meld has two heaps to work on. It panics with zero if no
// constructor made c's heap, or if the two run opposite ways. Comparators cannot
// be compared, so it can prove nothing else.
func (c *config) melds(other *config, zero string) bool {
	switch {
	case c == other:
		return false
	case *c == config{}:
		panic(zero)
	case *other != config{} && c.constructor == other.constructor && c.maxFirst != other.maxFirst:
		panic("heaps: Meld of heaps in opposite orders: only one has WithMaxFirst")
	}
	return true
}

// noCopy makes go vet flag a copy of the struct that holds it. Two copies of a
// heap would share storage.
type noCopy struct{}

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}

// noEquality forbids == on the struct that holds it, which spares each element type a function for
// that. MinMax was released with ==, so it must not hold one.
type noEquality [0]func()
