// Package keyed finds the entries of a [winners.Queue] by value, through a hash table. An
// entry's label is its key's hash, so to remove it hashes nothing.
package keyed

import (
	"hash/maphash"

	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/pieces"
)

// A Queue holds distinct keys. The zero Queue is empty, and must not grow.
type Queue[K comparable, P any] struct {
	index
	winners.Queue[K, P, uint32]
}

// An index is the part of a Queue that has no type parameter.
type index struct {
	cells    table
	seed     maphash.Seed
	capacity int // the room asked for, which is never given back
}

// small is the room for keys that is not worth giving back. It is among the thresholds in
// internal/suite/helper_variants_test.go.
const small = 64

// Init readies a Queue that has its order, and room for so many entries.
func (q *index) Init(capacity int) {
	q.seed = maphash.MakeSeed()
	q.capacity = capacity
	if capacity > 0 {
		q.cells = newTable(capacity)
	}
}

// find returns the slot of key, if it has one, and its hash.
func (q *Queue[K, P]) find(key K) (c cell, ok bool) {
	if !q.Made {
		return c, false
	}
	cells, hash := q.cells, uint32(hashOf(q.seed, key))|1<<31
	for i, mask := hash, uint32(len(cells)-1); uint(i&mask) < uint(len(cells)) && cells[i&mask].hash != 0; i++ {
		c = cells[i&mask]
		if c.hash == hash && q.Entries[c.slot].Value == key {
			return c, true
		}
	}
	return cell{hash: hash}, false
}

// Get returns the priority of key.
func (q *Queue[K, P]) Get(key K) (p P, ok bool) {
	c, ok := q.find(key)
	if ok {
		p = q.Entries[c.slot].Priority
	}
	return p, ok
}

// Set adds key, or changes its priority.
func (q *Queue[K, P]) Set(key K, p P) {
	if c, held := q.find(key); held {
		q.Queue.Set(int(c.slot), p)
	} else {
		q.add(c, key, p)
	}
}

// Promote is Set, but only if key is absent or p leaves strictly before its priority.
func (q *Queue[K, P]) Promote(key K, p P) bool {
	c, held := q.find(key)
	if held {
		return q.Queue.Promote(int(c.slot), p)
	}
	q.add(c, key, p)
	return true
}

// add adds a key that find has missed.
func (q *Queue[K, P]) add(c cell, key K, p P) {
	if key != key {
		panic("heaps: a key that is not equal to itself, such as NaN, cannot be added")
	}
	c.slot = int32(q.Add(c.hash, key, p))
	if 2*q.Len > len(q.cells) {
		q.cells = q.cells.grown(q.Len, len(q.Entries))
	}
	q.cells.link(c)
}

// Delete removes key and returns its priority.
func (q *Queue[K, P]) Delete(key K) (p P, ok bool) {
	c, ok := q.find(key)
	if ok {
		_, p = q.take(int(c.slot))
	}
	return p, ok
}

// Pop removes and returns the key at an end, if there is one.
func (q *Queue[K, P]) Pop(end winners.End) (key K, p P, ok bool) {
	if q.Len == 0 {
		return key, p, false
	}
	key, p = q.take(q.Winner(end))
	return key, p, true
}

// take packs the queue in the same step, so that a comparator that panics there loses no key.
func (q *Queue[K, P]) take(slot int) (K, P) {
	if q.oversizedFor(q.Len - 1) {
		var marked marks.Set
		marked.Add(slot, len(q.Entries))
		e := q.Entries[slot]
		pack(q, q.Len-1, marked)
		return e.Value, e.Priority
	}
	hash, key, p := q.Take(slot)
	q.cells.unlink(cell{hash, int32(slot)})
	return key, p
}

// DeleteFunc removes the keys that match, and counts them.
func DeleteFunc[K comparable, P any](q *Queue[K, P], del func(K, P) bool) int {
	marked := winners.Pick(&q.Queue, del)
	n := marked.Count()
	if n > 0 && q.oversizedFor(q.Len-n) {
		pack(q, q.Len-n, marked)
	} else {
		winners.Delete(&q.Queue, marked, func(slot int, hash uint32) { q.cells.unlink(cell{hash, int32(slot)}) })
	}
	return n
}

// oversizedFor reports whether the table could hold eight times n keys. The removals
// that led there pay for a pack.
func (q *Queue[K, P]) oversizedFor(n int) bool {
	return n < len(q.cells)/16 && len(q.cells) > 4*max(q.capacity, small)
}

// pack removes the marked keys, and moves the n others to storage that fits.
func pack[K comparable, P any](q *Queue[K, P], n int, marked marks.Set) {
	winners.Pack(&q.Queue, max(n, q.capacity), marked)
	relink(q)
}

func relink[K comparable, P any](q *Queue[K, P]) {
	q.cells = newTable(max(q.Len, q.capacity))
	for slot := range q.Entries {
		if hash := q.Entries[slot].Label; hash != 0 {
			q.cells.link(cell{hash, int32(slot)})
		}
	}
}

// Clear removes every key.
func Clear[K comparable, P any](q *Queue[K, P]) {
	if q.Len == 0 {
		return
	}
	winners.Clear(&q.Queue)
	if q.oversizedFor(0) {
		pack(q, 0, nil)
	} else {
		pieces.Clear(q.cells)
	}
}

// Clone returns an independent copy, without the room that was asked for.
func Clone[K comparable, P any](q *Queue[K, P]) Queue[K, P] {
	c := Queue[K, P]{index{seed: q.seed}, winners.Clone(&q.Queue)}
	relink(&c)
	return c
}

// All yields the keys as a range over a map does. It walks the slots that were
// there at the start, which new storage leaves as they were, and asks for each key
// anew. If most slots are vacant, it walks a copy of the others.
func (q *Queue[K, P]) All(yield func(K, P) bool) {
	entries := q.Entries[:q.Extent()]
	if q.Len < len(entries)/16 {
		entries = make([]winners.Entry[K, P, uint32], 0, q.Len)
		for slot := range q.Slots {
			entries = append(entries, q.Entries[slot])
		}
	}
	for i := range entries {
		if e := &entries[i]; e.Label != 0 {
			if p, ok := q.Get(e.Value); ok && !yield(e.Value, p) {
				return
			}
		}
	}
}
