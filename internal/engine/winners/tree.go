// Package winners is a tournament: a tree of winners (Knuth, section 5.4.1). An entry
// keeps one leaf, its slot, for as long as it stays. Least first, with slot 6 vacant:
//
//	level 2                 2
//	level 1        3                 2
//	leaves    5  3  8  4        2  9  .  7
//	slot      0  1  2  3        4  5  6  7
//
// The invariant is that each inner node is a copy of the best node below it. Every
// change writes one leaf and replays the matches above it. That path is known in
// advance, so its loads overlap, and nothing needs to record where an entry went.
//
// This file has the tree and its replay, and tournament.go the slots and the turns.
// For numbers neither has a type parameter. queue.go adds the values, and comparator.go
// is the twin for every other order.
package winners

import "github.com/heaps/heaps/internal/inline"

// A node is one 128-bit number, of which the greater wins. The zero node is vacant.
type node struct {
	key uint64 // see keyOf
	tag uint64 // a stamp, which is less for a later arrival and never 0, above the slot
}

func slotOf[T ~uint64](tag T) int { return int(uint32(tag)) }

// The base-2 logarithms of a node's number of children.
const (
	fourWay = 2 // for numbers: the children fill a cache line
	twoWay  = 1 // for a comparator: it takes the fewest calls
)

// A tree has its levels one after another, from the leaves up. The root is the first node
// of the lowest level that spans the slots in use, so spare room costs no match. All
// the nodes beyond those slots, and above the root, are vacant.
type tree struct {
	groups   [][4]node // if it is fourWay
	tags     []uint64  // if it is twoWay, and so has no keys
	root     uint
	height   int
	shift    int
	reversed bool       // its winner is the entry that would leave last
	starts   [32]uint32 // the place of each level's first node

	// With a comparator, the winners that a step has judged and not yet recorded, by level.
	verdict *[32]uint64
	judged  int // the last of those levels
}

func newTree(slots, shift int, reversed bool) tree {
	t, places := tree{shift: shift, reversed: reversed}, 0
	for level, nodes := 0, slots; nodes > 0; level++ {
		parents := (nodes-1)>>shift + 1
		t.starts[level], places = uint32(places), places+parents<<shift
		if nodes == 1 && level > 0 {
			break
		}
		nodes = parents
	}
	if shift == twoWay {
		t.tags = make([]uint64, places+len(t.verdict))
		t.tags, t.verdict = t.tags[:places], (*[32]uint64)(t.tags[places:])
	} else {
		t.groups = make([][4]node, places/4)
	}
	t.setHeight(1)
	return t
}

func (t *tree) setHeight(height int) { t.height, t.root = height, t.place(height, 0) }

// place returns where the i-th node of a level is. A leaf's place is its slot.
func (t *tree) place(level, i int) uint { return uint(t.starts[level&31]) + uint(i) }

func (t *tree) node(level, i int) node {
	at := t.place(level, i)
	if t.shift == twoWay {
		return node{tag: t.tags[at]}
	}
	return t.groups[at/4][at%4]
}

func (t *tree) setNode(level, i int, n node) {
	if at := t.place(level, i); t.shift == twoWay {
		t.tags[at] = n.tag
	} else {
		t.groups[at/4][at%4] = n
	}
}

// span raises the root, if need be, over one more slot.
func (t *tree) span(slot int) {
	if slot>>(t.height*t.shift) != 0 {
		t.setNode(t.height+1, 0, t.node(t.height, 0))
		t.setHeight(t.height + 1)
	}
}

// better compiles to conditional moves, since who wins is a toss of a coin.
func better(a, b node) node {
	tag, onTie := a.tag, max(a.tag, b.tag)
	if b.key > a.key {
		tag = b.tag
	}
	if b.key == a.key {
		tag = onTie
	}
	return node{max(a.key, b.key), tag}
}

// replay puts n in a leaf. Where the leaf had won, the match is played again, the three
// rivals first, so that only one comparison waits for the level below. Above that, n
// climbs for as long as it beats the winner.
func (t *tree) replay(slot uint, n node) {
	inline.Call(func() {
		group := &t.groups[slot/4]
		old := group[slot%4].tag
		group[slot%4] = n
		for level := 1; level <= t.height; level++ {
			below, i := group, slot%4
			slot /= 4
			group = &t.groups[(uint(t.starts[level&31])+slot)/4]
			above := &group[slot%4]
			if above.tag == old {
				n = better(better(better(below[i^1], below[i^2]), below[i^3]), n)
			} else if n.key < above.key || n.key == above.key && n.tag < above.tag {
				return
			}
			*above = n
		}
	})
}

// climb is replay for a node that improves on its leaf, and so need meet no rival. Whether
// it wins its first match cannot be guessed, so that takes no branch.
func (t *tree) climb(slot uint, n node) {
	inline.Call(func() {
		t.groups[slot/4][slot%4] = n
		for level := 1; level <= t.height; level++ {
			slot /= 4
			above := &t.groups[(uint(t.starts[level&31])+slot)/4][slot%4]
			switch {
			case level == 1:
				*above = better(*above, n)
			case n.key < above.key || n.key == above.key && n.tag < above.tag:
				return
			default:
				*above = n
			}
		}
	})
}
