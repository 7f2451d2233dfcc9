package winners

import (
	"iter"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/sift"
)

// An iteration reads a shallow copy of the Queue. If the Queue moves to new storage, the old
// storage stays as it was, so only a change to the entries need stop the iteration.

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
		start, changes := *q, q.Guard.Changes()
		walked := start.sorted(&q.Guard, end, ranking(q), func(slot int) bool { return yield(start.Entries[slot].Value, start.Entries[slot].Priority) })
		if walked == nil {
			return
		}
		rest := Copy(&start)
		for _, slot := range walked {
			rest.Take(slot)
		}
		sift.DrainCopy(&q.Guard, changes, func() (V, P, bool) { return Pop(&rest, end) }, yield)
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

// Slots yields the slots that hold entries, in order. The loop must not add or remove any.
func (t *tournament) Slots(yield func(int) bool) {
	inline.Call(func() {
		for from, to := t.occupied(0); from < to; from, to = t.occupied(to) {
			for slot := from; slot < to; slot++ {
				if !yield(slot) {
					return
				}
			}
		}
	})
}

// occupied returns the first stretch of slots, from this one on, that all hold entries. The stretch
// is empty if there is none. It passes over a vacant subtree in one step.
func (t *tournament) occupied(slot int) (from, to int) {
	const longest = 64 // so that a loop that stops early has not paid for more
	extent, tree := t.Extent(), &t.first
	if len(t.vacant) == 0 {
		return slot, extent
	}
	for slot < extent && tree.node(0, slot).tag == 0 {
		level := 0
		for level < tree.height && tree.node(level+1, slot>>((level+1)*tree.shift)).tag == 0 {
			level++
		}
		slot |= 1<<(level*tree.shift) - 1
		slot++
	}
	for to = slot; to < min(extent, slot+longest) && tree.node(0, to).tag != 0; {
		to++
	}
	return slot, to
}

func (t *tournament) all(yield func(int) bool) {
	start, changes := *t, t.Guard.Changes()
	for slot := range start.Slots {
		if !yield(slot) || t.Guard.Changes() != changes {
			return
		}
	}
}

// sorted is [sift.WalkInOrder] on the slots, for a copy of the tournament that g guards.
func (t *tournament) sorted(g *guard.Guard, end End, less lessFunc, yield func(int) bool) (walked []int) {
	if t.Len == 0 {
		return nil
	}
	tree := &t.first
	if end == Last {
		tree = t.last
	}
	beats := func(i, j int) bool {
		a, b := tree.node(0, i), tree.node(0, j)
		if less == nil {
			return better(a, b) == a
		}
		return tree.match(less, a.tag, b.tag) == a.tag
	}
	return sift.WalkInOrder(g, slotOf(tree.node(tree.height, 0).tag), sift.WalkLimit(t.Extent()), beats, tree.beaten, yield)
}

// beaten appends the slots that have lost a match to this one. Every entry but the winner has lost
// exactly one, so these are its children in a heap-ordered tree.
func (t *tree) beaten(slot int, to []int) []int {
	tag := t.node(0, slot).tag
	for level, i := 0, slot; level < t.height && t.node(level+1, i>>t.shift).tag == tag; level, i = level+1, i>>t.shift {
		for other := 1; other < 1<<t.shift; other++ {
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
	for level, i := 0, slot; level <= t.height && t.node(level, i) == old; level, i = level+1, i>>t.shift {
		t.setNode(level, i, node{old.key, tag})
	}
}
