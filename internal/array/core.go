package array

import (
	"reflect"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sizing"
)

// A Core is an [Array] seen by position. A nil Core belongs to a zero [Heap]: it
// is empty, and cannot grow.
type Core struct {
	Guard guard.Guard
	First int // the position of the entry that leaves next

	Positions
	Layout Layout
	entry  reflect.Type
}

// Positions is the entries of a heap, with their types hidden. A [Core] calls it, and so does a
// layout's rebuild.
type Positions interface {
	// Size returns the number of entries, and the number that there is room for.
	Size() (length, capacity int)
	// Before reports whether the entry at i leaves strictly before the one at j.
	Before(i, j int) bool
	Swap(i, j int)
	// resize sets the length, and zeroes from there to wipeTo.
	resize(length, wipeTo int)
	reallocate(capacity int)
}

// A Layout is all that an engine knows about its array, apart from the entries. A [Core] calls it
// when the storage changes, and to walk the entries in order.
type Layout interface {
	// Arity returns the outer k, or 2 for a binary heap.
	Arity() int
	// Reserve makes room for n entries in all.
	Reserve(n int)
	// Detach moves the layout of n entries to new storage, with none to spare.
	Detach(n int)
	// Forget drops anything else that the layout knows about the order, apart from what Successors
	// says. It comes before a Reorder.
	Forget()
	// Successors appends the positions that are the children of i, if the n entries are seen as one
	// tree whose root is first, the entry at an end. No entry leaves that end before its parent.
	Successors(first, n, i int, to []int) []int
}

// TwoEnded is the rest of a [Layout] with two ends, whose order no single tree shows.
type TwoEnded interface {
	// Last returns the position of the entry that would leave last, among n > 0.
	Last(n int) int
	// InOrder reports whether the entries need no rebuild.
	InOrder(c *Core) bool
}

// start takes the entries' type as a nil pointer to one.
func (c *Core) start(positions Positions, layout Layout, entry any, callsOut bool) {
	c.Positions = positions
	c.Layout = layout
	c.entry = reflect.TypeOf(entry).Elem()
	c.Guard = guard.New(callsOut)
}

// Len returns the number of entries.
func (c *Core) Len() (n int) {
	if c != nil {
		n, _ = c.Size()
	}
	return n
}

// EntrySize returns the bytes in an entry, or 1 if there are none.
func (c *Core) EntrySize() int { return max(1, int(c.entry.Size())) }

// Checker returns a checker of c's positions, which has checked the guard.
func Checker(c *Core) *invariant.Checker {
	check := &invariant.Checker{Before: c.Before}
	c.Guard.Check(check)
	return check
}

// MakeRoom ensures room for n more entries, by doubling.
func (c *Core) MakeRoom(n int) {
	if held, capacity := c.Size(); n > capacity-held {
		c.reallocate(sizing.Next(held, n, c.EntrySize()))
	}
}

// Grow makes room for n more entries, in the engine's layout too, on behalf of the named operation.
func (c *Core) Grow(operation string, n int) {
	if n == 0 {
		return
	}
	held, capacity := c.Size()
	sizing.Check(operation, held, n, c.EntrySize())
	c.Guard.Lock(func() {
		if n > capacity-held {
			c.reallocate(sizing.Reserved(held, n, c.EntrySize()))
		}
		c.Layout.Reserve(held + n)
	})
}

// Shrink gives back the spare storage.
func (c *Core) Shrink() {
	if c == nil {
		return
	}
	c.Guard.Lock(func() {
		if held, capacity := c.Size(); held < capacity {
			c.detach()
		}
	})
}

// detach moves everything to new storage, with none to spare.
func (c *Core) detach() {
	n := c.Len()
	c.reallocate(n)
	c.Layout.Detach(n)
}

func (c *Core) empty(rebuild func()) {
	// From this many entries, it pays to ask whether they hold pointers, and so need zeroing. It is
	// among the thresholds in internal/suite/helper_variants_test.go.
	const worthALook = 1 << 10
	n := c.Len()
	if n == 0 {
		return
	}
	if n >= worthALook && !sizing.HasPointers(c.entry) {
		n = 0
	}
	c.Guard.Change()
	c.resize(0, n)
	rebuild()
}

func (c *Core) inOrder() bool {
	if layout, ok := c.Layout.(TwoEnded); ok {
		return layout.InOrder(c)
	}
	c.Layout.Forget()
	var below []int
	for i, n := 0, c.Len(); i < n; i++ {
		below = c.Layout.Successors(c.First, n, i, below[:0])
		for _, j := range below {
			if c.Before(j, i) {
				return false
			}
		}
	}
	return true
}

// Rearrange runs work, which moves entries between its comparisons. If the comparator panics, the
// heap is rebuilt before the panic goes on.
func (c *Core) Rearrange(work, rebuild func()) {
	c.Guard.Change()
	rescue.OnPanic(work, rebuild)
}

// Remove takes out the entries at the marked positions, and counts them. Each hole is filled from
// the end of the array, so that most entries stay in order and the rebuild is quick.
func (c *Core) Remove(marked marks.Set, rebuild func()) (removed int) {
	if marked == nil {
		return 0
	}
	c.Guard.Acquire()
	defer c.Guard.Release()
	n := c.Len()
	kept, filler := n-marked.Count(), n
	for hole := range marked.All {
		if hole >= kept {
			break
		}
		filler--
		for marked.Has(filler) {
			filler--
		}
		c.Swap(hole, filler)
	}
	c.RebuildFirst(kept, rebuild)
	c.resize(kept, n)
	return n - kept
}

// RebuildFirst shortens the heap to its first entries, and orders them. The rest
// stay past the end for the caller to zero, or come back if the comparator panics.
func (c *Core) RebuildFirst(kept int, rebuild func()) {
	n := c.Len()
	c.resize(kept, kept)
	c.Rearrange(func() { rescue.OnPanic(rebuild, func() { c.resize(n, n) }) }, rebuild)
}
