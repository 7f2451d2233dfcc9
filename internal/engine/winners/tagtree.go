package winners

import (
	"math/bits"
	"runtime"

	"github.com/heaps/heaps/internal/order"
)

// A tagTree is the tree for a comparator or strings. A match has two rivals, which takes the fewest
// calls. A node is only a tag, and the priorities stay in the entries.
//
// The invariant is that each inner node is the tag of whichever of its two children leaves first.
// A match asks only whether the later arrival precedes the earlier, so the earlier wins a tie.
//
// A comparator may panic, or read the queue. So a replay is judged first, in both trees, and only
// then recorded.
type tagTree struct {
	nodes []uint64
	// The tags that a replay has judged must stand on its path, from the leaf up to the last node
	// that may change. Between operations it means nothing. Its capacity is the number of levels.
	verdict []uint64
}

const (
	tagShift = 1
	tagBytes = 16 // of a tree, for each slot
)

func newTagTree(places, levels int) tagTree {
	both := make([]uint64, places+levels) // in one allocation
	return tagTree{nodes: both[:places], verdict: both[places:]}
}

// newcomer stands for the slot of an entry that has none yet.
const newcomer = -1

// putTag gives a slot to a new arrival with priority p, and returns the slot. The caller then
// stores the priority.
func putTag[V, P, L any](q *Queue[V, P, L], slot int, p P) int {
	slot = q.openArrival(slot)
	for end := range 1 + order.Bit(q.BothEnds) {
		judgeArrival(q, end, slot, p)
	}
	q.recordArrival(slot)
	return slot
}

// removeTag vacates a slot.
func removeTag[V, P, L any](q *Queue[V, P, L], slot int) {
	q.openDeparture(slot)
	for end := range 1 + order.Bit(q.BothEnds) {
		playOff(q, end, q.tagTrees[end].verdict[1:])
	}
	q.recordDeparture(slot)
}

// Generic code cannot count on inlining a function that has no type parameter. So the steps before
// and after the comparisons are each gathered into one call.

func (t *tournament) openArrival(slot int) int {
	if slot == newcomer {
		slot = t.vacancy()
	}
	tag := t.arrival(slot)
	t.tagTrees[First].open(&t.levels, uint(slot), tag)
	if t.BothEnds {
		t.tagTrees[Last].open(&t.levels, uint(slot), tag^stampBits)
	}
	return slot
}

func (t *tournament) openDeparture(slot int) {
	for end := range t.ends() {
		t.tagTrees[end].open(&t.levels, uint(slot), 0)
	}
}

func (t *tournament) recordArrival(slot int) {
	if t.tagTrees[First].nodes[slot] == 0 {
		t.occupy()
	}
	for end := range t.ends() {
		t.tagTrees[end].record(&t.levels, slot)
	}
}

func (t *tournament) recordDeparture(slot int) {
	for end := range t.ends() {
		t.tagTrees[end].record(&t.levels, slot)
	}
	t.release(slot)
}

// open starts a verdict with the leaf's new tag, followed by the rival in each match that the
// leaf's old entry had won. Those matches must be played again.
func (t *tagTree) open(l *levels, slot uint, tag uint64) {
	nodes, verdict := t.nodes, t.verdict[:l.height+1]
	verdict[0] = tag
	level := 1
	for old, place := nodes[slot], slot; level < len(verdict) && old != 0; level++ {
		rival := nodes[place^1]
		slot /= 2
		place = l.place(level, int(slot))
		if nodes[place] != old {
			break
		}
		verdict[level] = rival
	}
	t.verdict = t.verdict[:level]
}

// record writes the verdict into the tree.
func (t *tagTree) record(l *levels, slot int) {
	nodes := t.nodes
	for level, winner := range t.verdict {
		nodes[l.place(level, slot)] = winner
		slot /= 2
	}
}

// judgeArrival finishes the verdict on a new priority. That is not in its entry yet, so its matches
// are played here, until it loses one, which is usually soon. playOff has any others.
//
// It need not meet a rival that has lost to an entry that it has beaten. It must not either: a
// comparator that lies could then leave the beaten entry above it.
func judgeArrival[V, P, L any](q *Queue[V, P, L], end End, slot int, p P) {
	t := &q.tagTrees[end]
	reopened, verdict := len(t.verdict), t.verdict[:q.height+1]
	level := 1 // of the node that the next match decides
	for i := uint(slot); level < len(verdict); level, i = level+1, i/2 {
		rival, winner := t.nodes[uint(q.starts[level-1])+i^1], t.nodes[uint(q.starts[level])+i/2]
		mustMeet := rival != 0 && (rival == winner || level < reopened)
		if mustMeet && q.order.Before(p, q.Entries[slotOf(rival)].Priority) == (end == Last) {
			break
		}
		verdict[level] = verdict[0]
	}
	if level < reopened {
		playOff(q, end, verdict[level:reopened])
	} else {
		t.verdict = t.verdict[:level]
	}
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
func playOff[V, P, L any](q *Queue[V, P, L], end End, rivals []uint64) {
	if q.height > cachedLevels && q.touch {
		for _, rival := range rivals {
			runtime.KeepAlive(q.Entries[slotOf(rival)].Priority) // so that the misses overlap
		}
	}
	flip, winner := -uint64(q.order.Flip^end), uint64(0)
	for i, rival := range rivals {
		if winner == 0 || rival == 0 {
			winner |= rival // whichever is not vacant
		} else {
			// both turns either tag into the other, so x ^ both&mask is "the other of x, if mask".
			_, rivalIsLower := bits.Sub64(rival, winner, 0)
			both := winner ^ rival
			other := winner ^ both&-rivalIsLower
			left := winner ^ both&(-rivalIsLower^flip) // other, unless the order is reversed
			otherWins := q.order.Compare(q.Entries[slotOf(left)].Priority, q.Entries[slotOf(left^both)].Priority) >> (bits.UintSize - 1)
			winner = other ^ both&^uint64(otherWins)
		}
		rivals[i] = winner
	}
}
