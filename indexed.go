package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/engine/tickets"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/inline"
)

// Indexed is a priority queue whose entries you can change or cancel later. Push returns a
// [Ticket], which you keep where container/heap would have you keep an index. If your values have a
// key already, [Keyed] needs no ticket, but is slower.
//
// An entry is a value and its priority. The first entry is the one with the least priority, or with
// [WithMaxFirst] the greatest. Equal priorities leave in the order in which they arrived.
//
// Order of arrival is the worst order for A*, which then expands every cell of an open grid. Break
// the ties yourself, as the [A* example] on [Quick] does.
//
// Make one with [NewIndexed] or [NewIndexedFunc].
//
// Its peak size is the most entries that it has held since it was last empty or shrunk. In O(log n)
// below, n is the peak size. It keeps its storage until you call [Indexed.Shrink].
//
// It holds at most 2^30 entries, or 2^26 on a 32-bit machine. Beside its value, its priority and
// any padding, an entry takes 34 bytes, or 28 if the priorities are strings or have a comparator.
//
// [A* example]: https://pkg.go.dev/github.com/heaps/heaps#example-Quick-AStar
type Indexed[V, P any] struct {
	_       noCopy
	entries tickets.Queue[V, P]
}

// A Ticket names one entry of an [Indexed] queue. Tickets are comparable, hold no pointer, and take
// at most 16 bytes.
//
// A method returns false and changes nothing if it is given the zero Ticket, a ticket whose entry
// has left, or a ticket from another queue. Each queue numbers its tickets from a random 63-bit
// start, so it mistakes a foreign ticket for its own about once in 2^63 tries.
type Ticket struct {
	serial uint64
	slot   int32
}

// NewIndexed returns an empty queue that orders priorities as [cmp.Compare] does. It takes O(1).
func NewIndexed[V any, P cmp.Ordered](opts ...Option) *Indexed[V, P] {
	q := new(Indexed[V, P])
	inline.Inner(func() {
		c := new(config).apply(opts)
		winners.InitOrdered(&q.entries.Queue, c.flip(), c.bothEnds, c.capacity)
		tickets.Start(&q.entries)
	})
	return q
}

// NewIndexedFunc returns an empty queue whose priorities are in the order of compare. That returns
// a negative number when a is less than b, as [time.Time.Compare] does. NewIndexedFunc takes O(1),
// and panics if compare is nil.
func NewIndexedFunc[V, P any](compare func(a, b P) int, opts ...Option) *Indexed[V, P] {
	q := new(Indexed[V, P])
	inline.Inner(func() {
		c := new(config).apply(opts)
		winners.InitFunc(&q.entries.Queue, comparing(c, compare), c.bothEnds, c.capacity)
		tickets.Start(&q.entries)
	})
	return q
}

// Len returns the number of entries, in O(1).
func (q *Indexed[V, P]) Len() int { return q.entries.Len }

