package winners

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
)

// PushAll adds a batch. If it outnumbers q's own entries, it pays for a rematch. An entry
// that the comparator refuses stays out, and so may the later ones.
func PushAll[V, P, L any](q *Queue[V, P, L], batch []sift.Entry[V, P]) {
	add := func(i int) { q.Add(*new(L), batch[i].Value, batch[i].Priority) }
	if makeRoom(q, len(batch)); len(batch) <= max(q.Len, 1) {
		for i := range batch {
			add(i)
		}
		return
	}
	finished := false
	defer func() {
		if !finished {
			q.salvage(len(batch), add, func(i, j int) { q.order.Before(batch[i].Priority, batch[j].Priority) })
		}
	}()
	q.seatAll(len(batch), func(i, slot int) uint64 {
		q.Entries[slot].Value, q.Entries[slot].Priority = batch[i].Value, batch[i].Priority
		if q.order.Compare != nil {
			return 0
		}
		return q.keyApart(batch[i].Priority)
	}, ranking(q), func(slot int) { q.Entries[slot] = Entry[V, P, L]{} })
	finished = true
}

// salvage adds n newcomers as far as the first that the comparator refuses, while its panic unwinds.
// Nothing vets the first entry of an empty queue, so that must pass a comparison with a
// witness: one that has passed with its neighbour, or failing that with itself.
func (t *tournament) salvage(n int, add func(i int), compare func(i, j int)) {
	passes := func(i, j int) bool { return guard.Attempt(func() { t.Guard.Freeze(func() { compare(i, j) }) }) }
	witness := 0
	for t.Len == 0 && witness < n && !passes(witness, (witness+1)%n) && !passes(witness, witness) {
		witness++
	}
	if witness == n || witness > 0 && !passes(0, witness) {
		return
	}
	guard.Attempt(func() {
		for i := range n {
			add(i)
		}
	})
}

// Pick returns the slots of the entries that match, and counts them. It panics if match
// changes q.
func Pick[V, P, L any](q *Queue[V, P, L], match func(V, P) bool) (guard.Marks, int) {
	entries := q.Entries
	return q.pick(func(slot int) bool { return match(entries[slot].Value, entries[slot].Priority) })
}

// Delete removes the entries in the doomed slots. It tells left, if that is not nil, the
// slot and the label of each.
func Delete[V, P, L any](q *Queue[V, P, L], doomed guard.Marks, left func(int, L)) {
	if doomed != nil {
		q.delete(doomed, ranking(q), func(slot int) {
			if left != nil {
				left(slot, q.Entries[slot].Label)
			}
			q.Entries[slot] = Entry[V, P, L]{}
		})
	}
}

// DeleteFunc is Pick and Delete.
func DeleteFunc[V, P, L any](q *Queue[V, P, L], match func(V, P) bool, left func(int, L)) int {
	doomed, n := Pick(q, match)
	Delete(q, doomed, left)
	return n
}

// Reorder restores the order of any entries. A number cannot have changed in place.
func Reorder[V, P, L any](q *Queue[V, P, L]) {
	if q.Len > 0 && q.order.Compare != nil {
		q.reorder(ranking(q))
	}
}

// Clear removes every entry, and keeps the storage.
func Clear[V, P, L any](q *Queue[V, P, L]) {
	if q.Len > 0 {
		clear(q.Entries[:q.clear()])
	}
}

// clear vacates every node, and returns the number of slots that were in use.
func (t *tournament) clear() (extent int) {
	t.Guard.Change()
	extent = t.Extent()
	for tree := range t.trees {
		for level := range tree.height + 1 {
			groups, tags := tree.level(level, extent)
			clear(groups)
			clear(tags)
		}
	}
	t.restart()
	return extent
}
