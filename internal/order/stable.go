package order

import "cmp"

// Stamped is a priority whose ties go by its stamp. No two stamps are equal.
type Stamped[P any] struct {
	Priority P
	Stamp    uint64
}

// A Clock stamps arrivals. For greatest first it runs backward, so that the
// earlier arrival leaves first in either direction.
type Clock = clock[struct{}]

type clock[_ any] struct{ now, step uint64 }

// NewClock returns a Clock for an order with the given Flip.
func NewClock(flip int) Clock { return Clock{step: uint64(1 - 2*flip)} }

// Tick returns the next stamp.
func (c *clock[_]) Tick() uint64 {
	c.now += c.step
	return c.now
}

// StableFunc is [Func] for stamped priorities.
type StableFunc[P any] Func[P]

// Before reports whether a leaves strictly before b. It asks only whether the
// one with the greater stamp is less.
func (o StableFunc[P]) Before(a, b Stamped[P]) bool {
	x, y, swapped := a.Priority, b.Priority, a.Stamp < b.Stamp
	if swapped {
		x, y = y, x
	}
	return o.Compare(x, y) < 0 != swapped != (o.Flip != 0)
}

// Pick returns even for a, or even+1 for b.
func (o StableFunc[P]) Pick(even int, a, b Stamped[P]) int { return even + Bit(o.Before(b, a)) }

// StableOrdered is [Ordered] for stamped priorities. The stamps decide unless the
// priorities do. Adding the three answers as bits keeps frequent ties from costing
// mispredicted branches.
type StableOrdered[P cmp.Ordered] struct{ Flip int }

// Before reports whether a leaves strictly before b.
func (o StableOrdered[P]) Before(a, b Stamped[P]) bool {
	x, y := a.Priority, b.Priority
	return Bit(y == y && !(x >= y))+Bit(a.Stamp < b.Stamp) > Bit(x == x && !(y >= x)) != (o.Flip != 0)
}

// Pick returns even for a, or even+1 for b.
func (o StableOrdered[P]) Pick(even int, a, b Stamped[P]) int {
	x, y := b.Priority, a.Priority
	return even ^ o.Flip ^ Bit(Bit(y == y && !(x >= y))+Bit(b.Stamp < a.Stamp) > Bit(x == x && !(y >= x)))
}
