package winners

import "github.com/heaps/heaps/internal/marks"

// A tree does the work on many entries that depends on the kind of tree. It is a [keyTree] or a
// [tagTree]. Each method is told the contest that the tree belongs to.
type tree interface {
	// beats returns the order in which slots leave the tree's end, ties included.
	beats(c contest) lessFunc
	// prefersRebuild reports whether n new entries are better added by a rebuild than one by one.
	prefersRebuild(c contest, n int) bool
	// rebuild sets all the nodes from the tags of the leaves. A panic would leave the tree broken.
	// If the contest has no priorities, the leaves must have their keys already.
	rebuild(c contest)
	// revise vacates the marked leaves. If there are none, it follows a change to any priorities.
	// If it may panic, it writes nothing, and appends what is to be written.
	revise(c contest, marked marks.Set, to []correction) []correction
}

// A contest is all that a tree must know, apart from its own nodes. It only reads the tournament.
// Go keeps a struct in registers if it is no larger than this, which spares a small queue a tenth.
type contest struct {
	*tournament
	end End
	priorities
}

// priorities is a [store], with its types hidden.
type priorities interface {
	// less is for a tagTree. Its result goes on reading the entries that the store has now.
	less() lessFunc
	// writeKeys calls writeKey for each slot in a range.
	writeKeys(t keyTree, end End, from, to int)
}

// A lessFunc reports whether the entry in one slot leaves strictly before that in another.
type lessFunc func(i, j int) bool

// A correction is a new winner for a node.
type correction struct {
	node *uint64
	tag  uint64
}

// tree returns the tree of an end, and its contest.
func (t *tournament) tree(end End, p priorities) (tree, contest) {
	c := contest{t, end, p}
	if t.form == keyForm {
		return t.keyTree(end), c
	}
	return t.tagTree(end), c
}

// ranking is the [priorities] of a store. Go links a copy of a method for each type that inherits
// it, so these are on a type that nothing embeds.
type ranking[V, P, L any] store[V, P, L]

func prioritiesOf[V, P, L any](q *Queue[V, P, L]) priorities { return (*ranking[V, P, L])(&q.store) }

// less must stay a call, or Go would copy its literal, and inline nothing into the copy.
//
//go:noinline
func (s *ranking[V, P, L]) less() lessFunc {
	o, entries := s.order, s.Entries
	return func(i, j int) bool { return o.Before(entries[i].Priority, entries[j].Priority) }
}

func (s *ranking[V, P, L]) writeKeys(t keyTree, end End, from, to int) {
	entries, flip := s.Entries[:to], s.order.Flip^end
	for slot := from; slot < to; slot++ {
		t.writeKey(slot, entries[slot].Priority, flip)
	}
}
