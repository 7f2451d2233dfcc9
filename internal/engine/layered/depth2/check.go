package depth2

import "github.com/heaps/heaps/internal/array"

// Check returns a broken invariant of the heap that core belongs to, if any.
func Check(core *array.Core) error {
	t, c, n := core.Layout().(*layout), array.Checker(core), core.Len()
	k, best, longest := t.Arity(), t.tail, sortedGroups*t.Arity()
	switch t.mode {
	case sortedTail:
		best = n - 1
	case flatTail:
		longest = n
		c.Require(t.tail == 0, "a flat heap has a tree")
	case lazyTail:
		c.Require(min(t.tail+1, n) <= t.heapEnd && t.heapEnd <= n, "heapEnd is outside the tail")
	}
	c.Require(t.tail%k == 0, "the tree ends inside a group")
	c.Require(t.tail <= n && n-t.tail <= longest, "the tail's length is out of range")
	c.Require(t.tail < n || t.pushLimit == 0 || t.mode == flatTail, "a push would compare with an empty tail")
	c.Require(core.First == 0 && (t.tail > 0 || best <= 0) || core.First == best && t.tail < n, "First is neither the tree's top nor the tail's")
	c.Require(len(t.claims) == (t.tail/k+k-2)/k*k, "a leaf has claims, or an inner group has none")
	if c.Err != nil || n == 0 {
		return c.Err
	}
	for start := 0; start < t.tail; start += k {
		c.Binary(start, start+k)
	}
	c.Owners(0, t.tail, k, t.claims)
	c.Ordered(core.First, 0)
	switch t.mode {
	case sortedTail:
		for i := t.tail + 1; i < n; i++ {
			c.Ordered(i, i-1)
		}
	case flatTail:
		c.Binary(0, n)
		t.flat.Check(c, n)
	case lazyTail:
		c.Binary(t.tail, t.heapEnd)
	}
	for i := t.tail; i < n; i++ {
		c.Ordered(best, i)
		c.Ordered(core.First, i)
	}
	return c.Err
}
