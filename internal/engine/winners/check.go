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
	key := func(slot int) uint64 { return q.keyOf(q.Entries[slot].Priority) }
	q.check(&c, isZero, key, ranking(q))
	return c.Err
}

func (t *tournament) check(c *invariant.Checker, isZero func(int) bool, key func(int) uint64, less lessFunc) {
	c.Require(t.Len > 0 || t.Extent() == 0 && t.stamp == firstStamp, "slots or stamps have outlived their entries")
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
			c.Require(t.last == nil || t.last.node(0, slot) == node{}, "a vacant slot is in the last tree")
			continue
		}
		held++
		c.Require(int(uint32(tag)) == slot && slot < extent && uint32(tag>>32) > t.stamp, "a leaf has a bad tag")
		c.Require(less != nil || leaf.key == key(slot), "a key is not its priority's")
		if t.last != nil {
			mirror := t.last.node(0, slot)
			c.Require(mirror.tag^tag == stampBits && (less != nil || mirror.key == ^leaf.key), "the two trees disagree")
		}
	}
	c.Require(held == t.Len, "Len is not the number of entries")
	t.first.check(c, extent, less)
	if t.last != nil {
		c.Require(t.last.reversed && !t.first.reversed, "a tree faces the wrong way")
		t.last.check(c, extent, less)
	}
}

// check runs after every step of a model test, on emulators too, so it makes few calls.
func (t *tree) check(c *invariant.Checker, extent int, less lessFunc) {
	fan, nodes := 1<<t.shift, max(extent, 1)
	for level := 1; level <= t.height; level++ {
		c.Require(nodes > 1 || level == 1, "the root is higher than it need be")
		nodes = (nodes + fan - 1) / fan
		for i := range nodes {
			var winner node
			for child := i * fan; child < (i+1)*fan; child++ {
				rival := t.node(level-1, child)
				wins := rival.key > winner.key || rival.key == winner.key && rival.tag > winner.tag
				if less != nil && rival.tag != 0 && winner.tag != 0 {
					a, b := int(uint32(rival.tag)), int(uint32(winner.tag))
					if t.reversed {
						a, b = b, a
					}
					wins = wins && !less(b, a) || !wins && less(a, b)
				}
				if wins {
					winner = rival
				}
			}
			c.Require(winner == t.node(level, i), "a node is not the winner below it")
		}
	}
	c.Require(nodes == 1 && t.root == uint(t.starts[t.height]), "the root does not span the slots")
	c.Require(t.starts[t.height+1] == 0 || t.node(t.height+1, 0) == node{}, "a node above the root is not vacant")
}
