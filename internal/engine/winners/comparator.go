package winners

import (
	"math/bits"
	"runtime"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// With a comparator or a string there are no keys. The tree is binary, its nodes are tags, and the
// priorities stay in the entries. A comparator may panic, so a replay has three parts:
//
//  1. open lists, in each tree's verdict, the rivals in the matches that the slot had won.
//  2. play and judge call the comparator, and turn that list into the new winners.
//  3. record writes the winners into the tree.
//
// A match asks only whether the later arrival precedes the earlier, so the earlier wins a tie.

// newcomer stands for the slot of an entry that has none yet.
const newcomer = -1

// cachedLevels is the height up to which the entries tend to stay in cache.
const cachedLevels = 13

// play is [tree.replay] for a comparator. It gives a slot to a new arrival with priority p, or
// vacates it, and returns the slot. It checks the version after every comparison, because a
// comparator that has changed the queue might otherwise be shown a vacant entry.
func play[V, P, L any](q *Queue[V, P, L], slot int, arrives bool, p P) int {
	version := q.Guard.Begin()
	slot = q.open(slot, arrives)
	for t := &q.first; ; t = q.last {
		// The new priority is not in its entry yet, so this loop plays its matches until it loses
		// one, which is usually soon. It need not meet a rival that has lost to an entry that it
		// has beaten. It must not either: a comparator that lies could then leave the beaten entry
		// above it.
		level := 0
		for ; arrives && level < t.height; level++ {
			i := uint(slot) >> (level & 31)
			rival, above := t.tags[uint(t.starts[level&31])+i^1], t.tags[uint(t.starts[(level+1)&31])+i/2]
			if rival != 0 && (rival == above || level < t.judged) {
				leads := q.order.Before(p, q.Entries[slotOf(rival)].Priority)
				if q.Guard.Verify(version); leads == t.reversed {
					break
				}
			}
			t.verdict[(level+1)&31] = t.verdict[0]
		}
		if level < t.judged {
			judge(q, t, t.verdict[level+1:t.judged+1])
		} else {
			t.judged = level
		}
		if q.last == nil || t == q.last {
			break
		}
	}
	q.Guard.End(version)
	q.record(slot)
	return slot
}

// judge plays the rivals against each other from the lowest level up, and replaces each with the
// winner so far. Who wins cannot be predicted, so a match takes no branch. It stands for:
//
//	onTie, other := max(winner, rival), min(winner, rival) // onTie wins if the two are equal
//	if other leaves this tree's end strictly before onTie {
//		winner = other
//	} else {
//		winner = onTie
//	}
func judge[V, P, L any](q *Queue[V, P, L], t *tree, rivals []uint64) {
	inline.Call(func() {
		if t.height > cachedLevels && q.touch {
			for _, rival := range rivals {
				runtime.KeepAlive(q.Entries[slotOf(rival)].Priority) // so that the misses overlap
			}
		}
		version, flip, winner := q.Guard.Version(), -uint64(q.order.Flip^order.Bit(t.reversed)), uint64(0)
		for i, rival := range rivals {
			if winner == 0 || rival == 0 {
				winner |= rival // whichever is not vacant
			} else {
				// both turns either tag into the other, so x ^ both&mask is "the other of x, if
				// mask".
				_, rivalIsLower := bits.Sub64(rival, winner, 0)
				both := winner ^ rival
				other := winner ^ both&-rivalIsLower
				left := winner ^ both&(-rivalIsLower^flip) // other, unless the order is reversed
				otherWins := q.order.Compare(q.Entries[slotOf(left)].Priority, q.Entries[slotOf(left^both)].Priority) >> (bits.UintSize - 1)
				q.Guard.Verify(version)
				winner = other ^ both&^uint64(otherWins)
			}
			rivals[i] = winner
		}
	})
}

// open starts the verdict of each tree, and returns the slot.
func (t *tournament) open(slot int, arrives bool) int {
	var tag, reversed uint64
	if arrives {
		if t.stamp == 0 {
			t.renumber()
		}
		if slot == newcomer {
			slot = t.vacancy()
		}
		tag = t.arrival(slot)
		reversed = tag ^ stampBits
	}
	if t.last != nil {
		t.last.open(uint(slot), reversed)
	}
	t.first.open(uint(slot), tag)
	return slot
}

// open starts a verdict with the leaf's new tag, followed by the rival in each match that the
// leaf's old entry had won.
func (t *tree) open(slot uint, tag uint64) {
	inline.Call(func() {
		tags, verdict, at, level := t.tags, t.verdict, slot, 0
		verdict[0] = tag
		for old := tags[slot]; level < t.height && old != 0; level++ {
			rival := tags[at^1]
			slot /= 2
			if at = uint(t.starts[(level+1)&31]) + slot; tags[at] != old {
				break
			}
			verdict[(level+1)&31] = rival
		}
		t.judged = level
	})
}

// record ends a replay, and writes its verdicts into the trees.
func (t *tournament) record(slot int) {
	t.Guard.Change()
	if t.first.tags[slot] == 0 {
		t.occupy()
	}
	if t.first.record(uint(slot)); t.last != nil {
		t.last.record(uint(slot))
	}
	if t.first.verdict[0] == 0 {
		t.release(slot)
	}
}

func (t *tree) record(slot uint) {
	tags := t.tags
	for level, winner := range t.verdict[:t.judged+1] {
		tags[uint(t.starts[level])+slot] = winner
		slot /= 2
	}
}
