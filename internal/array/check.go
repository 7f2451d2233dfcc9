package array

import (
	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/sizing"
)

// Checker returns a checker of c's positions.
func Checker(c *Core) *invariant.Checker { return &invariant.Checker{Before: c.orderer.Before} }

// CheckSpare returns an error if a slot just past the last entry keeps anything alive.
func CheckSpare(c *Core) error {
	var check invariant.Checker
	items := c.items()
	end := min(items.Cap(), items.Len()+4)
	for i, spare := items.Len(), items.Slice(0, end); i < end; i++ {
		check.Require(spare.Index(i).IsZero() || !sizing.HasPointers(items.Type().Elem()), "a spare slot is not zeroed")
	}
	return check.Err
}
