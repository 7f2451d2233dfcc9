package winners

import "github.com/heaps/heaps/internal/inline"

// A keyTree is the tree for numbers. A match has four rivals, which fill a cache line. A node is a
// tag and a key, which is the priority as a uint64 that is greater the sooner it leaves. So a match
// looks at no entry, cannot panic, and is compiled once for all types.
//
// The invariant is that each inner node is the greatest of its four children, by key and then tag.
type keyTree [][4]node

const (
	keyShift = 2
	keyBytes = 22 // of a tree, for each slot, rounded up
)

func (t keyTree) at(place uint) *node { return &t[place/4][place%4] }

// beats reports whether the entry in slot i leaves before that in slot j.
func (t keyTree) beats(i, j int) bool { return t.at(uint(j)).losesTo(t.at(uint(i))) }

// A node is compared as one 128-bit number. The zero node is vacant.
type node struct{ tag, key uint64 }

// reversed returns the node of the same entry in the last tree.
func (n node) reversed() node { return node{n.tag ^ stampBits, ^n.key} }

func (n node) losesTo(rival *node) bool {
	return n.key < rival.key || n.key == rival.key && n.tag < rival.tag
}

// better returns the winner of two nodes. Who wins cannot be predicted, so it is written to compile
// to conditional moves. It stands for: if a.losesTo(&b) { return b }; return a.
func better(a, b node) node {
	tag, onTie := a.tag, max(a.tag, b.tag)
	if b.key > a.key {
		tag = b.tag
	}
	if b.key == a.key {
		tag = onTie
	}
	return node{tag, max(a.key, b.key)}
}

// replay puts n in a leaf, and mends the nodes above it. Each match that the leaf's old entry had
// won is played again in full. The three others meet first, so that only the last comparison waits
// for the result from the level below. Above those matches, n goes up for as long as it beats the
// winner.
//
// It is inlined into each operation, since in cache the calls would take a fifth of the time.
func (t *keyTree) replay(l *levels, i uint, n node) {
	inline.Inner(func() {
		match := &(*t)[i/4]
		old := match[i%4].tag
		match[i%4] = n
		for level := 1; level <= l.height; level++ {
			below, own := match, i%4
			i /= 4
			match = &(*t)[l.place(level, int(i))/4]
			winner := &match[i%4]
			if winner.tag == old {
				n = better(better(better(below[own^1], below[own^2]), below[own^3]), n)
			} else if n.losesTo(winner) {
				return
			}
			*winner = n
		}
	})
}

// replayApart is replay as a call, for the uses that are too rare to deserve a copy of it.
//
//go:noinline
func (t *keyTree) replayApart(l *levels, slot int, n node) { t.replay(l, uint(slot), n) }

// climb is replay for a node that beats the one in its leaf. It then wins every match that the old
// one had won, and need only meet the winners. Its first match cannot be predicted, so that takes
// no branch.
func (t *keyTree) climb(l *levels, i uint, n node) {
	inline.Inner(func() {
		*t.at(i) = n
		i /= 4
		winner := t.at(l.place(1, int(i)))
		*winner = better(*winner, n)
		for level := 2; level <= l.height; level++ {
			i /= 4
			winner = t.at(l.place(level, int(i)))
			if n.losesTo(winner) {
				return
			}
			*winner = n
		}
	})
}

// The operations on one number. Each compiles to one function that has no type parameter. flip is
// that of the queue's order.

func (t *tournament) addKey(p any, flip int) (slot int) {
	slot = t.vacancy()
	t.putKey(slot, keyOf(p, flip), true)
	t.occupy()
	return slot
}

func (t *tournament) setKey(slot int, p any, flip int) { t.putKey(slot, keyOf(p, flip), false) }

func (t *tournament) promoteKey(slot int, p any, flip int) (promoted bool) {
	key := keyOf(p, flip)
	promoted = key > t.keyTrees[First].at(uint(slot)).key
	if promoted {
		t.putKey(slot, key, true)
	}
	return promoted
}

func (t *tournament) keyPrecedes(slot int, p any, flip int) bool {
	return keyOf(p, flip) > t.keyTrees[First].at(uint(slot)).key
}

func (t *tournament) removeKey(slot int) {
	if t.BothEnds {
		t.keyTrees[Last].replayApart(&t.levels, slot, node{})
	}
	t.keyTrees[First].replay(&t.levels, uint(slot), node{})
	t.release(slot)
}

// putKey gives a slot to a new arrival. improves says that the key beats the one that the slot has.
func (t *tournament) putKey(slot int, key uint64, improves bool) {
	inline.Middle(func() {
		n := node{t.arrival(slot), key}
		if t.BothEnds {
			t.keyTrees[Last].replayApart(&t.levels, slot, n.reversed())
		}
		if improves {
			t.keyTrees[First].climb(&t.levels, uint(slot), n)
		} else {
			t.keyTrees[First].replay(&t.levels, uint(slot), n)
		}
	})
}
