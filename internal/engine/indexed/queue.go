package indexed

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// MaxLen keeps slots and positions within 31 bits, and on a 32-bit machine the
// storage within memory and a child's position within an int.
const MaxLen = min(1<<30, math.MaxInt/32+1)

// A Slot holds a value. The zero Slot is vacant.
type Slot[V any] struct {
	Value V
	Tag   uint64 // never 0
}

// A Queue holds values in slots, and their priorities in a heap. The zero Queue is
// empty, has a nil Core, and cannot grow.
type Queue[V, P any] struct {
	// Only one of the two is in use.
	plain  heap[P]
	stable heap[order.Stamped[P]]
	clock  order.Clock
	records
	Slots  []Slot[V]
	vacant int32 // the first vacant slot, or len(Slots)
}

// NewOrdered returns an empty queue in the order of [cmp.Compare].
func NewOrdered[V any, P cmp.Ordered](flip int, stable bool) (q Queue[V, P]) {
	if q.clock = order.NewClock(flip); stable {
		q.stable, q.records = newHeapStableOrdered(order.StableOrdered[P]{Flip: flip})
	} else {
		q.plain, q.records = newHeapOrdered(order.Ordered[P]{Flip: flip})
	}
	return q
}

// NewFunc returns an empty queue in the order of compare.
func NewFunc[V, P any](compare func(a, b P) int, flip int, stable bool) (q Queue[V, P]) {
	if q.clock = order.NewClock(flip); stable {
		q.stable, q.records = newHeapStableFunc(order.StableFunc[P]{Compare: compare, Flip: flip})
	} else {
		q.plain, q.records = newHeapFunc(order.Func[P]{Compare: compare, Flip: flip})
	}
	return q
}

// Len returns the number of entries.
func (q *Queue[V, P]) Len() int {
	switch {
	case q.plain.items != nil:
		return len(*q.plain.items)
	case q.stable.items != nil:
		return len(*q.stable.items)
	}
	return 0
}

// At returns the slot and the priority at a position. The first is 0.
func (q *Queue[V, P]) At(position int) (slot int32, p P) {
	if q.plain.items != nil {
		e := &(*q.plain.items)[position]
		return e.Value, e.Priority
	}
	e := &(*q.stable.items)[position]
	return e.Value, e.Priority.Priority
}

// Entry returns the value and the priority at a position.
func (q *Queue[V, P]) Entry(position int) (V, P) {
	slot, p := q.At(position)
	return q.Slots[slot].Value, p
}

// Holds reports whether any number is a held slot with that tag.
func (q *Queue[V, P]) Holds(slot int32, tag uint64) bool {
	return uint(slot) < uint(len(q.Slots)) && q.Slots[slot].Tag == tag && tag != 0
}

// Position returns where the entry of a held slot is.
func (q *Queue[V, P]) Position(slot int32) int { return int((*q.at)[slot]) }

// Priority returns that of a held slot. It gives false only to a comparator that
// asks about an entry that DeleteFunc is removing.
func (q *Queue[V, P]) Priority(slot int32) (none P, ok bool) {
	if position := q.Position(slot); position < q.Len() {
		if found, p := q.At(position); found == slot {
			return p, true
		}
	}
	return none, false
}

// Add adds an entry, and returns its slot.
func (q *Queue[V, P]) Add(value V, tag uint64, p P) int32 {
	slot := q.vacant
	if int(slot) == len(q.Slots) {
		q.addSlot()
	}
	next := (*q.at)[slot]
	if q.plain.engine != nil {
		n := len(*q.plain.items)
		q.plain.engine.place(n, n+1, slot, p)
	} else {
		n := len(*q.stable.items)
		q.stable.engine.place(n, n+1, slot, order.Stamped[P]{Priority: p, Stamp: q.clock.Tick()})
	}
	q.Slots[slot], q.vacant = Slot[V]{value, tag}, next
	return slot
}

// addSlot adds a vacant slot, when there is none.
func (q *Queue[V, P]) addSlot() {
	if q.vacant == MaxLen {
		panic(fmt.Sprintf("heaps: the queue is full: it holds at most %d entries", MaxLen))
	}
	q.Core.Guard.Reshape()
	q.Slots, *q.at = append(q.Slots, Slot[V]{}), append(*q.at, q.vacant+1)
}

// Set gives p to a held slot.
func (q *Queue[V, P]) Set(slot int32, p P) {
	if q.plain.engine != nil {
		q.plain.engine.place(q.Position(slot), len(*q.plain.items), slot, p)
	} else {
		q.stable.engine.place(q.Position(slot), len(*q.stable.items), slot, order.Stamped[P]{Priority: p, Stamp: q.clock.Tick()})
	}
}

// Promote is Set, but only if p leaves strictly before the slot's priority. A new stamp
// loses a tie.
func (q *Queue[V, P]) Promote(slot int32, p P) bool {
	if q.plain.engine != nil {
		return q.plain.engine.promote(q.Position(slot), p)
	}
	return q.stable.engine.promote(q.Position(slot), order.Stamped[P]{Priority: p, Stamp: q.clock.Tick()})
}

