package keyed

import (
	"math/bits"

	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// A table leads from hashes to slots. It probes linearly, and is at most half
// full. Its length is a power of two, or 0.
//
// A Go map would take two lookups to add a key, and two to remove one. Here each
// takes one, and removing by slot takes no hashing at all.
type table []cell

// The zero cell is empty.
type cell struct {
	hash uint32 // never 0
	slot int32
}

func newTable(keys int) table { return make(table, 2<<bits.Len(uint(max(keys, 4)-1))) }

func (t table) wrap(i uint32) uint32 { return i & uint32(len(t)-1) }

func (t table) link(c cell) {
	i := t.wrap(c.hash)
	for t[i].hash != 0 {
		i = t.wrap(i + 1)
	}
	t[i] = c
}

// grown returns a copy with room for so many keys, of a queue that has the given capacity. The
// first table is the least, since many queues only ever hold a key or two. From there a small table
// keeps step with the capacity, which spares it most of its doublings.
func (t table) grown(keys, capacity int) table {
	if len(t) > 0 {
		keys = max(keys, min(capacity, small))
	}
	resized := newTable(keys)
	for _, c := range t {
		if c.hash != 0 {
			resized.link(c)
		}
	}
	return resized
}

// unlink removes c. The full cells that follow it move back into the gap if their
// probes pass through it, so no tombstone is left. The loop takes no branch on that. It stands for:
//
//	if later is at least as far from its home as from the gap {
//		t[gap], gap = later, i
//	}
func (t table) unlink(c cell) {
	gap := t.wrap(c.hash)
	for t[gap] != c {
		gap = t.wrap(gap + 1)
	}
	for i := t.wrap(gap + 1); t[i].hash != 0; i = t.wrap(i + 1) {
		later := t[i]
		t[gap] = later
		gap = uint32(sift.Choose(order.Bit(t.wrap(i-later.hash) >= t.wrap(i-gap)), int(i), int(gap)))
	}
	t[gap] = cell{}
}
