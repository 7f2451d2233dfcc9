package array

import (
	"reflect"

	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/sizing"
)

// Checker returns a checker of c's positions.
func Checker(c *Core) *invariant.Checker { return &invariant.Checker{Before: c.orderer.Before} }

// CheckBinary returns a broken invariant of a heap with a [BinaryLayout], if any.
func CheckBinary(c *Core) error {
	check := Checker(c)
	check.Require(c.Top == 0, "Top is not 0")
	check.Binary(0, c.Len())
	return check.Err
}

// CheckSpare returns an error if a slot just past the end of s keeps anything alive.
func CheckSpare[E any](s []E) error {
	var check invariant.Checker
	spare := s[len(s):min(cap(s), len(s)+4)]
	for i := range spare {
		e := reflect.ValueOf(&spare[i]).Elem()
		check.Require(e.IsZero() || !sizing.HasPointers(e.Type()), "a spare slot is not zeroed")
	}
	return check.Err
}
