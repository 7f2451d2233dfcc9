package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/prefetch"
)

// Check returns a broken invariant of the heap that core belongs to, if any.
func Check(core *array.Core) error {
	c := array.Checker(core)
	c.Require(core.First == 0, "First is not 0")
	c.Binary(0, core.Len())
	switch l := core.Layout.(type) {
	case *State:
		l.Check(c, core.Len(), true)
	case *layoutOrdered:
		prefetch.Check(&l.prefetcher, c)
	}
	return c.Err
}

// Check requires that what s says is true of n entries. Unless s is in use, it must say nothing.
func (s *State) Check(c *invariant.Checker, n int, inUse bool) {
	c.Require(inUse || !s.sorted && s.second == 0, "what was known of a binary heap has outlived it")
	c.Require(!inUse || s.sorted || n > 0, "an empty array is not known to be sorted")
	c.Require(!s.sorted || n <= max(int(s.limit), 2), "a sorted array is too long")
	for i := 1; s.sorted && i < n; i++ {
		c.Ordered(i-1, i)
	}
	if s.second != 0 && c.Require(int(s.second) < min(n, 3), "the second entry is not a child of the root") && n > 2 {
		c.Ordered(int(s.second), 3-int(s.second))
	}
}
