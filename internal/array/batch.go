package array

import (
	"slices"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
)

// A Batch gathers the entries of a PushAll or a Meld before any of them joins the heap. It keeps
// them in the array's spare capacity, which it borrows, so that it allocates only if the heap
// must grow anyway. The user's code may run meanwhile. If that pushes, it finds the array full
// and moves to a new one, so it cannot overwrite the batch.
//
// A batch ends with [Push], [Meld] or [Discard]. Those are functions, because Go compiles
// every method twice over, used or not.
type Batch[V, P any] struct {
	Items   []sift.Entry[V, P] // the heap's entries, and after them the new ones
	held    int                // how many of Items are the heap's
	array   *Array[V, P]
	version uint64 // of the heap when the batch began
}

// NewBatch starts a batch for a, with room for n new entries.
func NewBatch[V, P any](a *Array[V, P], n int) Batch[V, P] {
	a.Core.MakeRoom(n)
	a.Core.Guard.Interrupt()
	items := a.Items
	a.Items = slices.Clip(items)
	return Batch[V, P]{items, len(items), a, a.Core.Guard.Version()}
}

// Add appends one of the n entries for which NewBatch made room.
func Add[V, P any](b *Batch[V, P], value V, p P) {
	b.Items = append(b.Items, sift.Entry[V, P]{Value: value, Priority: p})
}

// takeNew gives the array its spare capacity back, and returns the new entries. They may still
// lie there, each in the slot that its own push will take.
func takeNew[V, P any](b *Batch[V, P]) []sift.Entry[V, P] {
	a, fresh := b.array, b.Items[b.held:]
	if a.Core.Guard.Version() != b.version {
		a.reallocate(cap(a.Items)) // the heap has been used meanwhile, so it lets go of what it lent
		return fresh
	}
	if a.Items = b.Items[:b.held]; a.Core.CallsOut && len(fresh) <= b.held {
		// A comparator that pushes would overwrite them there.
		defer clear(fresh)
		return slices.Clone(fresh)
	}
	return fresh
}

// Discard ends b and adds nothing.
func Discard[V, P any](b *Batch[V, P]) { clear(takeNew(b)) }

// Push ends b and adds its entries: by one rebuild if they outnumber the heap's own, and otherwise
// by a push each. An entry on which the comparator panics stays out, and so may the later ones.
// leads is the engine's Leads.
func Push[V, P any](b *Batch[V, P], push func(V, P), leads func(P) bool) {
	a, fresh := b.array, takeNew(b)
	held := len(a.Items)
	if len(fresh) <= held {
		for _, e := range fresh {
			push(e.Value, e.Priority)
		}
		return
	}
	var original []sift.Entry[V, P] // the heap's entries and then the new ones, before the rebuild
	if a.Core.CallsOut && held > 0 {
		original = slices.Concat(a.Items, fresh)
		clear(fresh)
		fresh = original[held:]
		leads(fresh[0].Priority) // if this panics, nothing has moved, and a running iteration goes on
	}
	a.Items = append(a.Items, fresh...)
	guard.OnPanic(func() { a.Core.Rearrange(a.Core.Rebuild) }, func() {
		if held == 0 {
			original = slices.Clone(a.Items)
		}
		copy(a.Items, original)
		a.Core.pushAgain(held, func(i int) { push(original[i].Value, original[i].Priority) })
	})
}

// Meld ends b, which has gathered every entry of other, and empties other. All the entries join
// the heap, even if the comparator panics.
func Meld[V, P any](b *Batch[V, P], other *Core) {
	a, fresh := b.array, takeNew(b)
	other.Clear()
	version := other.Guard.Version()
	rebuildWithTheRest := func() {
		a.Items = append(a.Items, fresh...)
		a.Core.Rearrange(a.Core.Rebuild)
	}
	if len(fresh) > len(a.Items) {
		rebuildWithTheRest()
	} else {
		guard.OnPanic(func() {
			for ; len(fresh) > 0; fresh = fresh[1:] {
				a.Ops.Push(a.Engine, fresh[0].Value, fresh[0].Priority)
			}
		}, rebuildWithTheRest)
	}
	a.Core.Guard.VerifyOther(&other.Guard, version)
}

// pushAgain keeps the first entries of the array, and pushes each of the others again, by its
// position. It leaves out those on which the comparator panics.
func (c *Core) pushAgain(kept int, push func(int)) {
	n, first := c.Len(), 0
	c.Guard.Lock(func() {
		if kept == 0 { // the first push will compare nothing, so its entry must be known to be good
			first = guard.Witness(n, func(i, j int) { c.orderer.Before(i, j) })
		}
		c.storage.resize(kept, n)
		guard.Try(c.orderer.Rebuild)
	})
	for i := 0; i < n-kept && first < n; i++ {
		guard.Try(func() { push(kept + (first+i)%(n-kept)) })
	}
}
