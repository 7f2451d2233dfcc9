package winners

import (
	"math/bits"
	"runtime"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// A comparator, or a string, has a binary tree of tags, and its priorities stay in the
// entries. It may panic, so a replay is judged first, and recorded afterwards. A match
// asks only whether the later arrival precedes the earlier.

// newcomer stands for the slot of an entry that has none yet.
const newcomer = -1

// cachedLevels is the height up to which the entries tend to stay in cache.
const cachedLevels = 13

// play gives a slot to a new arrival at p, or vacates it, and returns the slot. It is
// [tree.replay], with the new winners left in each tree's verdict. A comparator that has
// changed the queue is stopped at once, or it might be shown a vacant entry.
func play[V, P, L any](q *Queue[V, P, L], slot int, arrives bool, p P) int {
	q.Guard.Begin(order.CallsOutFunc)
	slot = q.open(slot, arrives)
	version := q.Guard.Version()
	for t := &q.first; ; t = q.last {
		// A new arrival is not in its entry yet. Most often it loses soon. It takes over
		// the wins of one that it has beaten, unasked, or a lie could leave that one above it.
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
	q.record(slot)
	return slot
}

// judge puts in place of each rival the best so far. No branch depends on who that is.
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
				winner |= rival
			} else {
				_, lower := bits.Sub64(rival, winner, 0)
				both := winner ^ rival
				a, underdog := winner^both&(-lower^flip), winner^both&-lower
				upset := q.order.Compare(q.Entries[slotOf(a)].Priority, q.Entries[slotOf(a^both)].Priority) >> (bits.UintSize - 1)
				q.Guard.Verify(version)
				winner = underdog ^ both&^uint64(upset)
			}
			rivals[i] = winner
		}
	})
}

// open starts the verdicts of a step, and returns its slot.
func (t *tournament) open(slot int, arrives bool) int {
	t.Guard.Interrupt() // any step that is under way loses its verdicts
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

// open starts a verdict with the leaf's new tag, and the rival in each match that it had won.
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

// record ends a step, and writes its verdicts.
func (t *tournament) record(slot int) {
	t.Guard.Commit(order.CallsOutFunc, t.Guard.Version()) // which each comparison has verified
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
