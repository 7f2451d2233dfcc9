// Package keyed finds the entries of an [indexed.Queue] by value, through a hash
// table. A slot's tag is its key's hash, so a sift hashes nothing.
package keyed

import (
	"hash/maphash"

	"github.com/heaps/heaps/internal/engine/indexed"
)

// A Queue holds distinct keys. The zero Queue is empty, and cannot grow.
type Queue[K comparable, P any] struct {
	Entries  indexed.Queue[K, P]
	cells    table
	seed     maphash.Seed
	capacity int // the room asked for, which is never given back
}

// small is the room for keys that is not worth giving back.
const small = 64

// New returns a Queue on entries, which must be empty.
func New[K comparable, P any](entries indexed.Queue[K, P], capacity int) Queue[K, P] {
	q := Queue[K, P]{Entries: entries, seed: maphash.MakeSeed(), capacity: capacity}
	if capacity > 0 {
		q.Entries.Grow("WithCapacity", capacity)
		q.cells = newTable(capacity)
	}
	return q
}

// find returns the slot of key, if it has one, and its hash.
func (q *Queue[K, P]) find(key K) (c cell, ok bool) {
	if q.Entries.Core == nil {
		return c, false
	}
	cells, hash := q.cells, uint32(hashOf(q.seed, key))|1<<31
	for i := cells.wrap(hash); uint(i) < uint(len(cells)) && cells[i].hash != 0; i = cells.wrap(i + 1) {
		if c = cells[i]; c.hash == hash && q.Entries.Slots[c.slot].Value == key {
			return c, true
		}
	}
	return cell{hash: hash}, false
}

// Get returns the priority of key.
func (q *Queue[K, P]) Get(key K) (p P, ok bool) {
	c, ok := q.find(key)
	if !ok {
		return p, false
	}
	return q.Entries.Priority(c.slot)
}

// Set adds key, or changes its priority.
func (q *Queue[K, P]) Set(key K, p P) {
	if c, held := q.find(key); held {
		q.Entries.Set(c.slot, p)
	} else {
		q.add(c, key, p)
	}
}

// Promote is Set, but only if key is absent or p leaves strictly before its priority.
func (q *Queue[K, P]) Promote(key K, p P) bool {
	c, held := q.find(key)
	if held {
		return q.Entries.Promote(c.slot, p)
	}
	q.add(c, key, p)
	return true
}

// add adds a key that find has missed.
func (q *Queue[K, P]) add(c cell, key K, p P) {
	if key != key {
		panic("heaps: a key that is not equal to itself, such as NaN, cannot be added")
	}
	c.slot = q.Entries.Add(key, uint64(c.hash), p)
	if slots := len(q.Entries.Slots); 2*slots > len(q.cells) {
		q.cells = q.cells.resized(slots)
	}
	q.cells.link(c)
}

// Delete removes key and returns its priority.
func (q *Queue[K, P]) Delete(key K) (p P, ok bool) {
	c, ok := q.find(key)
	if ok {
		_, p = q.Take(q.Entries.Position(c.slot))
	}
	return p, ok
}

// Take removes the key at a position.
func (q *Queue[K, P]) Take(position int) (K, P) {
	slot, s, p := q.Entries.Take(position)
	q.cells.unlink(cell{uint32(s.Tag), slot})
	if q.oversized() {
		q.repack()
	}
	return s.Value, p
}

// DeleteFunc removes the keys that match, and counts them.
func (q *Queue[K, P]) DeleteFunc(del func(K, P) bool) int {
	n := q.Entries.DeleteFunc(del, func(slot int32, hash uint64) { q.cells.unlink(cell{uint32(hash), slot}) })
	if n > 0 && q.oversized() {
		q.repack()
	}
	return n
}

// oversized reports whether the table could hold eight times the keys. The
// removals that led there pay for a repack.
func (q *Queue[K, P]) oversized() bool {
	return len(q.cells) > 4*max(q.capacity, small) && q.Entries.Len() < len(q.cells)/16
}

// repack moves to storage that fits.
func (q *Queue[K, P]) repack() {
	q.Entries.Compact(q.capacity)
	q.cells = newTable(cap(q.Entries.Slots))
	for slot, s := range q.Entries.Slots {
		q.cells.link(cell{uint32(s.Tag), int32(slot)})
	}
}

// Clear removes every key.
func (q *Queue[K, P]) Clear() {
	if q.Entries.Len() == 0 {
		return
	}
	if q.Entries.Clear(); q.oversized() {
		q.repack()
	} else {
		clear(q.cells)
	}
}

// Clone returns an independent copy, with no room to spare.
func (q *Queue[K, P]) Clone() Queue[K, P] {
	c := Queue[K, P]{Entries: q.Entries.Share(), seed: q.seed}
	if c.Entries.Core != nil {
		c.repack()
	}
	return c
}

// All yields the keys as a range over a map does. It walks the slots that were
// there at the start, which a repack leaves as they were, and asks for each key
// anew. If most slots are vacant, it walks a copy of the others.
func (q *Queue[K, P]) All(yield func(K, P) bool) {
	slots := q.Entries.Slots
	if n := q.Entries.Len(); n < len(slots)/16 {
		slots = make([]indexed.Slot[K], n)
		for position := range slots {
			slot, _ := q.Entries.At(position)
			slots[position] = q.Entries.Slots[slot]
		}
	}
	for _, slot := range slots {
		if slot.Tag == 0 {
			continue
		}
		if p, ok := q.Get(slot.Value); ok && !yield(slot.Value, p) {
			return
		}
	}
}
