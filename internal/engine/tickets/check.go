package tickets

import (
	"errors"

	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/invariant"
)

// Check returns a broken invariant of q, if any.
func Check[V, P any](q *Queue[V, P]) error {
	var check invariant.Checker
	check.Require(q.serial%2 == 0, "the serial is odd")
	moved := 0
	for slot := range q.Slots {
		origin, serial := Ticket(q, slot)
		if int(origin) != slot {
			moved++
		}
		check.Require(q.Find(origin, serial) == slot, "a ticket does not lead to its entry")
	}
	check.Require(moved == q.moved && (moved == 0) == (q.moves == nil), "the moves are miscounted, or kept too long")
	return errors.Join(check.Err, winners.Check(&q.Queue))
}
