package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/engine/tickets"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/sift"
)

// Indexed is a priority queue whose entries can be read, changed and cancelled by
// [Ticket]. It replaces container/heap's index field, Fix and Remove, and hashes
// nothing. The least priority is first, or with [WithMaxFirst] the greatest. Equal
// priorities leave in the order of their arrival.
//
// It is a tournament, in which no entry moves. Beside its value and priority, an entry
// takes 34 bytes, or 28 with a comparator or a string, and any padding. It keeps the
// storage of its greatest size until [Indexed.Shrink]. A logarithm in the costs below is of
// its greatest size since it was last empty or shrunk. It holds at most 2^30 entries, or
// 2^26 on a 32-bit machine.
//
// Make one with [NewIndexed] or [NewIndexedFunc].
type Indexed[V, P any] struct {
	_       noCopy
	entries tickets.Queue[V, P]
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

// NewIndexed returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewIndexed[V any, P cmp.Ordered](opts ...Option) *Indexed[V, P] {
	c, q := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()), new(Indexed[V, P])
	winners.InitOrdered(&q.entries.Queue, c.flip(), c.bothEnds)
	tickets.Init(&q.entries, c.capacity)
	return q
}

// NewIndexedFunc is [NewIndexed] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewIndexedFunc[V, P any](compare func(a, b P) int, opts ...Option) *Indexed[V, P] {
	c, q := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).comparing(compare == nil), new(Indexed[V, P])
	winners.InitFunc(&q.entries.Queue, compare, c.flip(), c.bothEnds)
	tickets.Init(&q.entries, c.capacity)
	return q
}

// Len returns the number of entries, in O(1).
func (q *Indexed[V, P]) Len() int { return q.entries.Len }

// Push adds v with priority p, and returns its ticket. It takes amortised O(log n),
// and O(1) on average for random priorities.
func (q *Indexed[V, P]) Push(v V, p P) Ticket {
	panicIf(!q.entries.Made, zeroIndexed)
	q.entries.Serial += 2
	serial := q.entries.Serial
	return Ticket{serial, int32(q.entries.Add(tickets.Unmoved(serial), v, p))}
}

// Get returns the entry that t names, or false if there is none, in O(1).
func (q *Indexed[V, P]) Get(t Ticket) (v V, p P, ok bool) {
	slot := q.entries.Find(t.slot, t.serial)
	if slot < 0 {
		return v, p, false
	}
	e := &q.entries.Entries[slot]
	return e.Value, e.Priority, true
}

// Update gives p to the entry that t names, or returns false if there is none, in
// O(log n). The entry is a new arrival, and keeps its ticket.
func (q *Indexed[V, P]) Update(t Ticket, p P) bool {
	slot := q.entries.Find(t.slot, t.serial)
	if slot < 0 {
		return false
	}
	q.entries.Set(slot, p)
	return true
}

// Promote is Update, but only if p leaves strictly before the entry's present priority,
// as in Dijkstra's algorithm. It reports whether it changed the entry. It takes O(log n),
// and O(1) if it does not.
func (q *Indexed[V, P]) Promote(t Ticket, p P) bool {
	slot := q.entries.Find(t.slot, t.serial)
	if slot < 0 {
		return false
	}
	return q.entries.Promote(slot, p)
}

// Remove removes and returns the entry that t names, or false if there is none,
// in O(log n).
func (q *Indexed[V, P]) Remove(t Ticket) (v V, p P, ok bool) {
	slot := q.entries.Find(t.slot, t.serial)
	if slot < 0 {
		return v, p, false
	}
	label, v, p := q.entries.Take(slot)
	q.entries.Left(label)
	return v, p, true
}

// Peek returns the first value and its priority, or false if there is none, in O(1).
func (q *Indexed[V, P]) Peek() (v V, p P, ok bool) { return q.entries.Peek(winners.First) }

