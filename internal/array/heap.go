package array

import "github.com/heaps/heaps/internal/sift"

// These are functions and not methods, because Go compiles every method of a type
// twice over, used or not.

// PushPop pushes and then pops. On a tie the newcomer comes back.
func PushPop[V, P any](h *Heap[V, P], value V, p P) (V, P) {
	if len(h.Array.Items) > 0 && h.Engine.Leads(p) {
		value, p, _ = h.Steps.Replace(h.Engine, value, p)
	}
	return value, p
}

// PushAll adds entry(0) to entry(n-1). If they outnumber the heap's own, they pay
// for a rebuild. Otherwise a comparator's panic leaves out the last one asked for,
// and those after it.
func PushAll[V, P any](h *Heap[V, P], n int, entry func(int) sift.Entry[V, P]) {
	a := h.Array
	rebuild := n > len(a.Items)
	if h.Core.MakeRoom(n); rebuild {
		h.Core.Guard.Change()
	}
	for i := range n {
		if e := entry(i); rebuild {
			a.Items = append(a.Items, e)
		} else {
			h.Steps.Push(h.Engine, e.Value, e.Priority)
		}
	}
	if rebuild {
		h.Core.Rebuild()
	}
}

// Meld moves in all of other, which must not be h. They all move, even if the
// comparator panics.
func Meld[V, P any](h, other *Heap[V, P]) {
	n := other.Core.Len()
	if n == 0 {
		return
	}
	h.Core.MakeRoom(n)
	h.Core.Guard.Change()
	other.Core.Guard.Change()
	// While the comparator runs, other is empty and has no storage to overwrite.
	moving := other.Array.Items
	other.Array.Items = nil
	other.Core.keeper.Rebuild()
	version, outside := other.Core.Guard.Version(), moving[n:]
	defer func() {
		if len(outside) > 0 {
			h.Array.Items = append(h.Array.Items, outside...)
			h.Core.Guard.Rescue(h.Core.keeper.Rebuild)
		}
	}()
	oneByOne := n <= len(h.Array.Items)
	PushAll(h, n, func(i int) sift.Entry[V, P] {
		if oneByOne {
			outside = moving[i:]
		}
		return moving[i]
	})
	outside = nil
	other.Core.Guard.Verify(version)
	clear(moving)
	other.Array.Items = moving[:0]
}
