package heaps

import (
	"cmp"
	"iter"
	"math/rand/v2"
	"reflect"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/indexed"
	"github.com/heaps/heaps/internal/sift"
)

// Indexed is a priority queue whose entries can be read, changed and cancelled by
// [Ticket]. It replaces container/heap's index field, Fix and Remove, and hashes
// nothing. The least priority is first, or with [WithMaxFirst] the greatest. Equal
// priorities leave in any order, unless it is made [WithStableTies].
//
// It keeps the storage of its greatest size until [Indexed.Shrink]. It holds at most
// 2^30 entries, or 2^26 on a 32-bit machine.
//
// Make one with [NewIndexed] or [NewIndexedFunc].
type Indexed[V, P any] struct {
	_       noCopy
	entries indexed.Queue[V, P] // a slot's tag is its ticket's serial
	serial  uint64              // the last one issued
	moved   indexed.Forwarding  // nil unless Shrink has moved an entry
}

// A Ticket names one entry of an [Indexed] queue. Tickets are comparable, hold no
// pointer, and take at most 16 bytes.
//
// The zero Ticket, one whose entry has left, and one of another queue give false
// and touch nothing. Each queue numbers its tickets from a random 63-bit start, so
// a foreign one is mistaken about once in 2^63 tries.
type Ticket struct {
	serial uint64
	slot   int32
}

// randomSerial leaves room for 2^63 tickets before a serial would be 0.
func randomSerial() uint64 { return rand.Uint64() >> 1 }

// NewIndexed returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewIndexed[V any, P cmp.Ordered](opts ...Option) *Indexed[V, P] {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]())
	return newIndexed(indexed.NewOrdered[V, P](c.flip(), c.stableTies), c.capacity)
}

// NewIndexedFunc is [NewIndexed] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewIndexedFunc[V, P any](compare func(a, b P) int, opts ...Option) *Indexed[V, P] {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).comparing(compare == nil)
	return newIndexed(indexed.NewFunc[V](compare, c.flip(), c.stableTies), c.capacity)
}

func newIndexed[V, P any](entries indexed.Queue[V, P], capacity int) *Indexed[V, P] {
	q := &Indexed[V, P]{entries: entries, serial: randomSerial()}
	q.entries.Grow("WithCapacity", capacity)
	return q
}

// Len returns the number of entries, in O(1).
func (q *Indexed[V, P]) Len() int { return q.entries.Len() }

// Push adds v with priority p, and returns its ticket. It takes amortised O(log n),
// and O(1) on average for random priorities.
func (q *Indexed[V, P]) Push(v V, p P) Ticket {
	if q.entries.Core == nil {
		panic(zeroIndexed)
	}
	q.serial++
	serial := q.serial
	return Ticket{serial, q.entries.Add(v, serial, p)}
}

// Get returns the entry that t names, or false if there is none, in O(1).
func (q *Indexed[V, P]) Get(t Ticket) (v V, p P, ok bool) {
	if slot := q.slotOf(t); q.entries.Holds(slot, t.serial) {
		if p, ok = q.entries.Priority(slot); ok {
			v = q.entries.Slots[slot].Value
		}
	}
	return v, p, ok
}

// Update gives p to the entry that t names, or returns false if there is none, in
// O(log n). With stable ties, the entry is a new arrival. It keeps its ticket.
func (q *Indexed[V, P]) Update(t Ticket, p P) bool {
	slot := q.slotOf(t)
	held := q.entries.Holds(slot, t.serial)
	if held {
		q.entries.Set(slot, p)
	}
	return held
}

// Promote is Update, but only if p leaves strictly before the entry's present priority,
// as in Dijkstra's algorithm. It reports whether it changed the entry. It takes O(log n),
// and O(1) if it does not.
func (q *Indexed[V, P]) Promote(t Ticket, p P) bool {
	slot := q.slotOf(t)
	return q.entries.Holds(slot, t.serial) && q.entries.Promote(slot, p)
}

