package winners

import (
	"cmp"
	"math"
	"slices"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// MaxLen keeps the places of a tree within 32 bits, and on a 32-bit machine its storage
// within memory.
const MaxLen = min(1<<30, math.MaxInt/32+1)

// Stamps fall from firstStamp to 1. The reversed tree inverts them, so that there the
// latest arrival wins a tie, and none of those is 0 either.
const (
	firstStamp = math.MaxUint32 - 1
	stampBits  = math.MaxUint32 << 32
)

// reversed returns the node of the same entry in the reversed tree.
func (n node) reversed() node { return node{^n.key, n.tag ^ stampBits} }

// A tournament hands out slots and turns, and keeps a tree for each end that it serves.
type tournament struct {
	Guard    guard.Guard
	Len      int
	vacant   []int32 // the slots in use that hold no entry; its capacity is that of the trees
	invert   uint64  // all ones if the least number is first
	stamp    uint32  // the next one, or 0 if they have run out
	BothEnds bool
	last     *tree // nil unless there are both ends, and storage
	first    tree
}

// Extent returns the number of slots in use: the greatest Len since it was last 0, or packed.
func (t *tournament) Extent() int { return t.Len + len(t.vacant) }

// trees yields the one tree, or both.
func (t *tournament) trees(yield func(*tree) bool) {
	if yield(&t.first) && t.last != nil {
		yield(t.last)
	}
}

// vacancy returns the slot that the next entry will take. There must be room.
func (t *tournament) vacancy() int {
	if len(t.vacant) == 0 {
		t.addSlot()
	}
	return int(t.vacant[len(t.vacant)-1])
}

func (t *tournament) addSlot() {
	t.vacant = t.vacant[:1]
	t.vacant[0] = int32(t.Len)
	if t.first.span(t.Len); t.last != nil {
		t.last.span(t.Len)
	}
}

// occupy follows an arrival at the vacancy.
func (t *tournament) occupy() {
	t.vacant = t.vacant[:len(t.vacant)-1]
	t.Len++
}

// release follows a departure. After the last one, every node is vacant.
func (t *tournament) release(slot int) {
	inline.Call(func() {
		n := len(t.vacant)
		t.vacant = t.vacant[:n+1]
		t.vacant[n] = int32(slot)
		if t.Len--; t.Len == 0 {
			t.restart()
		}
	})
}

// restart makes a tournament whose nodes are all vacant as small as a new one.
//
//go:noinline
func (t *tournament) restart() {
	t.Len, t.vacant = 0, t.vacant[:0]
	if t.first.setHeight(1); t.last != nil {
		t.last.setHeight(1)
	}
}

// arrival returns the tag of a new arrival at a slot. There must be a stamp left.
func (t *tournament) arrival(slot int) uint64 {
	t.stamp--
	return uint64(t.stamp+1)<<32 | uint64(slot)
}

// renumber gives the entries the first stamps again, in the same order. That leaves at
// least three quarters of them for later arrivals.
func (t *tournament) renumber() {
	slots := t.vacant[len(t.vacant):] // spare room, which is enough
	for slot := range t.Slots {
		slots = append(slots, int32(slot))
	}
	slices.SortFunc(slots, func(a, b int32) int { return cmp.Compare(t.first.node(0, int(b)).tag, t.first.node(0, int(a)).tag) })
	t.stamp = firstStamp
	for _, slot := range slots {
		tag := t.arrival(int(slot))
		if t.first.retag(int(slot), tag); t.last != nil {
			t.last.retag(int(slot), tag^stampBits)
		}
	}
}

// The steps for a number. Each is whole in one plain function.

func (t *tournament) add(p any) (slot int) {
	slot = t.vacancy()
	t.put(slot, t.keyOf(p), true)
	t.occupy()
	return slot
}

//go:noinline
func (t *tournament) set(slot int, p any) { t.put(slot, t.keyOf(p), false) }

func (t *tournament) promote(slot int, p any) bool {
	key := t.keyOf(p)
	if key <= t.first.groups[uint(slot)/4][slot&3].key {
		return false
	}
	t.put(slot, key, true)
	return true
}

//go:noinline
func (t *tournament) precedes(p any, slot int) bool {
	return t.keyOf(p) > t.first.groups[uint(slot)/4][slot&3].key
}

func (t *tournament) remove(slot int) {
	if t.last != nil {
		t.last.replayApart(slot, node{})
	}
	t.Guard.Change(order.CallsOutOrdered)
	t.first.replay(uint(slot), node{})
	t.release(slot)
}

// put gives a slot to a new arrival.
func (t *tournament) put(slot int, key uint64, improves bool) {
	inline.Outer(func() {
		if t.stamp == 0 {
			t.renumber()
		}
		n := node{key, t.arrival(slot)}
		if t.last != nil {
			t.last.replayApart(slot, n.reversed())
		}
		t.Guard.Change(order.CallsOutOrdered)
		if improves {
			t.first.climb(uint(slot), n)
		} else {
			t.first.replay(uint(slot), n)
		}
	})
}

// replayApart keeps the last tree out of the way of a queue that has none.
//
//go:noinline
func (t *tree) replayApart(slot int, n node) { t.replay(uint(slot), n) }
