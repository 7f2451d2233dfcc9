package winners

import (
	"iter"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
)

// A walk reads a copy of the Queue's records. New storage leaves the old as it was, so
// only a change to the entries need end the loop.

// All yields the entries in the order of their slots.
//
//go:noinline
func All[V, P, L any](q *Queue[V, P, L]) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		entries := q.Entries
		q.all(func(slot int) bool { return yield(entries[slot].Value, entries[slot].Priority) })
	}
}

// Sorted yields the entries in order, from an end.
//
//go:noinline
func Sorted[V, P, L any](q *Queue[V, P, L], end End) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		entries := q.Entries
		q.sorted(end, ranking(q), func(slot int) bool { return yield(entries[slot].Value, entries[slot].Priority) })
	}
}

// A lessFunc reports whether the priority in one slot leaves strictly before that in
// another. It is nil for numbers, whose keys are in the tree.
type lessFunc func(i, j int) bool

//go:noinline
func ranking[V, P, L any](q *Queue[V, P, L]) lessFunc {
	o, entries := q.order, q.Entries
	if o.Compare == nil {
		return nil
	}
	return func(i, j int) bool { return o.Before(entries[i].Priority, entries[j].Priority) }
}

// Slots yields the slots that hold entries, in order. The loop must change nothing.
func (t *tournament) Slots(yield func(int) bool) { t.first.slots(yield) }

func (t *tournament) all(yield func(int) bool) {
	start, changes := t.first, t.Guard.Changes()
	start.slots(func(slot int) bool { return yield(slot) && t.Guard.Changes() == changes })
}

func (t *tournament) sorted(end End, less lessFunc, yield func(int) bool) {
	if t.Len == 0 {
		return
	}
	start := t.first
	if end == Last {
		start = *t.last
	}
	before := func(i, j int) bool { return start.beats(less, i, j) }
	sift.BestFirst(&t.Guard, slotOf(start.node(start.height, 0).tag), before, start.beaten, yield)
}

// pick returns the slots that match, and counts them. They are first marked by their
// rank among the slots, which stays the same if match has them packed.
func (t *tournament) pick(match func(slot int) bool) (slots guard.Marks, n int) {
	var ranks guard.Marks
	rank, changes := 0, t.Guard.Changes()
	for slot := range t.all {
		matches := match(slot)
		if guard.VerifyPredicate(t.Guard.Changes() == changes); matches {
			ranks.Add(rank, t.Len)
			n++
		}
		rank++
	}
	if n == 0 || len(t.vacant) == 0 {
		return ranks, n
	}
	rank = 0
	for slot := range t.Slots {
		if ranks.Has(rank) {
			slots.Add(slot, t.Extent())
		}
		rank++
	}
	return slots, n
}

func (t *tree) slots(yield func(int) bool) {
	if len(t.groups)+len(t.tags) > 0 {
		t.slotsBelow(t.height, 0, yield)
	}
}

// slotsBelow skips vacant subtrees.
func (t *tree) slotsBelow(level, i int, yield func(int) bool) bool {
	for child := i << t.ways; child < (i+1)<<t.ways; child++ {
		if t.node(level-1, child).tag != 0 && (level == 1 && !yield(child) || level > 1 && !t.slotsBelow(level-1, child, yield)) {
			return false
		}
	}
	return true
}

// beats reports whether the entry in slot i wins a match with that in j.
func (t *tree) beats(less lessFunc, i, j int) bool {
	a, b := t.node(0, i), t.node(0, j)
	if less == nil {
		return better(a, b) == a
	}
	if isLater := a.tag < b.tag != t.reversed; isLater {
		return less(i, j) != t.reversed
	}
	return less(j, i) == t.reversed
}

// beaten appends the slots that have lost to this one. Each but the winner has lost once.
func (t *tree) beaten(slot int, to []int) []int {
	tag := t.node(0, slot).tag
	for level, i := 0, slot; level < t.height && t.node(level+1, i>>t.ways).tag == tag; level, i = level+1, i>>t.ways {
		for other := 1; other < 1<<t.ways; other++ {
			if rival := t.node(level, i^other).tag; rival != 0 {
				to = append(to, slotOf(rival))
			}
		}
	}
	return to
}

// retag changes the tag of an entry wherever it has won.
func (t *tree) retag(slot int, tag uint64) {
	old := t.node(0, slot)
	for level, i := 0, slot; level <= t.height && t.node(level, i) == old; level, i = level+1, i>>t.ways {
		t.setNode(level, i, node{old.key, tag})
	}
}
