package winners

import (
	"cmp"
	"math"
	"slices"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
)

// MaxLen keeps the places of a tree within 32 bits, and on a 32-bit machine its storage
// within memory.
const MaxLen = min(1<<30, math.MaxInt/32+1)

// Stamps count down from firstStamp to 1. The last tree inverts their bits, so that there the
// latest arrival wins a tie. No inverted stamp is 0 either.
const (
	firstStamp = math.MaxUint32 - 1
	stampBits  = math.MaxUint32 << 32
)

// reversed returns the node of the same entry in the last tree.
func (n node) reversed() node { return node{^n.key, n.tag ^ stampBits} }

// A tournament hands out slots and stamps, and keeps a tree for each end of the queue.
type tournament struct {
	Guard    guard.Guard
	Len      int     // the number of entries
	vacant   []int32 // the vacant slots within the extent; its capacity is the queue's
	invert   uint64  // all ones if the least number leaves first, and otherwise 0
	stamp    uint32  // for the next arrival, or 0 if the stamps have run out
	BothEnds bool
	last     *tree // nil unless the queue has both ends, and has storage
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

// occupy counts an entry that has taken the slot that vacancy gave.
func (t *tournament) occupy() {
	t.vacant = t.vacant[:len(t.vacant)-1]
	t.Len++
}

// release lists as vacant the slot of an entry that has left. If that was the last one, the extent
// goes back to 0.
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

// restart makes a tournament whose nodes are all vacant like a new one, and keeps its storage.
//
//go:noinline
func (t *tournament) restart() {
	t.Len, t.vacant = 0, t.vacant[:0]
	t.stamp = firstStamp
	if t.first.setHeight(1); t.last != nil {
		t.last.setHeight(1)
	}
}

// arrival returns the tag of a new arrival at a slot. There must be a stamp left.
func (t *tournament) arrival(slot int) uint64 {
	t.stamp--
	return uint64(t.stamp+1)<<32 | uint64(slot)
}

// renumber gives the entries new stamps, from firstStamp down and in the same order, when the
// stamps have run out. That leaves at least three quarters of them for later arrivals.
func (t *tournament) renumber() {
	slots := t.vacant[len(t.vacant):] // its spare capacity has room for every entry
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

// The operations on numbers. Each compiles to one function that has no type parameter.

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
	t.Guard.Change()
	t.first.replay(uint(slot), node{})
	t.release(slot)
}

// put gives a slot to a new arrival. improves says that the key beats the one that the slot has.
func (t *tournament) put(slot int, key uint64, improves bool) {
	inline.Second(func() {
		if t.stamp == 0 {
			t.renumber()
		}
		n := node{key, t.arrival(slot)}
		if t.last != nil {
			t.last.replayApart(slot, n.reversed())
		}
		t.Guard.Change()
		if improves {
			t.first.climb(uint(slot), n)
		} else {
			t.first.replay(uint(slot), n)
		}
	})
}

// replayApart is replay as a call, for the uses that are too rare to deserve a copy of it.
//
//go:noinline
func (t *tree) replayApart(slot int, n node) { t.replay(uint(slot), n) }
