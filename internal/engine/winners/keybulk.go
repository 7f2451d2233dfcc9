package winners

import (
	"github.com/heaps/heaps/internal/marks"
)

// Work on many numbers. No comparison of those can panic, so it writes as it goes.

// repaysRebuild reports whether changing n leaves and rebuilding is faster than n replays.
func (t *tournament) repaysRebuild(n int) bool { return n > t.Extent()/max(4, t.height) }

// addKeyLeaf gives a slot to a new arrival with the number p, and returns it. rebuildKeys must
// follow.
func (t *tournament) addKeyLeaf(p any, flip int) (slot int) {
	slot = t.Len
	if len(t.vacant) == 0 {
		t.Len++ // with no new root yet, which the rebuild will raise
	} else {
		slot = t.vacancy()
		t.occupy()
	}
	t.setKeyLeaf(slot, node{t.arrival(slot), keyOf(p, flip)})
	return slot
}

// rekeyLeaf gives the number p to the entry in a slot, and keeps its stamp. replayKeys must follow.
func (t *tournament) rekeyLeaf(slot int, p any, flip int) {
	t.setKeyLeaf(slot, node{t.keyTrees[First].at(uint(slot)).tag, keyOf(p, flip)})
}

func (t *tournament) setKeyLeaf(slot int, leaf node) {
	*t.keyTrees[First].at(uint(slot)) = leaf
	if t.BothEnds {
		*t.keyTrees[Last].at(uint(slot)) = leaf.reversed()
	}
}

// vacateKeys vacates the marked leaves, and mends the nodes above them.
func (t *tournament) vacateKeys(marked marks.Set) {
	for end := range t.ends() {
		tree := &t.keyTrees[end]
		if t.repaysRebuild(marked.Count()) {
			for slot := range marked.All {
				*tree.at(uint(slot)) = node{}
			}
			tree.play(&t.levels, 1, t.height, 0, t.Extent())
		} else {
			for slot := range marked.All {
				tree.replayApart(&t.levels, slot, node{})
			}
		}
	}
}

// rebuildKeys sets every node from the leaves, and raises the root if need be.
func (t *tournament) rebuildKeys() {
	t.span(t.Extent())
	for end := range t.ends() {
		t.keyTrees[end].play(&t.levels, 1, t.height, 0, t.Extent())
	}
}

// replayKeys is rebuildKeys for leaves that have only changed their keys. It passes over vacant
// subtrees, so its time follows the number of entries, and not the extent.
func (t *tournament) replayKeys() {
	for end := range t.ends() {
		t.keyTrees[end].playBelow(&t.levels, t.height, 0, t.Extent())
	}
}

// playBelow plays the matches below the i-th node of a level, unless that is vacant.
func (t keyTree) playBelow(l *levels, level, i, extent int) {
	const smallSubtree = 3 // the levels above 64 leaves, which are played with no looking
	from, to := i<<(keyShift*level), min((i+1)<<(keyShift*level), extent)
	switch {
	case t.at(l.place(level, i)).tag == 0:
	case level <= smallSubtree:
		t.play(l, 1, level, from, to)
	default:
		for child := range 4 {
			t.playBelow(l, level-1, 4*i+child, extent)
		}
		t.play(l, level, level, from, to)
	}
}

// play sets the nodes above a range of slots, from the lowest level to the highest.
func (t keyTree) play(l *levels, lowest, highest, from, to int) {
	for level := lowest; level <= highest; level++ {
		below, here := l.place(level-1, 0)/4, l.place(level, 0)
		for i, end := uint(from)>>(keyShift*level), uint(l.above(level, to)); i < end; i++ {
			rivals := &t[below+i]
			*t.at(here + i) = better(better(rivals[0], rivals[1]), better(rivals[2], rivals[3]))
		}
	}
}
