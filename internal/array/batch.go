package array

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
)

// PushAll adds entry(0) to entry(n-1). If they outnumber a's own, they pay for a
// rebuild. One that the comparator refuses stays out, and so may the later ones. compare
// sets a priority against any entry.
func PushAll[V, P any](a *Array[V, P], n int, entry func(int) sift.Entry[V, P], push func(V, P), compare func(P) bool) {
	if a.Core.MakeRoom(n); n <= len(a.Items) {
		for i := range n {
			e := entry(i)
			push(e.Value, e.Priority)
		}
		return
	}
	var held []sift.Entry[V, P]
	if a.Core.CallsOut && len(a.Items) > 0 {
		compare(entry(0).Priority) // a refusal here ends no loop
		held = append(held, a.Items...)
	}
	a.Core.Guard.Change()
	for i := range n {
		a.Items = append(a.Items, entry(i))
	}
	Admit(a, held, entry, push)
}

// Admit orders an Array that holds the entries of held, and then newcomers. After a
// panic it cannot tell them apart, so it starts again from held, and pushes each
// newcomer that the comparator takes. entry gives those again, unless held is empty.
func Admit[V, P any](a *Array[V, P], held []sift.Entry[V, P], entry func(int) sift.Entry[V, P], push func(V, P)) {
	a.Core.rebuildOr(func() {
		waiting := append([]sift.Entry[V, P](nil), a.Items[copy(a.Items, held):]...)
		for i := 0; i < len(waiting) && len(held) > 0; i++ {
			waiting[i] = entry(i)
		}
		a.Core.readmit(len(held), func(i int) { push(waiting[i].Value, waiting[i].Priority) })
	})
}

// rebuildOr is Rebuild, but calls salvage while a comparator's panic unwinds.
func (c *Core) rebuildOr(salvage func()) {
	finished := false
	defer func() {
		if !finished {
			salvage()
		}
	}()
	c.Rebuild()
	finished = true
}

// readmit keeps the first entries, and has each of the others pushed again, by its
// number among them. It ignores a comparator's panics.
func (c *Core) readmit(kept int, push func(int)) {
	// Nothing vets the first entry of an empty heap, so that is one that has passed a
	// comparison: with its neighbour, or failing that with itself.
	n, first := c.Len(), 0
	passes := func(i, j int) bool { return guard.Attempt(func() { c.orderer.Before(i, j) }) }
	c.Guard.Rescue(func() {
		for kept == 0 && first < n && !passes(first, (first+1)%n) && !passes(first, first) {
			first++
		}
		c.storage.resize(kept, n)
		c.orderer.Rebuild()
	})
	for i := 0; i < n-kept && first < n; i++ {
		guard.Attempt(func() { push((first + i) % (n - kept)) })
	}
}
