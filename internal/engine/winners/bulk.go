package winners

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// PushAll adds a batch, as far as the first entry on which the comparator panics.
func PushAll[V, P any](q *Queue[V, P, struct{}], batch []sift.Entry[V, P]) {
	makeRoom(q, len(batch))
	switch {
	case !q.isNumeric:
		pushTags(q, batch)
	case q.repaysRebuild(len(batch)):
		q.Guard.Change()
		if uint64(q.stamp) < uint64(len(batch)) {
			q.renumber() // now, while the trees are valid
		}
		for _, e := range batch {
			slot := q.addKeyLeaf(e.Priority, q.order.Flip)
			q.Entries[slot] = Entry[V, P, struct{}]{Value: e.Value, Priority: e.Priority}
		}
		q.rebuildKeys()
	default:
		for _, e := range batch {
			Push(q, e.Value, e.Priority)
		}
	}
}

// pushTags never rebuilds, since an entry on which the comparator panics must stay out.
func pushTags[V, P any](q *Queue[V, P, struct{}], batch []sift.Entry[V, P]) {
	compare := func(i, j int) { q.order.Before(batch[i].Priority, batch[j].Priority) }
	push := func(i int) {
		slot := putTag(q, newcomer, batch[i].Priority)
		q.Entries[slot] = Entry[V, P, struct{}]{Value: batch[i].Value, Priority: batch[i].Priority}
		q.Guard.Change()
	}
	q.Guard.Lock(func() { rescue.PushEach(len(batch), q.Len == 0, compare, push) })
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

// Delete removes the entries in the marked slots, and counts them. It tells left the slot and the
// label of each.
func Delete[V, P, L any](q *Queue[V, P, L], marked marks.Set, left func(int, L)) int {
	if marked == nil {
		return 0
	}
	q.Guard.Acquire()
	defer q.Guard.Release()
	if q.isNumeric {
		q.vacateKeys(marked)
	} else {
		q.vacateTags(lessIn(q), marked)
	}
	q.Guard.Change()
	for slot := range marked.All {
		q.release(slot)
		left(slot, q.Entries[slot].Label)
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
		if q.isNumeric {
			setNumbers(q, priorities)
		} else {
			exchange(q, priorities)
			rescue.OnPanic(func() { q.replayTags(lessIn(q)) }, func() { exchange(q, priorities) })
		}
		q.Guard.Change()
	})
}

// setNumbers gives the entries new numbers, in the order of their slots.
func setNumbers[V, P, L any](q *Queue[V, P, L], numbers []P) {
	next := 0
	for slot, to := q.occupied(0); slot < to; slot, to = q.occupied(to) {
		for ; slot < to; slot++ {
			q.Entries[slot].Priority = numbers[next]
			q.rekeyLeaf(slot, numbers[next], q.order.Flip)
			next++
		}
	}
	q.replayKeys()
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
	replay := func() {
		if q.replayTags(lessIn(q)) {
			q.Guard.Change()
		}
	}
	q.Guard.Lock(func() { rescue.OnPanic(replay, replay) })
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
	for level := range q.height + 1 {
		q.clearLevel(level, q.Extent())
	}
	q.restart()
}
