package array

import "github.com/heaps/heaps/internal/sift"

// These are functions and not methods, because Go compiles every method of a type
// twice over, used or not.

// PushPop pushes and then pops. On a tie the newcomer comes back.
func PushPop[V, P any](h *Heap[V, P], value V, p P) (V, P) {
	if len(h.Array.Items) > 0 && h.Engine.Leads(p) {
		value, p, _ = h.Ops.Replace(h.Engine, value, p)
	}
	return value, p
}

// PushAllTo is [PushAll] with h's own steps.
func PushAllTo[V, P any](h *Heap[V, P], n int, entry func(int) sift.Entry[V, P]) {
	PushAll(h.Array, n, entry, Pusher(h), h.Engine.Leads)
}

// Pusher returns h's push.
func Pusher[V, P any](h *Heap[V, P]) func(V, P) {
	return func(value V, p P) { h.Ops.Push(h.Engine, value, p) }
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
	other.Core.orderer.Rebuild()
	version, outside := other.Core.Guard.Version(), moving[n:]
	defer func() {
		if len(outside) > 0 {
			h.Array.Items = append(h.Array.Items, outside...)
			h.Core.Guard.Rescue(h.Core.orderer.Rebuild)
		}
	}()
	if n > len(h.Array.Items) {
		h.Array.Items = append(h.Array.Items, moving...)
		h.Core.Rebuild()
	} else {
		for outside = moving; len(outside) > 0; outside = outside[1:] {
			h.Ops.Push(h.Engine, outside[0].Value, outside[0].Priority)
		}
	}
	other.Core.Guard.Verify(version)
	clear(moving)
	other.Array.Items = moving[:0]
}
