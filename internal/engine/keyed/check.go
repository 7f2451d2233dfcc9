package keyed

import (
	"errors"

	"github.com/heaps/heaps/internal/engine/winners"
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
	check.Require(linked == q.Len, "the table and the heap differ in size")
	check.Require(2*linked <= len(q.cells), "the table is over half full")
	check.Require(!q.oversizedFor(q.Len), "the table has outlived its keys")
	check.Require(2*q.capacity <= len(q.cells), "the table has lost the room that was asked for")
	for slot := range q.Slots {
		c, ok := q.find(q.Entries[slot].Value)
		check.Require(ok && c == cell{q.Entries[slot].Label, int32(slot)}, "a key does not lead to its slot")
	}
	return errors.Join(check.Err, winners.Check(&q.Queue))
}
