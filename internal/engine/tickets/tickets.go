// Package tickets finds the entries of a [winners.Queue] by slot and serial number, even
// after Shrink has moved them.
//
// A serial is even. It is the label of an entry that has moved, and with 1 added, of one
// that is still in the slot that its ticket names.
//
// An emptied Queue differs from a new one in its serial, which counts on, so that no old ticket
// names a new entry.
package tickets

import (
	"math/rand/v2"

	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/inline"
)

// A Queue labels its entries. The zero Queue is empty, and must not grow.
type Queue[V, P any] struct {
	winners.Queue[V, P, uint64]
	serial uint64 // the last one issued
	moves  moves
	moved  int // the entries that moves still leads to
}

// firstSerial returns the serial of a new Queue. It is one of 2^63, at random.
func firstSerial() uint64 { return rand.Uint64() &^ 1 }

// Start readies a Queue that has its order.
func Start[V, P any](q *Queue[V, P]) { q.serial = firstSerial() }

// Push adds an entry, and returns what its ticket must hold.
func (q *Queue[V, P]) Push(v V, p P) (slot int32, serial uint64) {
	inline.Middle(func() {
		serial = q.serial + 2
		slot = int32(q.Add(unmoved(serial), v, p))
		q.serial = serial
	})
	return slot, serial
}

// unmoved returns the label of an entry that has not moved. It is never 0.
func unmoved[S ~uint64](serial S) S { return serial | 1 }

// Find returns the slot of a ticket's entry, or -1 if it has left.
func (q *Queue[V, P]) Find(issued int32, serial uint64) (slot int) {
	inline.Inner(func() {
		slot = int(issued)
		if uint(slot) >= uint(len(q.Entries)) || q.Entries[slot].Label != unmoved(serial) {
			slot = findMoved(q, issued, serial)
		}
	})
	return slot
}

// findMoved is Find for an entry that is not in the slot that its ticket names.
func findMoved[V, P any](q *Queue[V, P], slot int32, serial uint64) int {
	if q.moves == nil {
		return -1
	}
	found := *q.moves.cell(serial, func(m move) bool {
		return m.from == slot && int(m.to) < len(q.Entries) && q.Entries[m.to].Label == serial
	})
	if found == (move{}) {
		return -1
	}
	return int(found.to)
}

// Ticket returns what was issued for the entry in a slot.
func Ticket[V, P any](q *Queue[V, P], slot int) (int32, uint64) {
	label := q.Entries[slot].Label
	if label&1 == 0 {
		return q.moves.cell(label, func(m move) bool { return int(m.to) == slot }).from, label
	}
	return int32(slot), label &^ 1
}

// Pop removes and returns the entry at an end, if there is one.
func (q *Queue[V, P]) Pop(end winners.End) (v V, p P, ok bool) {
	if q.Len == 0 {
		return v, p, false
	}
	v, p = q.Remove(q.Winner(end))
	return v, p, true
}

// Remove removes and returns the entry in a slot.
func (q *Queue[V, P]) Remove(slot int) (v V, p P) {
	inline.Middle(func() {
		var label uint64
		label, v, p = q.Take(slot)
		q.left(label)
	})
	return v, p
}

// DeleteFunc removes the entries that match, and counts them.
func DeleteFunc[V, P any](q *Queue[V, P], del func(V, P) bool) int {
	return winners.Delete(&q.Queue, winners.Pick(&q.Queue, del), func(_ int, label uint64) { q.left(label) })
}

// left follows the departure of an entry. The moves go with the last that needs them.
func (q *Queue[V, P]) left(label uint64) {
	if label&1 == 0 {
		q.moved--
		if q.moved == 0 {
			q.moves = nil
		}
	}
}

// Clear removes every entry.
func Clear[V, P any](q *Queue[V, P]) {
	winners.Clear(&q.Queue)
	q.moves = nil
	q.moved = 0
}

// Clone returns a copy that honours the tickets issued so far, and no later one.
func Clone[V, P any](q *Queue[V, P]) Queue[V, P] {
	return Queue[V, P]{winners.CloneKeepingSlots(&q.Queue), firstSerial(), q.moves, q.moved}
}

// Shrink packs q if that saves more than the moves would take. Otherwise no entry moves.
func Shrink[V, P any](q *Queue[V, P]) {
	if !worthPacking(q.Len, q.Reach(), winners.SlotBytes(&q.Queue)) {
		winners.Resize(&q.Queue, q.Reach())
		return
	}
	origins, moved := make([]int32, 0, q.Len), 0
	for slot := range q.Slots {
		origin, _ := Ticket(q, slot)
		if int(origin) != len(origins) {
			moved++
		}
		origins = append(origins, origin)
	}
	winners.Shrink(&q.Queue)
	q.moves = newMoves(moved)
	q.moved = moved
	for slot, origin := range origins {
		label := &q.Entries[slot].Label
		*label = unmoved(*label)
		if int(origin) != slot {
			*label--
			q.moves.add(*label, move{origin, int32(slot)})
		}
	}
}

// worthPacking allows for the allocator, which rounds each of a few arrays up by as much
// as a quarter, or a page.
func worthPacking(n, reach, slotBytes int) bool {
	const moveBytes, pages = 16, 5 * 8 << 10
	saved, kept := int64(reach-n)*int64(slotBytes), int64(n)*int64(slotBytes)
	return saved > int64(n)*moveBytes+min(kept/4, pages)+256
}
