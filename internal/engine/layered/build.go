package layered

import "github.com/heaps/heaps/internal/array"

// A groupSifter is the part of a rebuild that knows the order. The rest works on positions, so it
// is compiled once for all types.
//
// It takes each entry of the group at position root, from the last, and moves it down into the
// child that it owns at layer l, in a heap that stops at end. At the base layer, it sifts the entry
// down the group too. anyClaims says that the entries have claims at some layer.
type groupSifter func(l *layer, root, end int, anyClaims bool)

// prepare readies the array and the layers for one more entry.
func (lay *layout) prepare(c *array.Core, rebuild func()) {
	c.MakeRoom(1)
	n := c.Len() + 1
	if lay.arityRisesAt(n) {
		c.Rearrange(rebuild, rebuild)
	}
	lay.cover(n)
}

// rebuild orders any n entries, with the k that suits the size after the next push.
func (lay *layout) rebuild(siftGroup groupSifter, n int) {
	lay.reset(n + 1)
	if n > 0 {
		lay.cover(n)
		build(siftGroup, lay.outer, 0, n, false)
	}
}

// build orders the heap at layer l that lies from start to end, in time linear in its size. It goes
// from the last group back, so a group's children are in order before it is. In each group it first
// makes every entry a proper owner of its child, and then orders the group itself, one layer
// further in. outerClaims says that the entries have claims at some layer outside this heap.
func build(siftGroup groupSifter, l *layer, start, end int, outerClaims bool) {
	for root := l.groupRoot(end - 1); root >= start; root = l.groupRoot(root - 1) {
		anyClaims := outerClaims || l.hasClaims(root)
		if l.inner == nil || l.hasClaims(root) {
			siftGroup(l, root, end, anyClaims)
		}
		if l.inner != nil {
			build(siftGroup, l.inner, root, l.groupEnd(root, end), anyClaims)
		}
	}
}
