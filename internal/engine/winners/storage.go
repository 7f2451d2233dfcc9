package winners

import (
	"fmt"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/sizing"
)

// Most of a small queue's time goes to allocating, so its first two steps are long ones. They are
// shorter if the entries are large, so that a queue of one or two stays small. They are among the
// thresholds in internal/suite/helper_variants_test.go.
const (
	firstSlots, firstBytes   = 16, 1 << 10
	secondSlots, secondBytes = 64, 4 << 10
)

// SlotBytes returns the storage for one slot: its entry, its room in the list of vacant slots, and
// its share of each tree.
func SlotBytes[V, P, L any](q *Queue[V, P, L]) int {
	treeBytes := tagBytes
	if q.isNumeric {
		treeBytes = keyBytes
	}
	return sizing.Size((*Entry[V, P, L])(nil)) + 4 + treeBytes*q.ends()
}

// makeRoom ensures room for n more entries, by doubling.
func makeRoom[V, P, L any](q *Queue[V, P, L], n int) {
	if n > len(q.Entries)-q.Len {
		Resize(q, q.doubled(n, SlotBytes(q)))
	}
}

func (t *tournament) doubled(n, slotBytes int) (capacity int) {
	if n > MaxLen-t.Len {
		panic(fmt.Sprintf("heaps: the queue is full: it holds at most %d entries", MaxLen))
	}
	least := min(firstSlots, 1<<sift.Log2(firstBytes/slotBytes))
	if t.Len >= least {
		least = min(secondSlots, 1<<sift.Log2(secondBytes/slotBytes))
	}
	return min(max(sizing.Next(t.Len, n, slotBytes), least), MaxLen)
}

// Grow makes room for n more entries, on behalf of the named operation.
func Grow[V, P, L any](q *Queue[V, P, L], operation string, n int) {
	if n != 0 {
		Resize(q, q.grown(operation, n, SlotBytes(q)))
	}
}

func (t *tournament) grown(operation string, n, slotBytes int) (capacity int) {
	sizing.CheckCount(operation, t.Len, n, MaxLen)
	sizing.Check(operation, t.Len, n, slotBytes)
	if n <= cap(t.vacant)-t.Len {
		return cap(t.vacant)
	}
	return min(sizing.Reserved(t.Len, n, slotBytes), MaxLen)
}

// Reach returns the number of slots up to the last that holds an entry.
func (t *tournament) Reach() int {
	if t.Len == 0 {
		return 0
	}
	i := 0
	for level := t.height - 1; level >= 0; level-- {
		i = (i+1)<<t.shift - 1
		for *t.tag(First, level, i) == 0 {
			i--
		}
	}
	return i + 1
}

// Cloning and shrinking each come in two forms. One keeps every entry in its slot, as a ticket
// needs, and so keeps the storage up to the last entry. The other may pack, and takes O(n) memory.

// CloneKeepingSlots returns an independent copy in which each entry has the same slot.
func CloneKeepingSlots[V, P, L any](q *Queue[V, P, L]) Queue[V, P, L] {
	c := *q
	c.Guard = q.Guard.ForClone()
	reallocate(&c, q.Reach())
	return c
}

// Clone returns an independent copy, whose entries may have other slots.
func Clone[V, P, L any](q *Queue[V, P, L]) Queue[V, P, L] {
	if q.Reach() <= 2*q.Len {
		return CloneKeepingSlots(q)
	}
	c, changes := *q, q.Guard.Changes()
	c.Guard = q.Guard.ForClone()
	Pack(&c, q.Len, nil)
	q.Guard.RequireUnchanged(changes, guard.Comparator) // a reader may not take the lock
	return c
}

// Shrink packs the entries into storage that has none to spare.
func Shrink[V, P, L any](q *Queue[V, P, L]) {
	if q.Reach() == q.Len {
		Resize(q, q.Len)
	} else {
		Pack(q, q.Len, nil)
	}
}

// Resize gives q a capacity that is at least its reach. Each entry keeps its slot.
func Resize[V, P, L any](q *Queue[V, P, L], capacity int) {
	q.Guard.Lock(func() {
		if capacity != len(q.Entries) {
			reallocate(q, capacity)
		}
	})
}

func reallocate[V, P, L any](q *Queue[V, P, L], capacity int) {
	extent := min(q.Extent(), capacity)
	q.Entries = pieces.Resized(q.Entries[:extent], capacity)[:capacity]
	q.reallocate(capacity, extent)
}

func (t *tournament) reallocate(capacity, extent int) {
	vacant := t.vacant
	t.allocate(capacity, extent, extent)
	for _, slot := range vacant {
		if int(slot) < extent {
			t.vacant = append(t.vacant, slot)
		}
	}
}

// allocate gives t an empty list of vacant slots, and new trees that are high enough for the
// extent. It copies the nodes above the slots that are kept.
func (t *tournament) allocate(capacity, extent, kept int) {
	t.vacant = make([]int32, 0, capacity)
	old := *t
	places, levels := t.layOut(capacity, extent)
	for end := range t.ends() {
		if t.isNumeric {
			t.keyTrees[end] = make(keyTree, places/4)
		} else {
			t.tagTrees[end] = newTagTree(places, levels)
		}
	}
	for level := 0; kept > 0 && level <= t.height; level++ {
		t.copyLevel(&old, level, kept)
	}
}

// Pack drops the marked entries, and moves the others to the lowest slots of new storage. They meet
// new rivals there, so it plays every match again. If the comparator panics, nothing has changed.
func Pack[V, P, L any](q *Queue[V, P, L], capacity int, marked marks.Set) {
	q.Guard.Acquire()
	defer q.Guard.Release()
	packed := *q
	packed.Entries = make([]Entry[V, P, L], capacity)
	packed.packLeaves(&q.tournament, capacity, marked, func(to, from int) { packed.Entries[to] = q.Entries[from] })
	if packed.isNumeric {
		packed.rebuildKeys()
	} else {
		packed.rebuildTags(lessIn(&packed))
	}
	if packed.Len < q.Len {
		packed.Guard.Change()
	}
	*q = packed
}

// packLeaves gives t new trees, whose leaves are those of source that are not marked. It has move
// do the same for the entries.
func (t *tournament) packLeaves(source *tournament, capacity int, marked marks.Set, move func(to, from int)) {
	t.Len = 0
	t.allocate(capacity, source.Len-marked.Count(), 0)
	for slot := range source.Slots {
		if marked.Has(slot) {
			continue
		}
		t.copyNode(uint(t.Len), source, uint(slot))
		for end := range t.ends() {
			tag := t.tag(end, 0, t.Len)
			*tag = *tag&stampBits | uint64(t.Len)
		}
		move(t.Len, slot)
		t.Len++
	}
	if t.Len == 0 {
		t.restart()
	}
}