// Take removes the entry at a position, and returns it with the slot that it had.
func (q *Queue[V, P]) Take(position int) (slot int32, s Slot[V], p P) {
	if q.plain.engine != nil {
		slot, p = take(&q.plain, q.Core, position)
	} else {
		var stamped order.Stamped[P]
		slot, stamped = take(&q.stable, q.Core, position)
		p = stamped.Priority
	}
	return slot, q.vacate(slot), p
}

// take puts the last entry in place of the one at a position.
func take[P any](h *heap[P], core *array.Core, position int) (int32, P) {
	items := *h.items
	last := len(items) - 1
	gone := items[:position+1][position] // past the end only in DeleteFunc, which refuses changes
	if position >= last {
		core.Guard.Change()
	} else {
		h.engine.place(position, last, items[last].Value, items[last].Priority)
	}
	items[last], *h.items = sift.Entry[int32, P]{}, (*h.items)[:last]
	return gone.Value, gone.Priority
}

func (q *Queue[V, P]) vacate(slot int32) Slot[V] {
	s := q.Slots[slot]
	q.Slots[slot], (*q.at)[slot], q.vacant = Slot[V]{}, q.vacant, slot
	return s
}

// DeleteFunc removes the entries that match, and counts them. It tells left, if that
// is not nil, each slot that it vacates and its tag.
func (q *Queue[V, P]) DeleteFunc(del func(V, P) bool, left func(slot int32, tag uint64)) int {
	return q.Core.Delete(func(position int) bool { return del(q.Entry(position)) }, func(position int) {
		slot := *q.slotAt(position)
		if s := q.vacate(slot); left != nil {
			left(slot, s.Tag)
		}
	})
}

// slotAt returns the slot of the entry at a position, which may be past the end.
func (q *Queue[V, P]) slotAt(position int) *int32 {
	if q.plain.items != nil {
		return &(*q.plain.items)[:position+1][position].Value
	}
	return &(*q.stable.items)[:position+1][position].Value
}

// Clear removes every entry in O(n), and keeps the storage.
func (q *Queue[V, P]) Clear() {
	n := q.Len()
	if n == 0 {
		return
	}
	q.Core.Guard.Change()
	for position := range n {
		slot, _ := q.At(position)
		q.Slots[slot] = Slot[V]{}
	}
	q.Slots, *q.at, q.vacant = q.Slots[:0], (*q.at)[:0], 0
	q.Core.Clear()
}

// Grow makes room for n more entries.
func (q *Queue[V, P]) Grow(operation string, n int) {
	if n > MaxLen-q.Len() {
		panic(fmt.Sprintf("heaps: %s(%d): that capacity is too large: the queue holds at most %d entries", operation, n, MaxLen))
	}
	q.Core.Grow(n)
	more := max(0, q.Len()+n-len(q.Slots))
	q.Slots, *q.at = slices.Grow(q.Slots, more), slices.Grow(*q.at, more)
}

// Share returns a queue with a guard of its own, and q's storage. The caller must
// move it to new storage, with [Queue.Detach] or [Queue.Compact].
func (q *Queue[V, P]) Share() Queue[V, P] {
	c := *q
	switch {
	case q.plain.engine != nil:
		c.plain, c.records = q.plain.engine.empty()
		*c.plain.items, *c.at = *q.plain.items, *q.at
	case q.stable.engine != nil:
		c.stable, c.records = q.stable.engine.empty()
		*c.stable.items, *c.at = *q.stable.items, *q.at
	}
	return c
}

// Detach moves to new storage in which each entry keeps its slot, in O(len(Slots)).
func (q *Queue[V, P]) Detach() {
	if q.Core != nil {
		q.Core.Detach()
		q.Slots, *q.at = append([]Slot[V](nil), q.Slots...), append([]int32(nil), *q.at...)
	}
}

// Compact moves to new storage that fits, or holds capacity entries if that is more, in
// O(n) plus any capacity. The entries in slots from n on move to the vacant ones below.
// The old Slots are left as they were.
func (q *Queue[V, P]) Compact(capacity int) {
	n, old := q.Len(), q.Slots
	capacity = max(capacity, n)
	q.Core.Reallocate(capacity)
	q.Slots, *q.at, q.vacant = make([]Slot[V], n, capacity), make([]int32, n, capacity), int32(n)
	for position := range n {
		if slot := *q.slotAt(position); int(slot) < n {
			q.Slots[slot], (*q.at)[slot] = old[slot], int32(position)
		}
	}
	free := int32(0)
	for position := range n {
		if slot := q.slotAt(position); int(*slot) >= n {
			for q.Slots[free].Tag != 0 {
				free++
			}
			q.Slots[free], (*q.at)[free], *slot = old[*slot], int32(position), free
		}
	}
}
