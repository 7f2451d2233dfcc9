package winners

import (
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/marks"
)

// A change to many numbers writes their leaves, and then rebuilds the trees. They are not valid in
// between, but no comparison of numbers can panic.

// worthRebuilding reports whether a rebuild is cheaper than a replay for each of n leaves.
func (t *tournament) worthRebuilding(n int) bool { return n > t.Extent()/max(4, t.height) }

// setLeaf puts a node in a slot of each tree. Unless a rebuild will follow, it replays the matches.
func (t *tournament) setLeaf(slot int, n node, rebuilds bool) {
	inline.Call(func() {
		t.keys[First].setLeaf(&t.levels, slot, n, rebuilds)
		if t.BothEnds {
			if n.tag != 0 {
				n = n.reversed()
			}
			t.keys[Last].setLeaf(&t.levels, slot, n, rebuilds)
		}
	})
}

func (t *keyTree) setLeaf(l *levels, slot int, n node, rebuilds bool) {
	inline.Second(func() {
		if rebuilds {
			*t.at(uint(slot)) = n
		} else {
			t.replayApart(l, slot, n)
		}
	})
}

// addLeaf gives a slot to a new arrival with the number p, before a rebuild.
//
//go:noinline
func (t *tournament) addLeaf(p any) (slot int) {
	slot = t.Len
	if len(t.vacant) == 0 {
		t.Len++ // the rebuild will raise the root
	} else {
		slot = t.vacancy()
		t.occupy()
	}
	t.setLeaf(slot, node{t.arrival(slot), t.keyOf(p)}, true)
	return slot
}

// rekey gives the number p to the entry in a slot, which keeps its stamp.
//
//go:noinline
func (t *tournament) rekey(slot int, p any, rebuilds bool) {
	t.setLeaf(slot, node{t.keys[First].at(uint(slot)).tag, t.keyOf(p)}, rebuilds)
}

// rebuildKeys sets every inner node, and raises the root if need be.
func (t *tournament) rebuildKeys() {
	t.span(t.Extent())
	for _, tree := range t.keys[:t.ends()] {
		for level := 1; level <= t.height; level++ {
			for i := range t.above(level, t.Extent()) {
				four := &tree[t.place(level-1, 4*i)/4]
				*tree.at(t.place(level, i)) = better(better(four[0], four[1]), better(four[2], four[3]))
			}
		}
	}
}

// deleteKeys vacates the marked leaves.
func (t *tournament) deleteKeys(marked marks.Set) {
	t.Guard.Change()
	rebuilds := t.worthRebuilding(marked.Count())
	for slot := range marked.All {
		t.setLeaf(slot, node{}, rebuilds)
	}
	if rebuilds {
		t.rebuildKeys()
	}
}
