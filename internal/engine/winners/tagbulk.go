package winners

import (
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

// Work on many entries of a tagTree.

// A lessFunc reports whether the entry in one slot leaves strictly before that in another.
type lessFunc func(i, j int) bool

// lessIn returns the order of the entries that q has now, even if it later moves to new storage. It
// must stay a call, as [All] must.
//
//go:noinline
func lessIn[V, P, L any](q *Queue[V, P, L]) lessFunc {
	o, entries := q.order, q.Entries
	return func(i, j int) bool { return o.Before(entries[i].Priority, entries[j].Priority) }
}

// match returns the winner of two tags in the tree of an end. Either tag may be vacant.
func (less lessFunc) match(end End, a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return a | b
	}
	both := [2]uint64{max(a, b), min(a, b)} // the one that would win a tie is first
	return both[order.Bit(less(slotOf(both[1^end]), slotOf(both[end])))]
}

// rebuildTags sets every node from the leaves. A panic leaves the trees broken, so they must be
// new.
func (t *tournament) rebuildTags(less lessFunc) {
	for end := range t.ends() {
		nodes := t.tagTrees[end].nodes
		for level := 1; level <= t.height; level++ {
			for i := range t.above(level, t.Extent()) {
				left := t.place(level-1, 2*i)
				nodes[t.place(level, i)] = less.match(end, nodes[left], nodes[left+1])
			}
		}
	}
}

// vacateTags vacates the marked leaves, and mends the nodes above them.
func (t *tournament) vacateTags(less lessFunc, marked marks.Set) {
	r := review{less: less, leaving: marked, corrections: make([]correction, 0, 2*marked.Count())}
	r.run(t)
}

// replayTags plays every match again, and reports whether any has a new winner.
func (t *tournament) replayTags(less lessFunc) (changed bool) {
	r := review{less: less, playsAll: true}
	r.run(t)
	return len(r.corrections) > 0
}

// A review is a verdict on many paths. It writes nothing until both trees have been judged, so the
// comparator may panic, or read the queue, at any call.
type review struct {
	less        lessFunc
	leaving     marks.Set // the slots to judge as vacant
	playsAll    bool      // or only the matches above those slots
	corrections []correction
}

// A correction is a new winner for a node.
type correction struct {
	node *uint64
	tag  uint64
}

func (r *review) run(t *tournament) {
	for end := range t.ends() {
		r.winner(t, end, t.height, 0)
	}
	for _, c := range r.corrections {
		*c.node = c.tag
	}
}

// winner returns the tag that should stand at the i-th node of a level, and notes it if it is new.
func (r *review) winner(t *tournament, end End, level, i int) (tag uint64) {
	node := &t.tagTrees[end].nodes[t.place(level, i)]
	switch {
	case *node == 0:
		return 0
	case level == 0 && r.leaving.Has(i):
		tag = 0
	case level > 0 && (r.playsAll || r.leaving.HasAny(i<<level, 1<<level)):
		tag = r.less.match(end, r.winner(t, end, level-1, 2*i), r.winner(t, end, level-1, 2*i+1))
	default:
		return *node
	}
	if tag != *node {
		r.corrections = pieces.Append(r.corrections, correction{node, tag})
	}
	return tag
}
