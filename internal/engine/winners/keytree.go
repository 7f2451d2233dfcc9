package winners

import "github.com/heaps/heaps/internal/inline"

// A keyTree is the tree for numbers. A match has four rivals, which fill a cache line. A node is a
// tag and a key, which is the priority as a uint64 that is greater the sooner it leaves. So a match
// looks at no entry, cannot panic, and is compiled once for all types.
//
// The invariant is that each inner node is the greatest of its four children, by key and then tag.
type keyTree []uint64

var keyForm = form{shift: 2, keys: -4, share: 22}

func (t *tournament) keyTree(end End) *keyTree { return (*keyTree)(&t.trees[end]) }

// rivals is the four nodes of a match. Its methods take a place, of which they use the low two
// bits.
type rivals [8]uint64

// rivals returns the match that has the node at a place.
func (t keyTree) rivals(place uint) *rivals { return (*rivals)(t[place&^3*2 : place&^3*2+8]) }

func (r *rivals) at(place uint) node { return node{r[place%4], r[place%4+4]} }

func (r *rivals) set(place uint, n node) {
	r[place%4] = n.tag
	r[place%4+4] = n.key
}

func (t keyTree) at(place uint) node     { return t.rivals(place).at(place) }
func (t keyTree) set(place uint, n node) { t.rivals(place).set(place, n) }

// A node is compared as one 128-bit number. The zero node is vacant.
type node struct{ tag, key uint64 }

// reversed returns the node of the same entry in the last tree.
func (n node) reversed() node { return node{n.tag ^ stampBits, ^n.key} }

func (n node) losesTo(rival node) bool {
	return n.key < rival.key || n.key == rival.key && n.tag < rival.tag
}

// better returns the winner of two nodes. Who wins cannot be predicted, so it is written to compile
// to conditional moves. It stands for: if a.losesTo(b) { return b }; return a.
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
	inline.Call(func() {
		match := t.rivals(i)
		old := match.at(i).tag
		match.set(i, n)
		for level := 1; level <= l.height; level++ {
			below, own := match, i
			i /= 4
			match = t.rivals(l.place(level, int(i)))
			if winner := match.at(i); winner.tag == old {
				n = better(better(better(below.at(own^1), below.at(own^2)), below.at(own^3)), n)
			} else if n.losesTo(winner) {
				return
			}
			match.set(i, n)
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
	inline.Call(func() {
		t.set(i, n)
		i /= 4
		match := t.rivals(l.place(1, int(i)))
		match.set(i, better(match.at(i), n))
		for level := 2; level <= l.height; level++ {
			i /= 4
			match = t.rivals(l.place(level, int(i)))
			if n.losesTo(match.at(i)) {
				return
			}
			match.set(i, n)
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

//go:noinline
func (t *tournament) setKey(slot int, p any, flip int) { t.putKey(slot, keyOf(p, flip), false) }

func (t *tournament) promoteKey(slot int, p any, flip int) (promoted bool) {
	key := keyOf(p, flip)
	promoted = key > t.keyTree(First).at(uint(slot)).key
	if promoted {
		t.putKey(slot, key, true)
	}
	return promoted
}

//go:noinline
func (t *tournament) keyPrecedes(slot int, p any, flip int) bool {
	return keyOf(p, flip) > t.keyTree(First).at(uint(slot)).key
}

func (t *tournament) removeKey(slot int) {
	if t.BothEnds {
		t.keyTree(Last).replayApart(&t.levels, slot, node{})
	}
	t.Guard.Change()
	t.keyTree(First).replay(&t.levels, uint(slot), node{})
	t.release(slot)
}

// putKey gives a slot to a new arrival. improves says that the key beats the one that the slot has.
func (t *tournament) putKey(slot int, key uint64, improves bool) {
	inline.Second(func() {
		n := node{t.arrival(slot), key}
		if t.BothEnds {
			t.keyTree(Last).replayApart(&t.levels, slot, n.reversed())
		}
		t.Guard.Change()
		if improves {
			t.keyTree(First).climb(&t.levels, uint(slot), n)
		} else {
			t.keyTree(First).replay(&t.levels, uint(slot), n)
		}
	})
}