// Push adds v with priority p, and returns its ticket. It takes amortised O(log n),
// and O(1) on average for random priorities.
func (q *Indexed[V, P]) Push(v V, p P) Ticket {
	panicIf(!q.entries.Made, zeroIndexed)
	slot, serial := q.entries.Push(v, p)
	return Ticket{serial, slot}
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

// Update gives the priority p to the entry that t names, in O(log n). It returns false if there is
// no such entry. The entry keeps its ticket. Among equal priorities, it counts as having just
// arrived.
func (q *Indexed[V, P]) Update(t Ticket, p P) bool {
	slot := q.entries.Find(t.slot, t.serial)
	if slot < 0 {
		return false
	}
	q.entries.Set(slot, p)
	return true
}

// Promote is Update, but only if p leaves strictly before the entry's present priority, as
// Dijkstra's algorithm needs. It reports whether it changed the entry. It takes O(log n) if it did,
// and O(1) otherwise.
func (q *Indexed[V, P]) Promote(t Ticket, p P) bool {
	slot := q.entries.Find(t.slot, t.serial)
	return slot >= 0 && q.entries.Promote(slot, p)
}

// Remove removes and returns the entry that t names, or false if there is none,
// in O(log n).
func (q *Indexed[V, P]) Remove(t Ticket) (v V, p P, ok bool) {
	slot := q.entries.Find(t.slot, t.serial)
	if slot < 0 {
		return v, p, false
	}
	v, p = q.entries.Remove(slot)
	return v, p, true
}

// Peek returns the first entry, or false if there is none, in O(1).
func (q *Indexed[V, P]) Peek() (v V, p P, ok bool) { return q.entries.Peek(winners.First) }

// First returns the ticket of the first entry, or the zero Ticket if there is none, in O(1). Pass
// it to Update to reschedule a repeating timer without popping it.
func (q *Indexed[V, P]) First() Ticket {
	if q.entries.Len == 0 {
		return Ticket{}
	}
	slot, serial := tickets.Ticket(&q.entries, q.entries.Winner(winners.First))
	return Ticket{serial, slot}
}

// Pop removes and returns the first entry, or false if there is none, in O(log n).
func (q *Indexed[V, P]) Pop() (v V, p P, ok bool) { return q.entries.Pop(winners.First) }

// PeekLast returns the entry that would leave last, or false if there is none, in O(1). Among equal
// priorities, that is the newest. It panics unless the queue was made [WithBothEnds].
func (q *Indexed[V, P]) PeekLast() (V, P, bool) {
	panicIf(!q.entries.BothEnds, noLastEntry)
	return q.entries.Peek(winners.Last)
}

// PopLast removes and returns the entry that PeekLast would return, in O(log n). It panics unless
// the queue was made [WithBothEnds].
func (q *Indexed[V, P]) PopLast() (V, P, bool) {
	panicIf(!q.entries.BothEnds, noLastEntry)
	return q.entries.Pop(winners.Last)
}

// All returns an iterator over the entries, in no particular order. Each takes O(1), or up to O(log
// n) once most entries have left.
//
// If the loop changes the queue, the iteration stops early, with no error. To change every
// priority, call [Indexed.UpdateFunc]. To remove entries, call [Indexed.DeleteFunc] or
// [Indexed.Drain]. For any other change, loop over a copy from [Indexed.Clone].
func (q *Indexed[V, P]) All() iter.Seq2[V, P] { return winners.All(&q.entries.Queue) }

// Sorted returns an iterator over the entries, in order. It leaves the queue as it is. The first m
// take O(m log n) time and memory.
//
// If the loop changes the queue, the iteration stops early, with no error. To change every
// priority, call [Indexed.UpdateFunc]. To remove entries, call [Indexed.DeleteFunc] or
// [Indexed.Drain]. For any other change, loop over a copy from [Indexed.Clone].
func (q *Indexed[V, P]) Sorted() iter.Seq2[V, P] {
	return winners.Sorted(&q.entries.Queue, winners.First)
}

// Drain returns an iterator that calls Pop until the queue is empty. The loop may change the queue,
// and then sees what it pushes.
//
// A break leaves the rest in the queue, but the entry at which the loop breaks has been popped
// already. To look at an entry before you take it, use Peek.
func (q *Indexed[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each entry. It panics if del changes the queue.
func (q *Indexed[V, P]) DeleteFunc(del func(V, P) bool) int {
	panicIf(del == nil, nilPredicate)
	return tickets.DeleteFunc(&q.entries, del)
}

// UpdateFunc gives every entry a new priority, in O(n) for all. It calls priority once for each
// entry, in no particular order, with the value and the old priority. Tickets stay valid. Equal
// priorities still leave in the order in which their entries last arrived.
//
// It panics if priority is nil, or changes the queue. After any panic the queue is valid and holds
// every entry, each with its old priority or its new one.
func (q *Indexed[V, P]) UpdateFunc(priority func(V, P) P) {
	panicIf(priority == nil, nilPriority)
	winners.UpdateFunc(&q.entries.Queue, priority)
}

// Reorder restores the order in O(n). It is for a queue with a comparator: call it after you have
// changed what the priorities point to, or something else that the comparator reads. Tickets stay
// valid. To give the entries new priorities, call [Indexed.UpdateFunc].
func (q *Indexed[V, P]) Reorder() { winners.Reorder(&q.entries.Queue) }

// Clone returns an independent copy with the same order. The tickets issued so far work in the copy
// too, so it takes time and memory in proportion to the peak size. Values and priorities are copied
// by assignment.
func (q *Indexed[V, P]) Clone() *Indexed[V, P] {
	return &Indexed[V, P]{entries: tickets.Clone(&q.entries)}
}

// Clear removes every entry in amortised O(n), and keeps the storage.
func (q *Indexed[V, P]) Clear() { tickets.Clear(&q.entries) }

// Grow makes room for n more entries. If it must allocate, it takes O(Len+n). It panics if n is
// negative, or beyond the limit that [Indexed] gives.
func (q *Indexed[V, P]) Grow(n int) {
	panicIf(!q.entries.Made, zeroIndexed)
	winners.Grow(&q.entries.Queue, "Grow", n)
}

// Shrink frees the storage that holds no entry. It takes O(n), leaves O(n) memory, and keeps every
// ticket valid.
//
// It moves entries if that saves memory. Using the ticket of a moved entry then costs a look-up in
// a table. The table takes 12 bytes for each moved entry, until the last moved entry is removed.
func (q *Indexed[V, P]) Shrink() {
	if q.entries.Made {
		tickets.Shrink(&q.entries)
	}
}
