package winners

import (
	"iter"

	"github.com/heaps/heaps/internal/sift"
)

// An iteration reads a shallow copy of the Queue. If the Queue moves to new storage, the old
// storage stays as it was, so only a change to the entries need stop the iteration.

// All yields the entries in the order of their slots. Like Sorted, it must stay a call, or Go would
// copy its literal, and inline nothing into the copy.
//
//go:noinline
func All[V, P, L any](q *Queue[V, P, L]) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		start, changes := *q, q.Guard.Changes()
		start.Slots(func(slot int) bool {
			e := &start.Entries[slot]
			return yield(e.Value, e.Priority) && q.Guard.Changes() == changes
		})
	}
}

// Sorted yields the entries in order, from an end.
//
//go:noinline
func Sorted[V, P, L any](q *Queue[V, P, L], end End) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		start, changes := *q, q.Guard.Changes()
		walked := q.sorted(end, beatsIn(q, end), func(slot int) bool { return yield(start.Entries[slot].Value, start.Entries[slot].Priority) })
		if walked == nil {
			return
		}
		rest := CloneKeepingSlots(&start)
		for _, slot := range walked {
			rest.Take(slot)
		}
		sift.DrainCopy(&q.Guard, changes, func() (V, P, bool) { return Pop(&rest, end) }, yield)
	}
}

// Slots yields the slots that hold entries, in order. The loop must not add or remove any.
func (t *tournament) Slots(yield func(int) bool) {
	for from, to := t.occupied(0); from < to; from, to = t.occupied(to) {
		for slot := from; slot < to; slot++ {
			if !yield(slot) {
				return
			}
		}
	}
}

// occupied returns the first stretch of slots, from this one on, that all hold entries. The stretch
// is empty if there is none. It passes over a vacant subtree in one step.
func (t *tournament) occupied(slot int) (from, to int) {
	const longest = 64 // so that a loop that stops early has not paid for more
	extent := t.Extent()
	if len(t.vacant) == 0 {
		return slot, extent
	}
	for slot < extent && *t.tag(First, 0, slot) == 0 {
		level := 0
		for level < t.height && *t.tag(First, level+1, slot>>((level+1)*int(t.shift))) == 0 {
			level++
		}
		slot |= 1<<(level*int(t.shift)) - 1
		slot++
	}
	to = slot
	for to < min(extent, slot+longest) && *t.tag(First, 0, to) != 0 {
		to++
	}
	return slot, to
}

// beatsIn returns the order in which the slots that q has now leave an end, ties included.
func beatsIn[V, P, L any](q *Queue[V, P, L], end End) lessFunc {
	if q.isNumeric {
		return q.keyTrees[end].beats
	}
	leaves, less := q.tagTrees[end].nodes, lessIn(q)
	return func(i, j int) bool { return less.match(end, leaves[i], leaves[j]) == leaves[i] }
}

// sorted is [sift.WalkInOrder] on the slots.
func (t *tournament) sorted(end End, beats lessFunc, yield func(int) bool) (walked []int) {
	if t.Len == 0 {
		return nil
	}
	start := *t
	// Every entry but the winner has lost exactly one match. So the entries that have lost to a
	// slot are its children in a heap-ordered tree.
	beaten := func(slot int, to []int) []int {
		tag := *start.tag(end, 0, slot)
		for level, i := 0, slot; level < start.height && *start.tag(end, level+1, i>>start.shift) == tag; level, i = level+1, i>>start.shift {
			for other := 1; other < 1<<start.shift; other++ {
				if rival := *start.tag(end, level, i^other); rival != 0 {
					to = append(to, slotOf(rival))
				}
			}
		}
		return to
	}
	return sift.WalkInOrder(&t.Guard, slotOf(*t.tag(end, t.height, 0)), sift.WalkLimit(t.Extent()), beats, beaten, yield)
}
