package kernel

import (
	"cmp"
	"reflect"
)

// An Entry is a value and the priority that ranks it. A heap of bare elements
// has V = [None], which takes no room because it comes first.
type Entry[V, P any] struct {
	Value    V
	Priority P
}

// None is the value of an element that is its own priority.
type None = struct{}

// Stamped is a priority whose ties go to the earlier arrival.
type Stamped[P any] struct {
	Priority P
	Arrival  uint64
}

// An Order ranks priorities, and holds the kernels that are compiled for it.
// V is the type of the values that travel with the priorities.
type Order[V, P any] struct {
	// Compare is negative when a leaves the heap before b.
	Compare func(a, b P) int

	maxFirst bool
	callsOut bool // comparing runs the user's code, which may panic or re-enter

	binary, layered Kernel[V, P]
	placer          placer[V, P]
	linker          linker[P]
}

// Natural returns the order of [cmp.Compare], or its reverse, compared inline.
func Natural[V any, P cmp.Ordered](maxFirst bool) Order[V, P] {
	if maxFirst {
		o := orderGreatest[V, P]{isNumeric[P]()}
		return Order[V, P]{
			Compare: reversed(cmp.Compare[P]), maxFirst: true, placer: o,
			binary: binaryGreatest[V, P]{o}, layered: layeredGreatest[V, P]{o}, linker: linkerGreatest[V, P]{o},
		}
	}
	o := orderLeast[V, P]{isNumeric[P]()}
	return Order[V, P]{
		Compare: cmp.Compare[P], placer: o,
		binary: binaryLeast[V, P]{o}, layered: layeredLeast[V, P]{o}, linker: linkerLeast[V, P]{o},
	}
}

// NaturalStable is [Natural] with ties broken by arrival. It serves
// [NewLayered] and [NewIndex] only.
func NaturalStable[V any, P cmp.Ordered](maxFirst bool) Order[V, Stamped[P]] {
	if maxFirst {
		o := orderStableGreatest[V, P]{isNumeric[P]()}
		return Order[V, Stamped[P]]{
			Compare: byArrival(reversed(cmp.Compare[P])), placer: o, layered: layeredStableGreatest[V, P]{o},
		}
	}
	o := orderStableLeast[V, P]{isNumeric[P]()}
	return Order[V, Stamped[P]]{Compare: byArrival(cmp.Compare[P]), placer: o, layered: layeredStableLeast[V, P]{o}}
}

// Custom returns the order of compare, or its reverse.
func Custom[V, P any](compare func(a, b P) int, maxFirst bool) Order[V, P] {
	o := orderFunc[V, P]{compare: compare}
	if maxFirst {
		o.flip, compare = -1, reversed(compare)
	}
	return Order[V, P]{
		Compare: compare, maxFirst: maxFirst, callsOut: true, placer: o,
		binary: binaryFunc[V, P]{o}, layered: layeredFunc[V, P]{o}, linker: linkerFunc[V, P]{o},
	}
}

// CustomStable is [Custom] with ties broken by arrival.
func CustomStable[V, P any](compare func(a, b P) int, maxFirst bool) Order[V, Stamped[P]] {
	if maxFirst {
		compare = reversed(compare)
	}
	return Custom[V](byArrival(compare), false)
}

func reversed[P any](compare func(a, b P) int) func(a, b P) int {
	return func(a, b P) int { return compare(b, a) }
}

func byArrival[P any](compare func(a, b P) int) func(a, b Stamped[P]) int {
	return func(a, b Stamped[P]) int {
		if c := compare(a.Priority, b.Priority); c != 0 {
			return c
		}
		return cmp.Compare(a.Arrival, b.Arrival)
	}
}

// mustMatch panics if two heaps that are about to meld run opposite ways.
// Comparators cannot be compared, so it can prove nothing else.
func (o *Order[V, P]) mustMatch(other *Order[V, P]) {
	if o.callsOut == other.callsOut && o.maxFirst != other.maxFirst {
		panic("heaps: Meld of heaps in opposite orders: only one has WithMaxFirst")
	}
}

// Each type below says whether a leaves strictly before b, and whether a
// comparison is cheap: a few instructions that cannot panic, and so worth
// making needlessly to save a branch.

type orderFunc[V, P any] struct {
	compare func(a, b P) int
	flip    int // 0, or -1 to turn c < 0 into c > 0 with no second call
}

func (o orderFunc[V, P]) before(a, b P) bool { return o.compare(a, b)^o.flip < o.flip }
func (orderFunc[V, P]) cheap() bool          { return false }

// NaN is least, as in cmp.Less. The test for it comes first, where it is well
// predicted, and compiles to nothing for other types.

type orderLeast[V any, P cmp.Ordered] struct{ numeric bool }

func (orderLeast[V, P]) before(a, b P) bool { return b == b && !(a >= b) }
func (o orderLeast[V, P]) cheap() bool      { return o.numeric }

type orderGreatest[V any, P cmp.Ordered] struct{ numeric bool }

func (orderGreatest[V, P]) before(a, b P) bool { return a == a && !(b >= a) }
func (o orderGreatest[V, P]) cheap() bool      { return o.numeric }

// In a stable order the arrivals decide unless the priorities do. Adding the
// three answers as bits keeps frequent ties from costing mispredicted branches.

type orderStableLeast[V any, P cmp.Ordered] struct{ numeric bool }

func (orderStableLeast[V, P]) before(a, b Stamped[P]) bool {
	x, y := a.Priority, b.Priority
	return bit(x < y || x != x && y == y)+bit(a.Arrival < b.Arrival) > bit(y < x || y != y && x == x)
}
func (o orderStableLeast[V, P]) cheap() bool { return o.numeric }

type orderStableGreatest[V any, P cmp.Ordered] struct{ numeric bool }

func (orderStableGreatest[V, P]) before(a, b Stamped[P]) bool {
	x, y := b.Priority, a.Priority
	return bit(x < y || x != x && y == y)+bit(a.Arrival < b.Arrival) > bit(y < x || y != y && x == x)
}
func (o orderStableGreatest[V, P]) cheap() bool { return o.numeric }

func isNumeric[P cmp.Ordered]() bool { return reflect.TypeFor[P]().Kind() != reflect.String }
