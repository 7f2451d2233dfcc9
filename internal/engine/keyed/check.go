package keyed

import (
	"errors"

	"github.com/heaps/heaps/internal/engine/indexed"
	"github.com/heaps/heaps/internal/invariant"
)

// Check returns a broken invariant of q, if any.
func Check[K comparable, P any](q *Queue[K, P]) error {
	var check invariant.Checker
	linked := 0
	for _, c := range q.cells {
		if c != (cell{}) {
			linked++
		}
	}
	check.Require(linked == q.Entries.Len(), "the table and the heap differ in size")
	check.Require(2*linked <= len(q.cells), "the table is over half full")
	for slot, s := range q.Entries.Slots {
		if s.Tag != 0 {
			c, ok := q.find(s.Value)
			check.Require(ok && c == cell{uint32(s.Tag), int32(slot)}, "a key does not lead to its slot")
		}
	}
	return errors.Join(check.Err, indexed.Check(&q.Entries))
}
