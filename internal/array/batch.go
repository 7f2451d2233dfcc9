package array

import (
	"slices"

	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// The new entries of a PushAll or a Meld are gathered before any of them joins the heap. They wait
// in the array's spare capacity, so that nothing is allocated unless the heap must grow anyway.

// Spare returns the n slots after the entries of a. The array still owns them, so none of the
// user's code may run until they have gone to PushAll.
func Spare[V, P any](a *Array[V, P], n int) []sift.Entry[V, P] {
	a.Core.MakeRoom(n)
	return a.Items[len(a.Items):][:n]
}

// Lend is Spare for entries that the user's code gives. It lends the spare capacity to gather,
// which appends to a slice that has room for at least n more. Meanwhile the array has no spare
// capacity of its own, so a push from the user's code moves it to new storage.
//
// The loan ends when gather returns or panics. Either way, use then gets the new entries.
func Lend[V, P any](a *Array[V, P], n int, gather func(*[]sift.Entry[V, P]), use func([]sift.Entry[V, P])) {
	a.Core.MakeRoom(n)
	lent, held, changes := a.Items, len(a.Items), a.Core.Guard.Changes()
	a.Items = slices.Clip(a.Items)
	defer func() {
		if a.Core.Guard.Changes() == changes && cap(a.Items) == held {
			a.Items = lent[:held]
		} else {
			a.Core.reallocate(cap(a.Items)) // the heap has been used meanwhile, so it lets go of what it lent
		}
		use(lent[held:])
	}()
	gather(&lent)
}

// outOfReach returns entries that are about to be pushed one by one. If there is a comparator, it
// moves them out of the spare capacity, where a push from that would overwrite them.
func outOfReach[V, P any](a *Array[V, P], fresh []sift.Entry[V, P]) []sift.Entry[V, P] {
	if !a.Core.CallsOut {
		return fresh
	}
	defer pieces.Clear(fresh)
	return pieces.Clone(fresh)
}

// appendAll puts entries after the heap's own, in no order.
func appendAll[V, P any](a *Array[V, P], fresh []sift.Entry[V, P]) {
	pieces.Copy(Spare(a, len(fresh)), fresh)
	a.Items = a.Items[:len(a.Items)+len(fresh)]
}

// PushAll adds entries: by one rebuild if they outnumber the heap's own, and otherwise by a push
// each. An entry on which the comparator panics stays out, and so may the later ones.
func PushAll[V, P any](h *Heap[V, P], fresh []sift.Entry[V, P]) {
	a, rebuild := h.Array, h.Engine.Rebuild
	held := len(a.Items)
	if len(fresh) <= held {
		for _, e := range outOfReach(a, fresh) {
			h.Engine.Push(e.Value, e.Priority)
		}
		return
	}
	var original []sift.Entry[V, P] // the heap's entries and then the new ones, before the rebuild
	if a.Core.CallsOut && held > 0 {
		original = make([]sift.Entry[V, P], held+len(fresh))
		pieces.Copy(original[held:], fresh)
		pieces.Clear(fresh)
		fresh = original[held:]
		h.Engine.Push(fresh[0].Value, fresh[0].Priority) // if this panics, a running iteration goes on
		pieces.Copy(original, a.Items)
		held, fresh = held+1, fresh[1:]
	}
	appendAll(a, fresh)
	rescue.OnPanic(func() { a.Core.Rearrange(rebuild, rebuild) }, func() {
		if held == 0 {
			original = pieces.Clone(a.Items)
		}
		pieces.Copy(a.Items, original)
		a.Core.pushAgain(held, rebuild, func(i int) { h.Engine.Push(original[i].Value, original[i].Priority) })
	})
}

// Absorb is the end of a Meld. It empties other, and adds the copies of its entries. They all join
// h, even if the comparator panics.
func Absorb[V, P, W, Q any](h *Heap[V, P], fresh []sift.Entry[V, P], other *Heap[W, Q]) {
	rescue.OnPanic(func() { Clear(other) }, func() { pieces.Clear(fresh) }) // other may be locked
	a, rebuild, changes := h.Array, h.Engine.Rebuild, other.Core.Guard.Changes()
	rebuildWithTheRest := func() {
		appendAll(a, fresh)
		a.Core.Rearrange(rebuild, rebuild)
	}
	if len(fresh) > len(a.Items) {
		rebuildWithTheRest()
	} else {
		fresh = outOfReach(a, fresh)
		rescue.OnPanic(func() {
			for ; len(fresh) > 0; fresh = fresh[1:] {
				h.Engine.Push(fresh[0].Value, fresh[0].Priority)
			}
		}, rebuildWithTheRest)
	}
	other.Core.Guard.VerifyUnchanged(changes, a.Core.Guard.Suspect)
}

// pushAgain keeps the first entries of the array, and pushes each of the others again, by its
// position. It leaves out those on which the comparator panics.
func (c *Core) pushAgain(kept int, rebuild func(), push func(int)) {
	n, first := c.Len(), 0
	c.Guard.Lock(func() {
		if kept == 0 { // the first push will compare nothing, so its entry must be known to be good
			first = rescue.Witness(n, func(i, j int) { c.Before(i, j) })
		}
		c.resize(kept, n)
		rescue.Try(rebuild)
	})
	for i := 0; i < n-kept && first < n; i++ {
		rescue.Try(func() { push(kept + (first+i)%(n-kept)) })
	}
}
