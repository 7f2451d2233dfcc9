package winners

import (
	"reflect"

	"github.com/heaps/heaps/internal/invariant"
)

// Check returns a broken invariant of q, if any.
func Check[V, P, L any](q *Queue[V, P, L]) error {
	var c invariant.Checker
	if !c.Require(len(q.Entries) == cap(q.vacant) && q.Extent() <= len(q.Entries), "the entries and the slots differ in number") {
		return c.Err
	}
	isZero := func(slot int) bool { return reflect.ValueOf(&q.Entries[slot]).Elem().IsZero() }
	key := func(slot int) uint64 { return q.keyApart(q.Entries[slot].Priority) }
	q.check(&c, isZero, key, ranking(q))
	return c.Err
}

func (t *tournament) check(c *invariant.Checker, isZero func(int) bool, key func(int) uint64, less lessFunc) {
	if cap(t.vacant) == 0 {
		return
	}
	c.Require(t.BothEnds == (t.last != nil), "the last tree is missing, or not wanted")
	extent, held := t.Extent(), 0
	listed := make([]bool, extent)
	for _, slot := range t.vacant {
		c.Require(!listed[slot] && t.first.node(0, int(slot)).tag == 0, "a vacant slot is listed twice, or held")
		listed[slot] = true
	}
	for slot := range min(cap(t.vacant), extent+4) {
		leaf := t.first.node(0, slot)
		tag := leaf.tag
		if tag == 0 {
			c.Require(isZero(slot) && leaf.key == 0, "a vacant slot holds something")
			c.Require(t.last == nil || t.last.node(0, slot).tag == 0, "a vacant slot is in the last tree")
			continue
		}
		held++
		c.Require(int(uint32(tag)) == slot && slot < extent && uint32(tag>>32) > t.stamp, "a leaf has a bad tag")
		c.Require(less != nil || leaf.key == key(slot), "a key is not its priority's")
		c.Require(t.last == nil || t.last.node(0, slot).tag^tag == stampBits && (less != nil || t.last.node(0, slot).key == ^leaf.key), "the two trees disagree")
	}
	c.Require(held == t.Len, "Len is not the number of entries")
	precedes := func(i, j int) bool { return t.first.node(0, i).key > t.first.node(0, j).key }
	if less != nil {
		precedes = less
	}
	before := func(i, j int) bool {
		return precedes(i, j) || t.first.node(0, i).tag > t.first.node(0, j).tag && !precedes(j, i)
	}
	t.first.check(c, extent, before)
	if t.last != nil {
		t.last.check(c, extent, func(i, j int) bool { return before(j, i) })
	}
}

func (t *tree) check(c *invariant.Checker, extent int, before func(i, j int) bool) {
	fan, nodes := 1<<t.ways, max(extent, 1)
	for level := 1; level <= t.height; level++ {
		c.Require(nodes > 1 || level == 1, "the root is higher than it need be")
		nodes = (nodes + fan - 1) / fan
		for i := range nodes {
			best := t.node(level-1, i*fan)
			for child := i*fan + 1; child < (i+1)*fan; child++ {
				rival := t.node(level-1, child)
				if a, b := rival.tag, best.tag; b == 0 || a != 0 && before(int(uint32(a)), int(uint32(b))) {
					best = rival
				}
			}
			c.Require(best == t.node(level, i), "a node is not the best below it")
		}
	}
	c.Require(nodes == 1 && t.root == uint(t.starts[t.height]), "the root does not span the slots")
}
