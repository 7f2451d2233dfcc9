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
	if hasKeys(q) && q.worthRebuilding(len(batch)) {
		q.Guard.Change()
		if uint64(q.stamp) < uint64(len(batch)) {
			q.renumber() // now, while the trees are valid
		}
		for i := range batch {
			e := &batch[i]
			q.Entries[q.addLeaf(e.Priority)] = Entry[V, P, L]{Value: e.Value, Priority: e.Priority}
		}
		q.rebuildKeys()
		return
	}
	add := func(i int) { q.Add(*new(L), batch[i].Value, batch[i].Priority) }
	if q.Len == 0 && len(batch) > 1 { // so there is a comparator
		rescue.VetFirst(&q.Guard, len(batch), func() { add(0) }, func(i, j int) { q.order.Before(batch[i].Priority, batch[j].Priority) })
	}
	for i := range batch {
		add(i)
	}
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
	if hasKeys(q) {
		q.deleteKeys(marked)
	} else {
		q.changeTags(ranking(q), marked, func() {})
	}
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
			q.Guard.VerifyUnchanged(changes, guard.Updater)
		}
	}
	if !hasKeys(q) {
		q.changeTags(ranking(q), nil, func() { exchange(q, priorities, false) })
		return
	}
	q.Guard.Change()
	rebuilds := q.worthRebuilding(q.Len)
	exchange(q, priorities, rebuilds)
	if rebuilds {
		q.rebuildKeys()
	}
}

// exchange swaps the priorities of the entries, in the order of their slots, with those given. So a
// second call undoes the first. A number goes into its leaf too.
func exchange[V, P, L any](q *Queue[V, P, L], priorities []P, rebuilds bool) {
	next := 0
	for slot, to := q.occupied(0); slot < to; slot, to = q.occupied(to) {
		for ; slot < to; slot++ {
			e := &q.Entries[slot]
			e.Priority, priorities[next] = priorities[next], e.Priority
			next++
			if hasKeys(q) {
				q.rekey(slot, e.Priority, rebuilds)
			}
		}
	}
}

// Reorder restores the order of any entries. A number cannot have changed in place.
func Reorder[V, P, L any](q *Queue[V, P, L]) {
	if q.Len > 0 && !hasKeys(q) {
		q.reorderTags(ranking(q))
	}
}

// Clear removes every entry, and keeps the storage.
func Clear[V, P, L any](q *Queue[V, P, L]) {
	if q.Len == 0 {
		return
	}
	q.Guard.Announce()
	q.Guard.Change()
	for end := range q.ends() {
		clearLevels(&q.levels, q.keys[end], q.Extent())
		clearLevels(&q.levels, q.tags[end].nodes, q.Extent())
	}
	pieces.Clear(q.Entries[:q.Extent()])
	q.restart()
}