// First returns the ticket of the entry that Peek gives, or the zero Ticket if there is
// none, in O(1). With Update, it reschedules a repeating timer where it is.
func (q *Indexed[V, P]) First() Ticket {
	if q.entries.Len == 0 {
		return Ticket{}
	}
	slot, serial := tickets.Ticket(&q.entries, q.entries.Winner(winners.First))
	return Ticket{serial, slot}
}

// Pop removes and returns the first value and its priority, or false if there is
// none, in O(log n).
func (q *Indexed[V, P]) Pop() (v V, p P, ok bool) { return q.entries.Pop(winners.First) }

// PeekLast returns the entry that would leave last, or false if there is none, in O(1). Of
// ties, that is the latest arrival. It panics unless the queue was made [WithBothEnds].
func (q *Indexed[V, P]) PeekLast() (V, P, bool) {
	panicIf(!q.entries.BothEnds, noLastEntry)
	return q.entries.Peek(winners.Last)
}

// PopLast removes and returns what PeekLast would, in O(log n). It panics as that does.
func (q *Indexed[V, P]) PopLast() (V, P, bool) {
	panicIf(!q.entries.BothEnds, noLastEntry)
	return q.entries.Pop(winners.Last)
}

// All yields the values and their priorities in any order, in O(1) each, or up to O(log n)
// after most have left. Changing the queue ends the loop.
func (q *Indexed[V, P]) All() iter.Seq2[V, P] { return winners.All(&q.entries.Queue) }

// Sorted yields the values and their priorities in order, and leaves the queue as
// it is. The first m take O(m log n) time and memory. Changing the queue ends
// the loop.
func (q *Indexed[V, P]) Sorted() iter.Seq2[V, P] {
	return winners.Sorted(&q.entries.Queue, winners.First)
}

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it pushes. A break leaves the rest in the queue.
// The entry at which a loop breaks has been popped already: to look first, use Peek.
func (q *Indexed[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and counts them, in
// O(n). It calls del once for each entry, and panics if del changes the queue.
func (q *Indexed[V, P]) DeleteFunc(del func(V, P) bool) int {
	panicIf(del == nil, nilPredicate)
	return winners.Delete(&q.entries.Queue, winners.Pick(&q.entries.Queue, del), func(_ int, label uint64) { q.entries.Left(label) })
}

// UpdateFunc gives every entry a new priority, in O(n) for all. It calls priority once for each
// entry, in any order, with the old priority. Tickets are kept. No entry counts as a new arrival,
// so equal priorities still leave in the order in which they last arrived.
//
// It panics if priority is nil, or changes the queue. After any panic the queue is valid and holds
// every entry, each with its old priority or its new one.
func (q *Indexed[V, P]) UpdateFunc(priority func(V, P) P) {
	panicIf(priority == nil, nilPriority)
	winners.UpdateFunc(&q.entries.Queue, priority)
}

// Reorder restores the order in O(n), after any number of priorities, or the
// comparator's own state, changed in place. Tickets are kept.
func (q *Indexed[V, P]) Reorder() { winners.Reorder(&q.entries.Queue) }

// Clone returns an independent copy with the same order, which honours the tickets
// issued so far. It therefore takes O(m), where m is the most entries that the
// queue has held since it was last empty or shrunk. Values and priorities are copied by assignment.
func (q *Indexed[V, P]) Clone() *Indexed[V, P] {
	return &Indexed[V, P]{entries: tickets.Clone(&q.entries)}
}

// Clear removes every entry in amortised O(n), and keeps the storage.
func (q *Indexed[V, P]) Clear() { tickets.Clear(&q.entries) }

// Grow makes room for n more entries, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit on the queue's size.
func (q *Indexed[V, P]) Grow(n int) {
	panicIf(!q.entries.Made, zeroIndexed)
	winners.Grow(&q.entries.Queue, "Grow", n)
}

// Shrink gives back the storage that holds no entry, in O(n), and leaves O(n) memory.
// Every ticket is kept. An entry that it moves takes 12 bytes more until all such have left,
// and its ticket costs a look in a table. It moves none unless that saves memory.
func (q *Indexed[V, P]) Shrink() {
	if q.entries.Made {
		tickets.Shrink(&q.entries)
	}
}
