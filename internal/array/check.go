package array

import (
	"reflect"

	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/sizing"
)

// Checker returns a checker of c's positions, which has checked the guard.
func Checker(c *Core) *invariant.Checker {
	check := &invariant.Checker{Before: c.Before}
	c.Guard.Check(check)
	return check
}

// CheckSpare returns an error if a slot just past the last entry keeps anything alive.
func CheckSpare(c *Core) error {
	var check invariant.Checker
	items := reflect.ValueOf(c.Positions).Elem().FieldByName("Items")
	end := min(items.Cap(), items.Len()+4)
	for i, spare := items.Len(), items.Slice(0, end); i < end; i++ {
		check.Require(spare.Index(i).IsZero() || !sizing.HasPointers(c.entry), "a spare slot is not zeroed")
	}
	return check.Err
}
