// Package winners is a tournament: a tree of winners (Knuth, section 5.4.1). An entry
// keeps one leaf, its slot, for as long as it stays. Least first, with slot 6 vacant:
//
//	level 2                 2
//	level 1        3                 2
//	leaves    5  3  8  4        2  9  .  7
//	slot      0  1  2  3        4  5  6  7
//
// The invariant is that each inner node is a copy of the winner among its children. Every change
// writes one leaf and replays the matches above it. That path is known in advance, so its loads
// overlap, and nothing needs to record where an entry went.
//
// # Terms
//
//   - A slot is the number of a leaf, and the index of its entry. It is vacant if it has no entry.
//   - The extent is the number of slots in use, vacant or not: the peak number of entries since the
//     queue was last empty or packed. The reach is the number of slots up to the last entry.
//   - To pack a queue is to move its entries to the lowest slots, in the same order.
//   - A key is a number's priority as a uint64, which is greater the sooner it leaves.
//   - A stamp counts down with each arrival, so of two equal priorities the greater stamp leaves
//     first.
//   - A tag names an entry. Its high 32 bits are the stamp, and its low 32 bits are the slot.
//   - A node is a key and a tag. With a comparator or a string it is only a tag.
//   - A place is the index of a node in a tree's storage.
//   - A match is between the children of a node, which are rivals. The winner leaves first.
//   - To replay is to play again the matches above one leaf. To rebuild is to play them all again.
//   - A verdict is the result of a replay that a comparator has judged, and that is not yet
//     recorded.
//   - The first tree finds the entry that leaves first. A queue with both ends also has a last
//     tree, over the same slots and in the reverse order.
//   - A label is what the package above this one stores with an entry, to know it again.
//
// # Files
//
//	tree.go        the tree, and its replay for numbers
//	tournament.go  the slots, the stamps, and each operation on numbers
//	keys.go        a number's key
//	queue.go       the values and priorities; the first file with type parameters
//	comparator.go  the replay for a comparator or a string
//	bulk.go        the methods on a whole queue, with rebuild.go and rematch.go
//	walk.go        All and Sorted
//	storage.go     growing, copying and packing
package winners

import "github.com/heaps/heaps/internal/inline"

// A node is compared as one 128-bit number, and the greater wins. The zero node is vacant.
type node struct {
	key uint64
	tag uint64 // never 0, because no stamp is
}

func slotOf[T ~uint64](tag T) int { return int(uint32(tag)) }

// The base-2 logarithms of a node's number of children.
const (
	fourWay = 2 // for numbers: the children fill a cache line
	twoWay  = 1 // for a comparator: it takes the fewest calls
)

// A tree stores its levels one after another, from the leaves up. It has storage for the queue's
// whole capacity, but its root is only as high as the extent needs, so spare room costs no match.
// Every node beyond the extent, or above the root, is vacant.
type tree struct {
	groups   [][4]node  // the nodes, in groups of rivals, if the tree is fourWay
	tags     []uint64   // the nodes, if the tree is twoWay
	root     uint       // the place of the root
	height   int        // the level of the root; the leaves are at level 0
	shift    int        // fourWay or twoWay
	reversed bool       // this is a last tree
	starts   [32]uint32 // the place of each level's first node

	// With a comparator, the tag that is to stand at each level of the present replay's path.
	verdict *[32]uint64
	judged  int // the highest level in verdict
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

// span raises the root by a level, if a new slot lies beyond it.
func (t *tree) span(slot int) {
	if slot>>(t.height*t.shift) != 0 {
		t.setNode(t.height+1, 0, t.node(t.height, 0))
		t.setHeight(t.height + 1)
	}
}

// better returns the winner of a match. Who wins cannot be predicted, so it is written to compile
// to conditional moves. It stands for:
//
//	if b.key > a.key || b.key == a.key && b.tag > a.tag {
//		return b
//	}
//	return a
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

// replay puts n in a leaf, and mends the nodes above it. Each match that the leaf's old entry had
// won is played again in full. The three rivals meet first, so that only the last comparison waits
// for the result from the level below. Above those matches, n goes up for as long as it beats the
// winner.
//
// It is inlined into each operation, since in cache the calls would take a fifth of the time.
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

// climb is replay for a node that beats the one in its leaf. It then wins every match that the old
// one had won, and need only meet the winners. Its first match cannot be predicted, so that takes
// no branch.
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
