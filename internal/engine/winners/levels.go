package winners

import "github.com/heaps/heaps/internal/pieces"

// levels says where the nodes of a [keyTree] or a [tagTree] lie: one level after another, from the
// leaves up. The first tree and the last have the same levels.
//
// A tree has storage for the queue's whole capacity, but its root is only as high as the extent
// needs, so spare room costs no match. Every node beyond the extent, or above the root, is vacant.
type levels struct {
	height int        // the level of the root; the leaves are at level 0
	root   uint       // the place of the root
	starts [32]uint32 // the place of each level's first node
	form
}

// A form is how the two kinds of tree differ in their storage.
type form struct {
	shift   uint8 // log2 of the number of rivals in a match
	packing uint8 // log2 of the number of nodes in an element of the tree's slice
}

func slotOf[T ~uint64](tag T) int { return int(uint32(tag)) }

// layOut sets the levels for a capacity and an extent, and returns the length of a tree's slice.
func (l *levels) layOut(capacity, extent int) (length int) {
	*l = levels{form: l.form}
	places := 0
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
	return places >> l.packing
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
	l.root = l.place(height, 0)
}

// place returns where the i-th node of a level is. A leaf's place is its slot.
func (l *levels) place(level, i int) uint { return uint(l.starts[level&31]) + uint(i) }

// above returns the number of nodes at a level that lie above the first slots.
func (l *levels) above(level, slots int) int { return (slots-1)>>(level*int(l.shift)) + 1 }

// levelOf returns the part of a tree that holds those nodes.
func levelOf[E any](l *levels, tree []E, level, slots int) []E {
	return tree[l.place(level, 0)>>l.packing : l.place(level, l.above(level, slots)-1)>>l.packing+1]
}

// copyLevels copies the nodes above the first slots, from a tree with the old levels.
func copyLevels[E any](l *levels, to []E, old *levels, from []E, slots int) {
	for level := 0; slots > 0 && level <= l.height; level++ {
		pieces.Copy(levelOf(l, to, level, slots), levelOf(old, from, level, slots))
	}
}

func clearLevels[E any](l *levels, tree []E, slots int) {
	for level := 0; tree != nil && level <= l.height; level++ {
		pieces.Clear(levelOf(l, tree, level, slots))
	}
}

// tag returns the tag of a node, which is 0 if that is vacant. It is how the code that walks a tree
// serves both kinds.
func (t *tournament) tag(end End, level, i int) *uint64 {
	place := t.place(level, i)
	if t.form == keyForm {
		return &t.keys[end].at(place).tag
	}
	return &t.tags[end].nodes[place]
}

// copyNode copies a node of from's trees to t's.
func (t *tournament) copyNode(to uint, from *tournament, place uint) {
	for end := range t.ends() {
		if t.form == keyForm {
			*t.keys[end].at(to) = *from.keys[end].at(place)
		} else {
			t.tags[end].nodes[to] = from.tags[end].nodes[place]
		}
	}
}
