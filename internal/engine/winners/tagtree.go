package winners

import (
	"math/bits"
	"runtime"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// A tagTree is the tree for a comparator or strings. A match has two rivals, which takes the fewest
// calls. A node is only a tag, and the priorities stay in the entries.
//
// The invariant is that each inner node is the tag of whichever of its two children leaves first.
// A match asks only whether the later arrival precedes the earlier, so the earlier wins a tie.
type tagTree []uint64

var tagForm = form{shift: 1, spare: verdictWords, share: 16}

func (t *tournament) tagTree(end End) *tagTree { return (*tagTree)(&t.trees[end]) }

// A comparator may panic, so a replay is judged first, and written afterwards. Meanwhile a verdict
// has the tag that is to stand at each level of its path, up to the level that has been judged.
type verdict [verdictWords]uint64

const (
	judged       = 32 // the index at which a verdict has that level
	verdictWords = 34 // even, so that the places of two rivals differ only in their last bit
)

// verdictOf returns a tree's verdict, which precedes its nodes.
func verdictOf[T ~[]uint64](t T) *verdict { return (*verdict)(t) }

// newcomer stands for the slot of an entry that has none yet.
const newcomer = -1

// play is every operation for a comparator. It gives a slot to a new arrival with priority p, or
// vacates it, and returns the slot.
func play[V, P, L any](q *Queue[V, P, L], slot int, arrives bool, p P) int {
	if !q.Guard.IsFree() {
		q.Guard.Acquire()
		defer q.Guard.Release()
	}
	o := q.order
	slot = q.open(slot, arrives)
	for end := First; ; end = Last {
		// The new priority is not in its entry yet, so this loop plays its matches until it loses
		// one, which is usually soon. It need not meet a rival that has lost to an entry that it
		// has beaten. It must not either: a comparator that lies could then leave the beaten entry
		// above it.
		nodes, level := q.trees[end&1], 0
		verdict := verdictOf(nodes)
		won := int(verdict[judged])
		for ; arrives && level < q.height; level++ {
			i := uint(slot) >> (level & 31)
			rival, above := nodes[uint(q.starts[level&31])+i^1], nodes[uint(q.starts[(level+1)&31])+i/2]
			if rival != 0 && (rival == above || level < won) {
				leads := o.Before(p, q.Entries[slotOf(rival)].Priority)
				if leads == (end == Last) {
					break
				}
			}
			verdict[(level+1)&31] = verdict[0]
		}
		if level < won {
			playOff(q, o, end, verdict[level+1:won+1])
		} else {
			verdict[judged] = uint64(level)
		}
		if end == Last || !q.BothEnds {
			break
		}
	}
	q.Guard.Change()
	q.record(slot)
	return slot
}

// open starts the verdict of each tree, and returns the slot.
func (t *tournament) open(slot int, arrives bool) int {
	var tag, reversed uint64
	if arrives {
		if slot == newcomer {
			slot = t.vacancy()
		}
		tag = t.arrival(slot)
		reversed = tag ^ stampBits
	}
	if t.BothEnds {
		t.tagTree(Last).open(&t.levels, uint(slot), reversed)
	}
	t.tagTree(First).open(&t.levels, uint(slot), tag)
	return slot
}

// open starts a verdict with the leaf's new tag, followed by the rival in each match that the
// leaf's old entry had won.
func (t *tagTree) open(l *levels, slot uint, tag uint64) {
	inline.Call(func() {
		nodes, verdict, level := *t, verdictOf(*t), 0
		verdict[0] = tag
		for old, place := nodes[verdictWords+slot], verdictWords+slot; level < l.height && old != 0; level++ {
			rival := nodes[place^1]
			slot /= 2
			place = l.place(level+1, int(slot))
			if nodes[place] != old {
				break
			}
			verdict[(level+1)&31] = rival
		}
		verdict[judged] = uint64(level)
	})
}

// cachedLevels is the height up to which the entries tend to stay in cache.
const cachedLevels = 13

// playOff plays the rivals against each other from the lowest level up, and replaces each with the
// winner so far. Who wins cannot be predicted, so a match takes no branch. It stands for:
//
//	onTie, other := max(winner, rival), min(winner, rival) // onTie wins if the two are equal
//	if other leaves this tree's end strictly before onTie {
//		winner = other
//	} else {
//		winner = onTie
//	}
func playOff[V, P, L any](q *Queue[V, P, L], o order.Func[P], end End, rivals []uint64) {
	inline.Call(func() {
		if q.height > cachedLevels && q.touch {
			for _, rival := range rivals {
				runtime.KeepAlive(q.Entries[slotOf(rival)].Priority) // so that the misses overlap
			}
		}
		flip, winner := -uint64(o.Flip^end), uint64(0)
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
				otherWins := o.Compare(q.Entries[slotOf(left)].Priority, q.Entries[slotOf(left^both)].Priority) >> (bits.UintSize - 1)
				winner = other ^ both&^uint64(otherWins)
			}
			rivals[i] = winner
		}
	})
}

// record ends a replay, and writes its verdicts into the trees.
func (t *tournament) record(slot int) {
	nodes := *t.tagTree(First)
	if nodes[verdictWords+slot] == 0 {
		t.occupy()
	}
	nodes.record(&t.levels, slot)
	if t.BothEnds {
		t.tagTree(Last).record(&t.levels, slot)
	}
	if nodes[0] == 0 { // the verdict on the leaf
		t.release(slot)
	}
}

func (t tagTree) record(l *levels, slot int) {
	verdict := verdictOf(t)
	for level, winner := range verdict[:verdict[judged]+1] {
		t[l.place(level, slot)] = winner
		slot >>= 1
	}
}