// Remove removes and returns the entry that t names, or false if there is none,
// in O(log n).
func (q *Indexed[V, P]) Remove(t Ticket) (v V, p P, ok bool) {
	slot := q.slotOf(t)
	if !q.entries.Holds(slot, t.serial) {
		return v, p, false
	}
	_, s, p := q.entries.Take(q.entries.Position(slot))
	return s.Value, p, true
}

// Peek returns the first value and its priority, or false if there is none, in O(1).
func (q *Indexed[V, P]) Peek() (v V, p P, ok bool) {
	if ok = q.entries.Len() > 0; ok {
		v, p = q.entries.Entry(0)
	}
	return v, p, ok
}

// First returns the ticket of the entry that Peek gives, or the zero Ticket if there is
// none, in O(1). With Update, it reschedules a repeating timer where it is.
func (q *Indexed[V, P]) First() Ticket {
	if q.entries.Len() == 0 {
		return Ticket{}
	}
	slot, _ := q.entries.At(0)
	serial := q.entries.Slots[slot].Tag
	return Ticket{serial, q.moved.From(slot, serial)}
}

// Pop removes and returns the first value and its priority, or false if there is
// none, in O(log n).
func (q *Indexed[V, P]) Pop() (v V, p P, ok bool) {
	if q.entries.Len() == 0 {
		return v, p, false
	}
	_, s, p := q.entries.Take(0)
	return s.Value, p, true
}

// All yields the values and their priorities in any order, in O(1) each.
// Changing the queue ends the loop.
func (q *Indexed[V, P]) All() iter.Seq2[V, P] {
	return pairs(q.entries.Entry, q.entries.Core, (*array.Core).All)
}

// Sorted yields the values and their priorities in order, and leaves the queue as
// it is. The first m take O(m log m) time and O(m) memory. Changing the queue ends
// the loop.
func (q *Indexed[V, P]) Sorted() iter.Seq2[V, P] {
	return pairs(q.entries.Entry, q.entries.Core, (*array.Core).Sorted)
}

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it pushes. A break leaves the rest in the queue.
func (q *Indexed[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and counts them, in
// O(n). It calls del once for each entry, and panics if del changes the queue.
func (q *Indexed[V, P]) DeleteFunc(del func(V, P) bool) int {
	checkPredicate(del == nil)
	return q.entries.DeleteFunc(del, nil)
}

// Reorder restores the order in O(n), after any number of priorities, or the
// comparator's own state, changed in place. Tickets are kept.
func (q *Indexed[V, P]) Reorder() { q.entries.Core.Reorder() }

// Clone returns an independent copy with the same order, which honours the tickets
// issued so far. It therefore takes O(m), where m is the most entries that the
// queue has held since any Shrink. Values and priorities are copied by assignment.
func (q *Indexed[V, P]) Clone() *Indexed[V, P] {
	c := &Indexed[V, P]{entries: q.entries.Share(), serial: randomSerial(), moved: q.moved}
	c.entries.Detach()
	return c
}

// Clear removes every entry in O(n), and keeps the storage.
func (q *Indexed[V, P]) Clear() {
	q.entries.Clear()
	q.moved = nil
}

// Grow makes room for n more entries, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit on the queue's size.
func (q *Indexed[V, P]) Grow(n int) {
	if q.entries.Core == nil {
		panic(zeroIndexed)
	}
	q.entries.Grow("Grow", n)
}

// Shrink gives back the storage that holds no entry, in O(n), and leaves O(n) memory.
// Every ticket is kept. Until the next Clear, a ticket may then cost a look in a map.
func (q *Indexed[V, P]) Shrink() {
	if q.entries.Core != nil {
		q.moved = indexed.Shrink(&q.entries, q.moved)
	}
}

// slotOf returns where the entry that t names is, if it is anywhere.
func (q *Indexed[V, P]) slotOf(t Ticket) int32 {
	if q.moved != nil {
		return q.moved.To(t.slot, t.serial)
	}
	return t.slot
}
