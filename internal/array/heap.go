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
// for a rebuild. One that the comparator refuses stays out, and so may the later ones.
func PushAll[V, P any](h *Heap[V, P], n int, entry func(int) sift.Entry[V, P]) {
	a := h.Array
	if h.Core.MakeRoom(n); n <= len(a.Items) {
		for i := range n {
			e := entry(i)
			h.Steps.Push(h.Engine, e.Value, e.Priority)
		}
		return
	}
	var held []sift.Entry[V, P]
	if h.Core.CallsOut && len(a.Items) > 0 {
		h.Engine.Leads(entry(0).Priority) // a refusal here ends no loop
		held = append(held, a.Items...)
	}
	h.Core.Guard.Change()
	for i := range n {
		a.Items = append(a.Items, entry(i))
	}
	Admit(h, held, entry)
}

// Admit orders an Array that holds the entries of held, and then newcomers. After a
// panic it cannot tell them apart, so it starts again from held, and pushes each
// newcomer that the comparator takes. entry gives those again, unless held is empty.
func Admit[V, P any](h *Heap[V, P], held []sift.Entry[V, P], entry func(int) sift.Entry[V, P]) {
	a := h.Array
	h.Core.RebuildOr(func() {
		for i := range a.Items[copy(a.Items, held):] {
			if len(held) > 0 {
				a.Items[len(held)+i] = entry(i)
			}
		}
		waiting := append([]sift.Entry[V, P](nil), a.Items[len(held):]...)
		h.Core.Readmit(len(held), func(i int) { h.Steps.Push(h.Engine, waiting[i].Value, waiting[i].Priority) })
	})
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
	if n > len(h.Array.Items) {
		h.Array.Items = append(h.Array.Items, moving...)
		h.Core.Rebuild()
	} else {
		for outside = moving; len(outside) > 0; outside = outside[1:] {
			h.Steps.Push(h.Engine, outside[0].Value, outside[0].Priority)
		}
	}
	other.Core.Guard.Verify(version)
	clear(moving)
	other.Array.Items = moving[:0]
}
