package layered

import "github.com/heaps/heaps/internal/array"

// An orderer is the part of a heap that knows the order. The rest of a rebuild works on positions,
// so it is compiled once for all types.
type orderer interface {
	// siftGroup takes each entry of the group at position root, from the last, and moves it down
	// into the child that it owns at layer l, in a heap that stops at end. At the base layer, it
	// sifts the entry down the group too. anyClaims says that the entries have claims at some layer.
	siftGroup(l *layer, root, end int, anyClaims bool)
}

// prepare readies the array and the layers for one more entry.
func (lay *layout) prepare(c *array.Core, o orderer) {
	n := c.Len() + 1
	if c.MakeRoom(1); lay.arityRisesAt(n) {
		c.Rearrange(func() { lay.rebuild(o, n-1, n) })
	}
	lay.cover(n)
}

// rebuild orders any n entries, with the k that suits a heap of the given size.
func (lay *layout) rebuild(o orderer, n, size int) {
	if lay.reset(size); n > 0 {
		lay.cover(n)
		build(o, lay.outer, 0, n, false)
	}
}

// build orders the heap at layer l that lies from start to end, in time linear in its size. It goes
// from the last group back, so a group's children are in order before it is. In each group it first
// makes every entry a proper owner of its child, and then orders the group itself, one layer
// further in. outerClaims says that the entries have claims at some layer outside this heap.
func build(o orderer, l *layer, start, end int, outerClaims bool) {
	for root := l.groupRoot(end - 1); root >= start; root = l.groupRoot(root - 1) {
		anyClaims := outerClaims || l.hasClaims(root)
		if l.inner == nil || l.hasClaims(root) {
			o.siftGroup(l, root, end, anyClaims)
		}
		if l.inner != nil {
			build(o, l.inner, root, l.groupEnd(root, end), anyClaims)
		}
	}
}
