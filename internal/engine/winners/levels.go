package winners

// A tree of either kind is stored as words, one level after another from the leaves up. A match is
// the tags of its rivals, and in a keyTree then their keys. So the code that only moves matches, or
// reads tags, serves both kinds.
//
// A tree has storage for the queue's whole capacity, but its root is only as high as the extent
// needs, so spare room costs no match. Every node beyond the extent, or above the root, is vacant.

// levels says where the nodes lie. The first tree and the last have the same levels.
type levels struct {
	height int        // the level of the root; the leaves are at level 0
	root   uint       // the index of the root's tag
	starts [32]uint32 // the place of each level's first node
	form
}

// A form is how the two kinds of tree differ in their storage.
type form struct {
	shift uint8 // log2 of the number of rivals in a match
	keys  int8  // -4 if there are keys, as a mask that rounds a place down to its match; else 0
	spare uint8 // words before the first node, for the tree's own use
	share uint8 // bytes for each slot, rounded up
}

func slotOf[T ~uint64](tag T) int { return int(uint32(tag)) }

// layOut sets the levels for a capacity and an extent, and returns the number of words in a tree.
func (l *levels) layOut(capacity, extent int) (words int) {
	*l = levels{form: l.form}
	places := int(l.spare)
	for level, nodes := 0, capacity; nodes > 0; level++ {
		parents := (nodes-1)>>l.shift + 1
		l.starts[level] = uint32(places)
		places += parents << l.shift
		if nodes == 1 && level > 0 {
			break
		}
		nodes = parents
	}
	l.span(extent)
	return int(l.word(uint(places)))
}

// span makes the root the lowest node that is above all of the extent.
func (l *levels) span(extent int) {
	l.setHeight(1)
	for l.above(l.height, extent) > 1 {
		l.setHeight(l.height + 1)
	}
}

func (l *levels) setHeight(height int) {
	l.height = height
	l.root = l.word(l.place(height, 0))
}

// place returns where the i-th node of a level is. In a keyTree, a leaf's place is its slot.
func (l *levels) place(level, i int) uint { return uint(l.starts[level&31]) + uint(i) }

// above returns the number of nodes at a level that lie above the first slots.
func (l *levels) above(level, slots int) int { return (slots-1)>>(level*int(l.shift)) + 1 }

// word returns the index of the tag of the node at a place. The keys of the earlier matches precede
// it.
func (l *levels) word(place uint) uint { return place + place&uint(l.keys) }

// matchesAbove returns the words of the matches at a level that lie above the first slots.
func (t *tournament) matchesAbove(end End, level, slots int) []uint64 {
	nodes := t.above(level+1, slots) << t.shift
	return t.trees[end][t.word(t.place(level, 0)):t.word(t.place(level, nodes))]
}

// tag returns the tag of the i-th node of a level, which is 0 if that is vacant.
func (t *tournament) tag(end End, level, i int) *uint64 {
	return &t.trees[end][t.word(t.place(level, i))]
}
