package kernel

import (
	"fmt"
	"hash/maphash"
	"math"
	"math/bits"
)

// A Table gives each key a numbered slot, which stays put until the key leaves.
// It is a hash table with linear probing, at most half full.
//
// A Go map would take two lookups to add a key, and two to remove one. Here each
// takes one, and removing by slot takes no hashing at all.
type Table[K comparable] struct {
	Slots []Slot[K]
	Free  []int32 // the vacant slots
	Cells []Cell  // a power of two of them, or none in the zero Table
	seed  maphash.Seed
}

// A Slot holds a key. The zero Slot is vacant.
type Slot[K any] struct {
	Key  K
	Hash uint32 // never 0
	At   int32  // for the table's user
}

// A Cell leads from a hash to a slot. The zero Cell is empty.
type Cell struct {
	Hash uint32
	Slot int32
}

// maxKeys keeps a cell's number within the 31 free bits of a hash, and the cells
// within a 32-bit machine's memory.
const maxKeys = min(1<<30, math.MaxInt/32+1)

func newTable[K comparable](seed maphash.Seed, room int) Table[K] {
	return Table[K]{Cells: make([]Cell, cellsFor(room)), Slots: make([]Slot[K], 0, room), Free: make([]int32, 0, room), seed: seed}
}

func cellsFor(keys int) int {
	if keys > maxKeys {
		panic(fmt.Sprintf("heaps: a capacity of %d is too large for a Keyed, which holds at most %d keys", keys, maxKeys))
	}
	return 2 << bits.Len(uint(max(keys, 4)-1))
}

// Find returns the slot of key, if it has one, and the hash that add needs.
func (t *Table[K]) Find(key K) (slot int, hash uint32, ok bool) {
	if len(t.Cells) == 0 {
		return 0, 0, false
	}
	hash = uint32(maphash.Comparable(t.seed, key)) | 1<<31
	for i := t.wrap(hash); t.Cells[i].Hash != 0; i = t.wrap(i + 1) {
		if c := t.Cells[i]; c.Hash == hash && t.Slots[c.Slot].Key == key {
			return int(c.Slot), hash, true
		}
	}
	return 0, hash, false
}

func (t *Table[K]) wrap(i uint32) uint32 { return i & uint32(len(t.Cells)-1) }

// add gives a slot to a key that has none.
func (t *Table[K]) add(key K, hash uint32) (slot int) {
	if last := len(t.Free) - 1; last >= 0 {
		slot, t.Free = int(t.Free[last]), t.Free[:last]
	} else {
		if slot = len(t.Slots); 2*slot == len(t.Cells) {
			t.grow()
		}
		t.Slots = append(t.Slots, Slot[K]{})
	}
	t.Slots[slot] = Slot[K]{Key: key, Hash: hash}
	t.link(Cell{hash, int32(slot)})
	return slot
}

func (t *Table[K]) link(c Cell) {
	i := t.wrap(c.Hash)
	for t.Cells[i].Hash != 0 {
		i = t.wrap(i + 1)
	}
	t.Cells[i] = c
}

func (t *Table[K]) grow() {
	old := t.Cells
	t.Cells = make([]Cell, cellsFor(len(t.Slots)+1))
	for _, c := range old {
		if c.Hash != 0 {
			t.link(c)
		}
	}
}

// vacate frees a slot and returns its key. Later cells of the same run move back
// into the gap if their probes pass through it, so no tombstone is left.
func (t *Table[K]) vacate(slot int) K {
	s := t.Slots[slot]
	t.Slots[slot], t.Free = Slot[K]{}, append(t.Free, int32(slot))
	gap := t.wrap(s.Hash)
	for t.Cells[gap] != (Cell{s.Hash, int32(slot)}) {
		gap = t.wrap(gap + 1)
	}
	for i := t.wrap(gap + 1); t.Cells[i].Hash != 0; i = t.wrap(i + 1) {
		c := t.Cells[i]
		t.Cells[gap] = c
		gap = uint32(choose(t.wrap(i-c.Hash) >= t.wrap(i-gap), int(i), int(gap)))
	}
	t.Cells[gap] = Cell{}
	return s.Key
}

func (t *Table[K]) clear() {
	clear(t.Slots)
	clear(t.Cells)
	t.Slots, t.Free = t.Slots[:0], t.Free[:0]
}

func (t *Table[K]) clone() Table[K] {
	return Table[K]{exactCopy(t.Slots), exactCopy(t.Free), exactCopy(t.Cells), t.seed}
}
