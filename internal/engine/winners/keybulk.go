package winners

import "github.com/heaps/heaps/internal/marks"

// The methods that make a keyTree a [tree]. No comparison of numbers can panic, so they write at
// once.

func (t *keyTree) beats(contest) lessFunc {
	nodes := *t
	return func(i, j int) bool { return nodes.at(uint(j)).losesTo(nodes.at(uint(i))) }
}

func (t *keyTree) prefersRebuild(c contest, n int) bool { return n > c.Extent()/max(4, c.height) }

func (t *keyTree) rebuild(c contest) {
	if c.priorities != nil {
		c.writeKeys(*t, c.end, 0, c.Extent())
	}
	t.play(&c.levels, 1, c.height, 0, c.Extent())
}

func (t *keyTree) revise(c contest, marked marks.Set, to []correction) []correction {
	switch {
	case marked == nil:
		t.rekey(&c, c.height, 0)
	case t.prefersRebuild(c, marked.Count()):
		for slot := range marked.All {
			t.set(uint(slot), node{})
		}
		c.priorities = nil // the other leaves keep their keys
		t.rebuild(c)
	default:
		for slot := range marked.All {
			t.replayApart(&c.levels, slot, node{})
		}
	}
	return to
}

// addLeaf gives a slot to a new arrival with the number p, and returns it. A rebuild must follow.
func (t *tournament) addLeaf(p any, flip int) (slot int) {
	slot = t.Len
	if len(t.vacant) == 0 {
		t.Len++
	} else {
		slot = t.vacancy()
		t.occupy()
	}
	leaf := node{t.arrival(slot), keyOf(p, flip)}
	for end := range t.ends() {
		t.keyTree(end).set(uint(slot), leaf)
		leaf = leaf.reversed()
	}
	return slot
}

// play sets the nodes above a range of slots, from the lowest level to the highest.
func (t keyTree) play(l *levels, lowest, highest, from, to int) {
	for level := lowest; level <= highest; level++ {
		below, here := l.place(level-1, 0), l.place(level, 0)
		for i, end := uint(from)>>(2*level), uint(l.above(level, to)); i < end; i++ {
			four := t.rivals(below + 4*i)
			t.set(here+i, better(better(four.at(0), four.at(1)), better(four.at(2), four.at(3))))
		}
	}
}

// rekey gives new keys to the leaves below the i-th node of a level, and plays their matches. It
// passes over any vacant subtree of 64 leaves or more.
func (t keyTree) rekey(c *contest, level, i int) {
	from, to := i<<(2*level), min((i+1)<<(2*level), c.Extent())
	switch {
	case t.at(c.place(level, i)).tag == 0:
	case level <= 3:
		c.writeKeys(t, c.end, from, to)
		t.play(&c.levels, 1, level, from, to)
	default:
		for child := range 4 {
			t.rekey(c, level-1, 4*i+child)
		}
		t.play(&c.levels, level, level, from, to)
	}
}

// writeKey gives a leaf the key of p, unless it is vacant. It is never inlined, so that it is not
// copied for each type.
//
//go:noinline
func (t keyTree) writeKey(slot int, p any, flip int) {
	if tag := slot + slot&^3; t[tag] != 0 {
		t[tag+4] = keyOf(p, flip)
	}
}
