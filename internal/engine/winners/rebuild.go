package winners

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
)

// A change to many entries writes their leaves, and then plays every match again in one pass from
// the leaves up. The tree is not valid in between, so this is only for numbers, whose comparisons
// cannot panic, and for a new tree that nobody else can see yet. rematch.go has the other cases.

// beginRebuild reports whether one pass is cheaper than a replay for each of n leaves. If so, it
// readies t for them.
func (t *tournament) beginRebuild(n int) bool {
	if n <= t.Extent()/max(4, t.first.height) {
		return false
	}
	if t.Guard.Change(); uint64(t.stamp) < uint64(n) {
		t.renumber()
	}
	return true
}

// setLeaf puts the node of a number in a slot of each tree. Unless a rebuild will follow, it
// replays the matches.
func (t *tournament) setLeaf(slot int, n node, rebuilds bool) {
	inline.Call(func() {
		if rebuilds {
			t.first.groups[uint(slot)/4][slot&3] = n
		} else {
			t.first.replayApart(slot, n)
		}
		if t.last == nil {
			return
		}
		if n.tag != 0 {
			n = n.reversed()
		}
		if rebuilds {
			t.last.groups[uint(slot)/4][slot&3] = n
		} else {
			t.last.replayApart(slot, n)
		}
	})
}

// addLeaf gives a slot to a new arrival with the number p, before a rebuild.
//
//go:noinline
func (t *tournament) addLeaf(p any) (slot int) {
	if slot = t.Len; len(t.vacant) == 0 {
		t.Len++
	} else {
		slot = t.vacancy()
		t.occupy()
	}
	t.setLeaf(slot, node{t.keyOf(p), t.arrival(slot)}, true)
	return slot
}

// rekey gives the number p to the entry in a slot, which keeps its stamp.
//
//go:noinline
func (t *tournament) rekey(slot int, p any, rebuilds bool) {
	t.setLeaf(slot, node{t.keyOf(p), t.first.groups[uint(slot)/4][slot&3].tag}, rebuilds)
}

// rebuild sets every inner node. less is nil for numbers.
func (t *tournament) rebuild(less lessFunc) {
	for tree := range t.trees {
		tree.raiseOver(t.Extent())
		for level, nodes := 1, t.Extent(); level <= tree.height && nodes > 0; level++ {
			nodes = (nodes-1)>>tree.shift + 1
			for i := range nodes {
				if first := tree.place(level-1, i<<tree.shift); less == nil {
					four := &tree.groups[first/4]
					tree.setNode(level, i, better(better(four[0], four[1]), better(four[2], four[3])))
				} else {
					tree.setNode(level, i, node{tag: tree.match(less, tree.tags[first], tree.tags[first+1])})
				}
			}
		}
	}
}

// delete vacates the marked slots.
func (t *tournament) delete(marked guard.Marks, less lessFunc) {
	var corrected corrections
	if less != nil {
		t.Guard.Lock(func() { corrected = t.rematch(less, marked) })
	}
	t.Guard.Change()
	t.correct(corrected)
	if less == nil {
		rebuilds := t.beginRebuild(marked.Count())
		for slot := range marked.All {
			t.setLeaf(slot, node{}, rebuilds)
		}
		if rebuilds {
			t.rebuild(nil)
		}
	}
	for slot := range marked.All {
		t.release(slot)
	}
}
