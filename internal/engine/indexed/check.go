package indexed

import (
	"errors"
	"reflect"

	"github.com/heaps/heaps/internal/array"
)

// Check returns a broken invariant of q, if any.
func Check[V, P any](q *Queue[V, P]) error {
	c := array.Checker(q.Core)
	at, vacant := *q.at, 0
	c.Require(len(at) == len(q.Slots), "the slots and their positions differ in number")
	for position := range q.Len() {
		slot, _ := q.At(position)
		c.Require(int(at[slot]) == position && q.Slots[slot].Tag != 0, "a slot does not lead to its entry")
		c.Ordered((position-1)/4, position)
	}
	for slot := q.vacant; int(slot) < len(at) && vacant <= len(at); slot, vacant = at[slot], vacant+1 {
		c.Require(reflect.ValueOf(&q.Slots[slot]).Elem().IsZero(), "a vacant slot holds a value")
	}
	c.Require(q.Len()+vacant == len(q.Slots), "a slot is neither held nor vacant")
	if q.plain.items != nil {
		return errors.Join(c.Err, array.CheckSpare(q.Slots), array.CheckSpare(*q.plain.items))
	}
	return errors.Join(c.Err, array.CheckSpare(q.Slots), array.CheckSpare(*q.stable.items))
}
