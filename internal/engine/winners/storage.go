package winners

import (
	"fmt"
	"reflect"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sizing"
)

// firstSlots is the least room that a push makes.
const firstSlots = 8

// SlotBytes returns the storage for one slot: its entry, its room in the list of vacant slots, and
// its share of each tree, rounded up.
func SlotBytes[V, P, L any](q *Queue[V, P, L]) int {
	return q.slotBytes(reflect.TypeFor[Entry[V, P, L]]())
}

//go:noinline
func (t *tournament) slotBytes(entry reflect.Type) int {
	share := [...]int{twoWay: 16, fourWay: 22}[t.first.shift]
	if t.BothEnds {
		share *= 2
	}
	return int(entry.Size()) + 4 + share
}

// makeRoom ensures room for n more entries, by doubling.
func makeRoom[V, P, L any](q *Queue[V, P, L], n int) {
	if n > len(q.Entries)-q.Len {
		resize(q, q.doubled(n, SlotBytes(q)))
	}
}

func (t *tournament) doubled(n, slotBytes int) (capacity int) {
	if n > MaxLen-t.Len {
		panic(fmt.Sprintf("heaps: the queue is full: it holds at most %d entries", MaxLen))
	}
	return min(max(sizing.Next(t.Len, n, slotBytes), min(firstSlots, 1<<10/slotBytes)), MaxLen)
}

// Grow makes room for n more entries, on behalf of the named operation.
func Grow[V, P, L any](q *Queue[V, P, L], operation string, n int) {
	if n == 0 {
		return
	}
	if capacity := q.grown(operation, n, SlotBytes(q)); capacity > len(q.Entries) {
		resize(q, capacity)
	}
}

func (t *tournament) grown(operation string, n, slotBytes int) (capacity int) {
	if n > MaxLen-t.Len {
		panic(fmt.Sprintf("heaps: %s(%d): that capacity is too large: the queue holds at most %d entries", operation, n, MaxLen))
	}
	sizing.Check(operation, t.Len, n, slotBytes)
	t.Guard.Lock(func() {})
	if n <= cap(t.vacant)-t.Len {
		return 0
	}
	return min(sizing.Reserved(t.Len, n, slotBytes), MaxLen)
}

// Trim gives back the storage beyond the last entry. Each entry keeps its slot.
func Trim[V, P, L any](q *Queue[V, P, L]) {
	q.Guard.Lock(func() {})
	if q.Reach() < len(q.Entries) {
		resize(q, q.Reach())
	}
}

// Reach returns the number of slots up to the last that holds an entry.
func (t *tournament) Reach() int {
	if t.Len == 0 {
		return 0
	}
	i := 0
	for level := t.first.height - 1; level >= 0; level-- {
		for i = (i+1)<<t.first.shift - 1; t.first.node(level, i).tag == 0; {
			i--
		}
	}
	return i + 1
}

// Copy returns an independent copy in which each entry keeps its slot.
func Copy[V, P, L any](q *Queue[V, P, L]) Queue[V, P, L] {
	c := *q
	c.Guard = guard.Guard{}
	resize(&c, q.Reach())
	return c
}

// resize moves to new storage, in which each entry keeps its slot.
func resize[V, P, L any](q *Queue[V, P, L], capacity int) {
	q.Guard.Lock(func() {})
	entries := make([]Entry[V, P, L], capacity)
	pieces.Copy(entries, q.Entries[:q.resize(capacity)])
	q.Entries = entries
}

// resize returns the number of slots that it has copied.
func (t *tournament) resize(capacity int) (extent int) {
	old, extent := *t, min(t.Extent(), capacity)
	t.allocate(capacity)
	t.Len = old.Len
	for _, slot := range old.vacant {
		if int(slot) < extent && t.Len > 0 {
			t.vacant = append(t.vacant, slot)
		}
	}
	if t.Len > 0 {
		if t.first.copyFrom(&old.first, extent); t.last != nil {
			t.last.copyFrom(old.last, extent)
		}
	}
	return extent
}

// allocate gives t new storage, and no entries.
func (t *tournament) allocate(capacity int) {
	t.Len, t.vacant, t.first = 0, make([]int32, 0, capacity), newTree(capacity, t.first.shift, false)
	if t.BothEnds {
		last := newTree(capacity, t.first.shift, true)
		t.last = &last
	}
}

// raiseOver makes the tree high enough for so many slots. The caller sets the new nodes.
func (t *tree) raiseOver(slots int) {
	for (slots-1)>>(t.height*t.shift) > 0 {
		t.setHeight(t.height + 1)
	}
}

func (t *tree) copyFrom(old *tree, slots int) {
	t.raiseOver(slots)
	for level := range t.height + 1 {
		groups, tags := t.level(level, slots)
		oldGroups, oldTags := old.level(level, slots)
		pieces.Copy(groups, oldGroups)
		pieces.Copy(tags, oldTags)
	}
}

// level returns the nodes of a level that lie above the first slots.
func (t *tree) level(level, slots int) ([][4]node, []uint64) {
	first, last := t.place(level, 0), t.place(level, (slots-1)>>(level*t.shift))
	if t.shift == twoWay {
		return nil, t.tags[first : last+1]
	}
	return t.groups[first/4 : last/4+1], nil
}

// Clone returns an independent copy in O(n) memory, whose entries may have other slots.
func Clone[V, P, L any](q *Queue[V, P, L]) Queue[V, P, L] {
	if q.Reach() <= 2*q.Len {
		return Copy(q)
	}
	version := q.Guard.Version()
	c := packed(q, q.Len, nil)
	q.Guard.Verify(version)
	return c
}

// Shrink gives back the storage that holds no entry.
func Shrink[V, P, L any](q *Queue[V, P, L]) {
	if q.Reach() == q.Len {
		Trim(q)
	} else {
		Pack(q, q.Len, nil)
	}
}

// Pack drops the entries in the marked slots, and moves the others to the lowest slots of new
// storage, in the same order. They meet new rivals there, so it plays every match again.
func Pack[V, P, L any](q *Queue[V, P, L], capacity int, marked guard.Marks) {
	var c Queue[V, P, L]
	if q.Guard.Lock(func() { c = packed(q, capacity, marked) }); marked != nil {
		q.Guard.Change()
	}
	c.Guard = q.Guard
	*q = c
}

func packed[V, P, L any](q *Queue[V, P, L], capacity int, marked guard.Marks) Queue[V, P, L] {
	c := Queue[V, P, L]{Entries: make([]Entry[V, P, L], capacity), order: q.order, Made: q.Made, touch: q.touch}
	entries := c.Entries
	c.tournament = q.packed(capacity, marked, func(to, from int) { entries[to] = q.Entries[from] }, ranking(&c))
	return c
}

func (t *tournament) packed(capacity int, marked guard.Marks, move func(to, from int), less lessFunc) tournament {
	c := *t
	c.Guard = guard.Guard{}
	c.allocate(capacity)
	for slot := range t.Slots {
		if !marked.Has(slot) {
			leaf := t.first.node(0, slot)
			leaf.tag = leaf.tag&stampBits | uint64(c.Len)
			if c.first.setNode(0, c.Len, leaf); c.last != nil {
				c.last.setNode(0, c.Len, leaf.reversed())
			}
			move(c.Len, slot)
			c.Len++
		}
	}
	if c.Len == 0 {
		c.restart()
	}
	c.rebuild(less)
	return c
}
