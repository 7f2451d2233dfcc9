package array

import (
	"slices"

	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// The new entries of a PushAll or a Meld are gathered before any of them joins the heap. They wait
// in the array's spare capacity, so that nothing is allocated unless the heap must grow anyway.
//
// The caller of each function but Lend holds the heap's lock.

// Spare returns the n slots after the entries of a.
func Spare[V, P any](a *Array[V, P], n int) []sift.Entry[V, P] {
	a.Core.MakeRoom(n)
	return a.Items[len(a.Items):][:n]
}

// Lend adds the entries that gather appends to a slice, even if it then panics. That slice is the
// array's spare capacity. gather runs the user's sequence, with the heap unlocked. Meanwhile the
// array has no spare capacity of its own, so a push from the sequence moves it to new storage.
func Lend[V, P any](h *Heap[V, P], gather func(*[]sift.Entry[V, P])) {
	a, g := h.Array, &h.Core.Guard
	lent, held, changes := a.Items, len(a.Items), g.Changes()
	g.Lock(func() { a.Items = slices.Clip(a.Items) })
	defer g.Lock(func() {
		if g.Changes() == changes && cap(a.Items) == held {
			a.Items = lent[:held]
		} else {
			a.Core.reallocate(cap(a.Items)) // the heap has been used meanwhile, so it lets go of what it lent
		}
		PushAll(h, lent[held:])
	})
	gather(&lent)
}

// PushAll adds entries: by one rebuild if they outnumber the heap's own, and otherwise by a push
// each. An entry on which the comparator panics stays out, and so do the later ones.
func PushAll[V, P any](h *Heap[V, P], fresh []sift.Entry[V, P]) {
	a := h.Array
	outnumber := len(fresh) > len(a.Items)
	if h.Core.Guard.CallsOut() { // any entry may stay out, and must not be left in the spare capacity
		batch := pieces.Clone(fresh)
		pieces.Clear(fresh)
		fresh = batch
	}
	switch {
	case !outnumber:
		pushEach(h, fresh)
	case h.Core.Guard.CallsOut():
		tryRebuild(h, fresh)
	default:
		rebuildWith(h, fresh)
	}
}

// tryRebuild is a faster pushEach. If the comparator panics, it puts back the old entries, and
// leaves the batch to pushEach after all.
func tryRebuild[V, P any](h *Heap[V, P], batch []sift.Entry[V, P]) {
	a := h.Array
	if len(a.Items) > 0 {
		pushEntry(h, batch[0]) // if this panics, a running iteration goes on
		batch = batch[1:]
	}
	old := pieces.Clone(a.Items)
	appendAll(a, batch)
	h.Core.Guard.Change()
	rescue.OnPanic(h.Engine.Rebuild, func() {
		a.Core.resize(len(old), len(a.Items))
		pieces.Copy(a.Items, old)
		h.Engine.Rebuild()
		pushEach(h, batch)
	})
}

// Absorb is PushAll for a Meld, with entries from Spare. They have no other heap to stay in, so
// they all join h, even if the comparator panics.
func Absorb[V, P any](h *Heap[V, P], fresh []sift.Entry[V, P]) {
	if len(fresh) > len(h.Array.Items) {
		rebuildWith(h, fresh)
		return
	}
	rescue.OnPanic(func() {
		for ; len(fresh) > 0; fresh = fresh[1:] {
			pushEntry(h, fresh[0])
		}
	}, func() { rebuildWith(h, fresh) })
}

func pushEach[V, P any](h *Heap[V, P], batch []sift.Entry[V, P]) {
	compare := func(i, j int) { h.Engine.Precedes(batch[i].Priority, batch[j].Priority) }
	rescue.PushEach(len(batch), len(h.Array.Items) == 0, compare, func(i int) { pushEntry(h, batch[i]) })
}

func pushEntry[V, P any](h *Heap[V, P], e sift.Entry[V, P]) {
	position := h.Engine.Push(e.Priority)
	h.Array.Items[position].Value = e.Value
	h.Core.Guard.Change()
}

// rebuildWith adds entries, and orders the whole heap afresh.
func rebuildWith[V, P any](h *Heap[V, P], fresh []sift.Entry[V, P]) {
	appendAll(h.Array, fresh)
	h.Core.Rearrange(h.Engine.Rebuild, h.Engine.Rebuild)
}

// appendAll puts entries after the heap's own, in no order.
func appendAll[V, P any](a *Array[V, P], fresh []sift.Entry[V, P]) {
	pieces.Copy(Spare(a, len(fresh)), fresh)
	a.Items = a.Items[:len(a.Items)+len(fresh)]
}
