package winners

import (
	"reflect"

	"github.com/heaps/heaps/internal/invariant"
)

// Check returns a broken invariant of q, if any.
func Check[V, P, L any](q *Queue[V, P, L]) error {
	var c invariant.Checker
	q.Guard.Check(&c)
	c.Require(q.Len > 0 || q.Extent() == 0 && q.stamp == firstStamp, "slots or stamps have outlived their entries")
	c.Require(len(q.Entries) == cap(q.vacant) && q.Extent() <= len(q.Entries), "the entries and the slots differ in number")
	if c.Err != nil || len(q.Entries) == 0 {
		return c.Err
	}
	c.Require(q.isNumeric || cap(q.tagTrees[First].verdict) > q.height, "a verdict has no room for each level")
	q.checkSlots(&c, func(slot int) bool { return reflect.ValueOf(&q.Entries[slot]).Elem().IsZero() })
	for end := range q.ends() {
		if q.isNumeric {
			q.checkKeys(&c, end, func(slot int) uint64 { return keyOf(q.Entries[slot].Priority, q.order.Flip^end) })
		}
		q.checkWinners(&c, end, beatsIn(q, end))
	}
	return c.Err
}

// checkKeys requires that each node has the key of the entry that it names.
func (t *tournament) checkKeys(c *invariant.Checker, end End, keyOf func(slot int) uint64) {
	for level := range t.height + 1 {
		for i := range t.above(level, t.Extent()) {
			n := *t.keyTrees[end].at(t.place(level, i))
			c.Require(n == node{} || n.tag != 0 && n.key == keyOf(slotOf(n.tag)), "a key is not its priority's")
		}
	}
}

func (t *tournament) checkSlots(c *invariant.Checker, isZero func(slot int) bool) {
	extent, held := t.Extent(), 0
	listed := make([]bool, extent)
	for _, slot := range t.vacant {
		c.Require(!listed[slot] && *t.tag(First, 0, int(slot)) == 0, "a vacant slot is listed twice, or held")
		listed[slot] = true
	}
	for slot := range min(cap(t.vacant), extent+4) {
		tag, mirror := *t.tag(First, 0, slot), uint64(0)
		if tag == 0 {
			c.Require(isZero(slot), "a vacant slot holds something")
		} else {
			c.Require(slotOf(tag) == slot && slot < extent && uint32(tag>>32) > t.stamp, "a leaf has a bad tag")
			mirror = tag ^ stampBits
			held++
		}
		c.Require(!t.BothEnds || *t.tag(Last, 0, slot) == mirror, "the two trees disagree")
	}
	c.Require(held == t.Len, "Len is not the number of entries")
}

// checkWinners requires that each node is the winner below it. beats looks only at the leaves, and
// no operation on one entry uses it.
func (t *tournament) checkWinners(c *invariant.Checker, end End, beats lessFunc) {
	fan, nodes := 1<<t.shift, max(t.Extent(), 1)
	for level := 1; level <= t.height; level++ {
		c.Require(nodes > 1 || level == 1, "the root is higher than it need be")
		nodes = (nodes + fan - 1) / fan
		for i := range nodes {
			var winner uint64
			for child := i * fan; child < (i+1)*fan; child++ {
				rival := *t.tag(end, level-1, child)
				if rival != 0 && (winner == 0 || beats(slotOf(rival), slotOf(winner))) {
					winner = rival
				}
			}
			c.Require(winner == *t.tag(end, level, i), "a node is not the winner below it")
		}
	}
	c.Require(nodes == 1 && t.root == uint(t.starts[t.height]), "the root does not span the slots")
	c.Require(t.starts[t.height+1] == 0 || *t.tag(end, t.height+1, 0) == 0, "a node above the root is not vacant")
}
