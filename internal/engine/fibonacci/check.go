package fibonacci

import "github.com/heaps/heaps/internal/invariant"

// Check returns a broken invariant of f, if any.
func Check[T any](f *Forest[T]) error {
	var c invariant.Checker
	c.Require(f.id == nil || f.id.mergedInto == nil, "the identity has been merged into another")
	f.guard.Check(&c)
	visited := 0
	var ring func(first, parent *Node[T]) (members, descendants int)
	ring = func(first, parent *Node[T]) (members, descendants int) {
		above := parent
		if above == nil {
			above = f.first
		}
		for n := first; n != nil && c.Err == nil && (n != first || members == 0); n = n.right {
			visited++
			c.Require(visited <= f.Len, "there are more nodes than Len")
			c.Require(n.right != nil && n.right.left == n, "a ring is broken")
			c.Require(n.parent == parent, "a node has the wrong parent")
			c.Require(!f.before(n.Value, above.Value), "a node precedes its parent, or the first")
			c.Require(n.forestID == nil || n.forestID.root() == f.id, "a handle leads to another forest")
			children, under := ring(n.child, n)
			c.Require(children == int(n.degree), "a degree is wrong")
			c.Require(under+1 >= fibonacci(children+2), "a tree is too small for its degree")
			members, descendants = members+1, descendants+under+1
		}
		return members, descendants
	}
	ring(f.first, nil)
	c.Require(visited == f.Len, "there are fewer nodes than Len")
	return c.Err
}

func fibonacci(i int) int {
	a, b := 0, 1
	for range i {
		a, b = b, a+b
	}
	return a
}
