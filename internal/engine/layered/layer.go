package layered

import (
	"math/bits"

	"github.com/heaps/heaps/internal/pieces"
)

// A layer holds the claims of all the heaps at one level of the recursion. Every heap and every
// group starts at a multiple of its full size, so masks and shifts find them. Only the groups with
// children have links. Those groups come first in each heap, and the links of one heap follow those
// of the one before it.
type layer struct {
	hotLayer[struct{}]
	inner *layer // nil if the groups are binary heaps
}

// hotLayer has the methods that a push or a pop calls. They are generic so that they inline.
type hotLayer[_ any] struct {
	shift     uint   // log2 of k
	heapShift uint   // log2 of the size of a full heap, which is the k of the next layer out
	groupMask int    // k-1
	heapMask  int    // the size of a full heap, less 1
	stride    int    // the number of links for each heap
	links     []link // k for each group that has children
}

// The i-th link of a group holds a claim in both directions, so that nobody searches for an owner.
type link struct {
	claim uint16 // the child that the entry in slot i owns
	owner uint16 // the slot of the entry that owns child i
}

// reset gives l a k of 1<<shift and no links, in heaps of 1<<heapShift.
func (l *layer) reset(shift, heapShift uint) {
	l.shift = shift
	l.groupMask = 1<<shift - 1
	l.links = l.links[:0]
	l.heapShift = heapShift
	l.heapMask = 1<<heapShift - 1
	l.stride = 0
	if heapShift < unbounded {
		l.stride = InnerSlots(1<<heapShift, shift)
	}
}

// unbounded is the heapShift of the outer layer, whose one heap is never full.
const unbounded = bits.UintSize - 1

// needs returns the number of links for n entries. An inner heap gets all of its links at once.
func (l *layer) needs(n int) int {
	if l.heapShift == unbounded {
		return InnerSlots(n, l.shift)
	}
	return (n + l.heapMask) >> l.heapShift * l.stride
}

// cover adds links until there are enough for n entries.
func (l *layer) cover(n int) {
	l.links = Extend(l.links, l.needs(n), l.shift, func(own uint16) link { return link{own, own} })
	if l.heapShift == unbounded {
		l.stride = len(l.links)
	}
}

func (l *layer) reserve(n int) { l.links = pieces.Grow(l.links, l.needs(n)-len(l.links)) }

func (l *hotLayer[_]) isHeapRoot(i int) bool   { return i&l.heapMask == 0 }
func (l *hotLayer[_]) isGroupRoot(i int) bool  { return i&l.groupMask == 0 }
func (l *hotLayer[_]) groupRoot(i int) int     { return i &^ l.groupMask }
func (l *hotLayer[_]) groupEnd(i, end int) int { return min(end, i|l.groupMask+1) }
func (l *hotLayer[_]) hasClaims(i int) bool    { return i&l.heapMask < l.stride }

// linkIndex returns the index of the link for position i. Here and below, a mask of 63 changes
// nothing, but spares the shift a range check.
func (l *hotLayer[_]) linkIndex(i int) int { return i>>(l.heapShift&63)*l.stride + i&l.heapMask }

// child returns the position of the root of the group that the entry at position i owns. If there
// is no such group before end, it returns end.
func (l *hotLayer[_]) child(i, end int) int {
	slot := i & l.heapMask
	if slot >= l.stride {
		return end
	}
	number := slot&^l.groupMask + 1 + int(l.links[i>>(l.heapShift&63)*l.stride+slot].claim)
	return int(min(int64(i-slot)+int64(number)<<(l.shift&63), int64(end)))
}

// asChild takes the position of a group's root. If the group is child i of its parent, asChild
// returns the position of the parent's slot i, whose link names the group's owner.
func (l *hotLayer[_]) asChild(root int) int {
	return root&^l.heapMask + root&l.heapMask>>(l.shift&63) - 1
}

// owner returns the position of the owner of the group whose root is at the given position. That
// must not be the root of a heap.
func (l *hotLayer[_]) owner(root int) int {
	i := l.asChild(root)
	return l.groupRoot(i) + int(l.links[l.linkIndex(i)].owner)
}

// moveClaims makes the claims follow the entries, along a part of the path that lies within one
// group. Each claim moves back by one step, and the claim of the hole goes to the end.
func (l *layer) moveClaims(path []int, from, to int) {
	links, root := l.links, l.groupRoot(path[from])
	group := l.linkIndex(root)
	hole := path[from] - root
	first := links[group+hole].claim
	for ; from < to; from++ {
		next := path[from+1] - root
		claim := links[group+next].claim
		links[group+hole].claim = claim
		links[group+int(claim)].owner = uint16(hole)
		hole = next
	}
	links[group+hole].claim = first
	links[group+int(first)].owner = uint16(hole)
}

// moveAllClaims calls moveClaims for each part of the path that lies within one group.
func (l *layer) moveAllClaims(path []int) {
	for from, to := 0, 0; from < len(path); from, to = to+1, to+1 {
		for to+1 < len(path) && l.groupRoot(path[to+1]) == l.groupRoot(path[from]) {
			to++
		}
		if to > from && l.hasClaims(path[from]) {
			l.moveClaims(path, from, to)
		}
	}
}
