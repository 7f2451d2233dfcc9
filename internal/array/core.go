package array

import (
	"reflect"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sizing"
)

// A Core is an [Array] seen by position. A nil Core belongs to a zero [Heap]: it
// is empty, and cannot grow.
type Core struct {
	Guard    guard.Guard
	First    int  // the position of the entry that leaves next
	CallsOut bool // the order is a comparator, which may panic

	storage storage
	orderer Orderer
	layout  Layout
}

// storage is an Array of any type.
type storage interface {
	swap(i, j int)
	// resize sets the length, and zeroes from there to wipeTo.
	resize(length, wipeTo int)
	reallocate(capacity int)
}

// An Orderer is what a Core needs of an engine's order.
type Orderer interface {
	// Before reports whether the entry at i leaves strictly before the one at j.
	Before(i, j int) bool
	// Rebuild orders any entries in O(n). It sets up the engine's layout before its
	// first comparison, and the Array holds each entry once at every comparison.
	Rebuild()
}

// A Layout is all that an engine knows about its array, apart from the entries.
type Layout interface {
	// Arity returns the outer k, or 2 for a binary heap.
	Arity() int
	// Reserve makes room for n entries in all.
	Reserve(n int)
	// Detach moves the layout of n entries to new storage, with none to spare.
	Detach(n int)
	// Forget drops what is known of the order, beyond what Successors says.
	Forget()
	// Successors appends the positions that are the children of i, if the n entries are seen as one
	// tree whose root is first. No entry of that tree precedes its parent.
	Successors(first, n, i int, to []int) []int
}

// items returns the Array's Items. Methods to read their length, capacity and type would be
// compiled again for each type. The Value is not kept, because the address in it would stop two
// like heaps from being deeply equal.
func (c *Core) items() reflect.Value { return reflect.ValueOf(c.storage).Elem().Field(0) }

// Len returns the number of entries.
func (c *Core) Len() int {
	if c == nil {
		return 0
	}
	return c.items().Len()
}

// EntrySize returns the bytes in an entry, or 1 if there are none.
func (c *Core) EntrySize() int { return sizing.Size(c.items().Type().Elem()) }

// Layout returns the engine's layout.
func (c *Core) Layout() Layout { return c.layout }

// Before reports whether the entry at i leaves strictly before the one at j.
func (c *Core) Before(i, j int) bool { return c.orderer.Before(i, j) }

// Swap exchanges two entries.
func (c *Core) Swap(i, j int) { c.storage.swap(i, j) }

// MakeRoom ensures room for n more entries, by doubling.
func (c *Core) MakeRoom(n int) {
	if items := c.items(); n > items.Cap()-items.Len() {
		c.Guard.Interrupt()
		c.storage.reallocate(sizing.Next(items.Len(), n, sizing.Size(items.Type().Elem())))
	}
}

// Grow makes room for n more entries, in the engine's layout too.
func (c *Core) Grow(n int) {
	if n == 0 {
		return
	}
	held, size := c.Len(), c.EntrySize()
	sizing.Check("Grow", held, n, size)
	if c.Guard.Interrupt(); n > c.items().Cap()-held {
		// Growing by at least a quarter keeps many small calls linear in all.
		c.storage.reallocate(min(max(held+n, held+held/4), sizing.Next(held, n, size)))
	}
	c.layout.Reserve(held + n)
}

// Shrink gives back the spare storage.
func (c *Core) Shrink() {
	if c != nil && c.items().Cap() > c.Len() {
		c.Guard.Interrupt()
		c.Detach()
	}
}

// Detach moves everything to new storage, with none to spare.
func (c *Core) Detach() {
	n := c.Len()
	c.storage.reallocate(n)
	c.layout.Detach(n)
}

// Clear removes every entry and keeps the storage.
func (c *Core) Clear() {
	// From this many entries, it pays to ask whether they hold pointers, and so need zeroing.
	const worthALook = 1 << 10
	n := c.Len()
	if n == 0 {
		return
	}
	c.Guard.Change(guard.AnyOrder)
	if n >= worthALook && !sizing.HasPointers(c.items().Type().Elem()) {
		n = 0
	}
	c.storage.resize(0, n)
	c.orderer.Rebuild()
}

// Rebuild orders any entries, in O(n). The caller must hold the heap's lock.
func (c *Core) Rebuild() { c.orderer.Rebuild() }

// Reorder restores the order of any entries, in O(n). If they are in order already, none moves.
// Only a comparator's order can have changed: a number or a string cannot change in place.
func (c *Core) Reorder() {
	if c.Len() > 0 && c.CallsOut {
		c.Guard.Reorder(c.inOrder, c.orderer.Rebuild)
	}
}

func (c *Core) inOrder() bool {
	c.layout.Forget()
	var below []int
	for i, n := 0, c.Len(); i < n; i++ {
		below = c.layout.Successors(c.First, n, i, below[:0])
		for _, j := range below {
			if c.orderer.Before(j, i) {
				return false
			}
		}
	}
	return true
}

// Rearrange runs work, which moves entries between its comparisons, with the heap locked. If the
// comparator panics, the heap is rebuilt before the panic goes on.
func (c *Core) Rearrange(work func()) {
	c.Guard.Change(guard.AnyOrder)
	c.Guard.Lock(func() { guard.OnPanic(work, c.orderer.Rebuild) })
}

// Remove takes out the entries at the marked positions, and counts them. Each hole is filled from
// the end of the array, so that most entries stay in order and the rebuild is quick.
func (c *Core) Remove(marked guard.Marks) (removed int) {
	if marked == nil {
		return 0
	}
	c.Guard.Change(guard.AnyOrder)
	n := c.Len()
	kept, filler := n-marked.Count(), n
	for hole := range marked.All {
		if hole >= kept {
			break
		}
		for filler--; marked.Has(filler); {
			filler--
		}
		c.Swap(hole, filler)
	}
	c.RebuildFirst(kept)
	c.storage.resize(kept, n)
	return n - kept
}

// RebuildFirst shortens the heap to its first entries, and orders them. The rest
// stay past the end for the caller to zero, or come back if the comparator panics.
func (c *Core) RebuildFirst(kept int) {
	n := c.Len()
	c.storage.resize(kept, kept)
	c.Rearrange(func() { guard.OnPanic(c.orderer.Rebuild, func() { c.storage.resize(n, n) }) })
}
