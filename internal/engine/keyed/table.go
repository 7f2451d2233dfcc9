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

//go:noinline
func (t table) link(c cell) {
	i := t.wrap(c.hash)
	for t[i].hash != 0 {
		i = t.wrap(i + 1)
	}
	t[i] = c
}

// resized returns a copy with room for so many keys.
func (t table) resized(keys int) table {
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
