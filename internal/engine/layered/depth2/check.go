package depth2

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
)

// Check returns a broken invariant of the heap that core belongs to, if any.
func Check(core *array.Core) error {
	l, c, n := core.Layout.(*layout), array.Checker(core), core.Len()
	k, first, longest := l.Arity(), l.tailStart, sortedGroups*l.Arity()
	switch l.mode {
	case sortedTail:
		first = n - 1
	case flatTail:
		longest = n
	case lazyTail:
		longest = max(longest, 8*64*order.Bit(k == 64)-l.tailStart)
		c.Require(min(l.tailStart+1, n) <= l.heapEnd, "heapEnd is before the tail's first entry")
	}
	c.Require((l.mode == flatTail) == (l.mayBeFlat && l.tailStart == 0), "a flat heap has a tree, or one with no tree is not flat")
	c.Require(l.pushLimit <= l.tailStart+longest, "a push would overfill the tail")
	c.Require(l.heapEnd <= n, "heapEnd is past the entries")
	c.Require(l.tailStart%k == 0, "the tree ends inside a group")
	c.Require(l.tailStart <= n && n-l.tailStart <= longest, "the tail's length is out of range")
	c.Require(l.tailStart < n && l.mode != flatTail || l.pushLimit == checkNextPush, "a push would not see that the tail is empty or flat")
	c.Require(core.First == 0 && (l.tailStart > 0 || first <= 0) || core.First == first && l.tailStart < n, "First is neither 0 nor the tail's first")
	c.Require(len(l.claims) == (l.tailStart/k+k-2)/k*k, "a leaf has claims, or an inner group has none")
	c.Require(l.extraLevels == 0 || l.mode == flatTail && 0 < l.extraLevels && l.extraLevels <= n, "extraLevels has outlived its entries")
	l.flat.Check(c, n, l.mode == flatTail)
	prefetch.Check(&l.prefetcher, c)
	if c.Err != nil || n == 0 {
		return c.Err
	}
	for start := 0; start < l.tailStart; start += k {
		c.Binary(start, start+k)
	}
	c.Owners(0, l.tailStart, k, l.claims)
	c.Ordered(core.First, 0)
	switch l.mode {
	case sortedTail:
		for i := l.tailStart + 1; i < n; i++ {
			c.Ordered(i, i-1)
		}
	case flatTail:
		c.Binary(0, n)
	case lazyTail:
		c.Binary(l.tailStart, l.heapEnd)
	}
	for i := l.tailStart; i < n; i++ {
		c.Ordered(first, i)
		c.Ordered(core.First, i)
	}
	return c.Err
}
