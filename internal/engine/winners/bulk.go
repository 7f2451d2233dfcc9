package winners

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// PushAll adds a batch. With a comparator that is an Add for each entry, as far as the first on
// which the comparator panics.
func PushAll[V, P, L any](q *Queue[V, P, L], batch []sift.Entry[V, P]) {
	makeRoom(q, len(batch))
	if first, c := q.tree(First, nil); first.prefersRebuild(c, len(batch)) {
		q.Guard.Change()
		if uint64(q.stamp) < uint64(len(batch)) {
			q.renumber() // now, while the trees are valid
		}
		for _, e := range batch {
			q.Entries[q.addLeaf(e.Priority, q.order.Flip)] = Entry[V, P, L]{Value: e.Value, Priority: e.Priority}
		}
		q.rebuild(nil)
		return
	}
	compare := func(i, j int) { q.Guard.Lock(func() { q.order.Before(batch[i].Priority, batch[j].Priority) }) }
	add := func(i int) { q.Add(*new(L), batch[i].Value, batch[i].Priority) }
	rescue.PushEach(len(batch), q.Len == 0 && q.Guard.CallsOut(), compare, add)
}

// rebuild is that of each [tree], and raises the root if need be.
func (t *tournament) rebuild(p priorities) {
	t.span(t.Extent())
	for end := range t.ends() {
		tree, c := t.tree(end, p)
		tree.rebuild(c)
	}
}

// revise is that of each [tree], and reports whether it made a correction. It makes none until both
// trees have been judged, so the comparator may panic, or read the queue, at any call.
func (t *tournament) revise(p priorities, marked marks.Set) bool {
	var corrections []correction
	for end := range t.ends() {
		tree, c := t.tree(end, p)
		corrections = tree.revise(c, marked, corrections)
	}
	for _, c := range corrections {
		*c.node = c.tag
	}
	return len(corrections) > 0
}

// Pick returns the slots of the entries that match. It panics if match changes q.
func Pick[V, P, L any](q *Queue[V, P, L], match func(V, P) bool) (slots marks.Set) {
	start, entries := q.tournament, q.Entries
	for from, to := start.occupied(0); from < to; from, to = start.occupied(to) {
		marks.Pick(&slots, &q.Guard, from, to, start.Extent(), func(slot int) bool { return match(entries[slot].Value, entries[slot].Priority) })
	}
	return q.translate(slots, &start)
}

// translate returns the present slots of the entries that had the marked ones in old. They differ
// if the predicate has called Shrink, which packs the entries and keeps the order of their slots.
func (t *tournament) translate(slots marks.Set, old *tournament) (present marks.Set) {
	if t.Reach() == old.Reach() {
		return slots
	}
	packedSlot := 0
	for slot := range old.Slots {
		if slots.Has(slot) {
			present.Add(packedSlot, t.Len)
		}
		packedSlot++
	}
	return present
}

// Delete removes the entries in the marked slots, and counts them. It tells left, if that is not
// nil, the slot and the label of each.
func Delete[V, P, L any](q *Queue[V, P, L], marked marks.Set, left func(int, L)) int {
	if marked == nil {
		return 0
	}
	q.Guard.Lock(func() { q.revise(prioritiesOf(q), marked) })
	q.Guard.Change()
	for slot := range marked.All {
		q.release(slot)
		if left != nil {
			left(slot, q.Entries[slot].Label)
		}
		q.Entries[slot] = Entry[V, P, L]{}
	}
	return marked.Count()
}

// UpdateFunc gives each entry the priority that the function returns, and keeps its
// stamp. It asks for all the priorities first, so after any panic each entry has its old one.
func UpdateFunc[V, P, L any](q *Queue[V, P, L], priority func(V, P) P) {
	if q.Len == 0 {
		return
	}
	start, entries := q.tournament, q.Entries
	changes, priorities := q.Guard.Changes(), make([]P, 0, q.Len)
	for slot, to := start.occupied(0); slot < to; slot, to = start.occupied(to) {
		for ; slot < to; slot++ {
			priorities = append(priorities, priority(entries[slot].Value, entries[slot].Priority))
			q.Guard.RequireUnchanged(changes, guard.Updater)
		}
	}
	q.Guard.Lock(func() {
		exchange(q, priorities)
		rescue.OnPanic(func() { q.revise(prioritiesOf(q), nil) }, func() { exchange(q, priorities) })
	})
	q.Guard.Change()
}

// exchange swaps the priorities of the entries, in the order of their slots, with those given. So a
// second call undoes the first.
func exchange[V, P, L any](q *Queue[V, P, L], priorities []P) {
	next := 0
	for slot, to := q.occupied(0); slot < to; slot, to = q.occupied(to) {
		for ; slot < to; slot++ {
			e := &q.Entries[slot]
			e.Priority, priorities[next] = priorities[next], e.Priority
			next++
		}
	}
}

// Reorder restores the order after what a comparator reads has changed. If the comparator panics,
// it gets a second try. With no comparator, nothing can have changed, and Reorder does nothing.
func Reorder[V, P, L any](q *Queue[V, P, L]) {
	if q.Len == 0 || !q.Guard.CallsOut() {
		return
	}
	revise := func() {
		if q.revise(prioritiesOf(q), nil) {
			q.Guard.Change()
		}
	}
	q.Guard.Lock(func() { rescue.OnPanic(revise, revise) })
}

// Clear removes every entry, and keeps the storage.
func Clear[V, P, L any](q *Queue[V, P, L]) {
	q.Guard.Acquire()
	defer q.Guard.Release()
	if q.Len == 0 {
		return
	}
	q.Guard.Change()
	pieces.Clear(q.Entries[:q.Extent()])
	for end := range q.ends() {
		for level := range q.height + 1 {
			pieces.Clear(q.matchesAbove(end, level, q.Extent()))
		}
	}
	q.restart()
}
