package winners

import (
	"github.com/heaps/heaps/internal/pieces"
)

// levels says where the nodes of a tree lie: one level after another, from the leaves up. Each
// level has whole matches. The first tree and the last have the same levels.
//
// A tree has storage for the queue's whole capacity, but its root is only as high as the extent
// needs, so spare room costs no match. Every node beyond the extent, or above the root, is vacant.
type levels struct {
	shift  uint8      // log2 of the number of rivals in a match
	height int        // the level of the root; the leaves are at level 0
	root   uint       // the place of the root
	starts [32]uint32 // the place of each level's first node
}

// layOut sets the levels for a capacity and an extent. It returns the number of places in a tree,
// and the number of levels.
func (l *levels) layOut(capacity, extent int) (places, count int) {
	*l = levels{shift: l.shift}
	for nodes := capacity; nodes > 0; {
		parents := (nodes-1)>>l.shift + 1
		l.starts[count] = uint32(places)
		places += parents << l.shift
		count++
		if nodes == 1 && count > 1 {
			break
		}
		nodes = parents
	}
	l.span(extent)
	return places, count
}

func slotOf[T ~uint64](tag T) int { return int(uint32(tag)) }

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

// placesAbove returns where the matches of those nodes start and end.
func (l *levels) placesAbove(level, slots int) (from, to uint) {
	return l.place(level, 0), l.place(level, l.above(level+1, slots)<<l.shift)
}

// The rest of this file lets the code that moves nodes, or reads their tags, serve both kinds of
// tree.

// tag returns the tag of the i-th node of a level, which is 0 if that is vacant.
func (t *tournament) tag(end End, level, i int) *uint64 {
	place := t.place(level, i)
	if t.isNumeric {
		return &t.keyTrees[end].at(place).tag
	}
	return &t.tagTrees[end].nodes[place]
}

// copyNode copies the node at a place in each of source's trees, to a place in t's.
func (t *tournament) copyNode(to uint, source *tournament, from uint) {
	for end := range t.ends() {
		if t.isNumeric {
			*t.keyTrees[end].at(to) = *source.keyTrees[end].at(from)
		} else {
			t.tagTrees[end].nodes[to] = source.tagTrees[end].nodes[from]
		}
	}
}

// copyLevel copies the nodes of a level that lie above the first slots, from each of source's
// trees.
func (t *tournament) copyLevel(source *tournament, level, slots int) {
	to := t.place(level, 0)
	start, stop := source.placesAbove(level, slots)
	for end := range t.ends() {
		if t.isNumeric {
			pieces.Copy(t.keyTrees[end][to/4:], source.keyTrees[end][start/4:stop/4])
		} else {
			pieces.Copy(t.tagTrees[end].nodes[to:], source.tagTrees[end].nodes[start:stop])
		}
	}
}

// clearLevel vacates the nodes of a level that lie above the first slots, in each tree.
func (t *tournament) clearLevel(level, slots int) {
	start, stop := t.placesAbove(level, slots)
	for end := range t.ends() {
		if t.isNumeric {
			pieces.Clear(t.keyTrees[end][start/4 : stop/4])
		} else {
			pieces.Clear(t.tagTrees[end].nodes[start:stop])
		}
	}
}
