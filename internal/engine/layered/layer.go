package layered

import (
	"math/bits"
	"slices"
)

// A layer links who owns which group, for all the heaps at one level of the
// recursion. Heaps and groups start at multiples of their full sizes. Only the groups
// with children have links; these come first in each heap, and the heaps' links
// follow one another.
type layer struct {
	hotLayer[struct{}]
	inner *layer // nil if the groups are binary heaps
}

// A hotLayer is a layer's arithmetic. It is generic so that its methods inline.
type hotLayer[_ any] struct {
	shift     uint // log2 of k
	heapShift uint // log2 of a full heap's size: the k of the layer outside
	groupMask int  // k-1
	heapMask  int
	stride    int // links for each heap
	links     []link
}

// The i-th link of a group is about its i-th slot, and its i-th child.
type link struct {
	claim uint16 // the child that the slot owns
	owner uint16 // the slot that owns the child
}

// reset gives l a k of 1<<shift and no links, in heaps of 1<<heapShift.
func (l *layer) reset(shift, heapShift uint) {
	l.shift, l.groupMask, l.links = shift, 1<<shift-1, l.links[:0]
	l.heapShift, l.heapMask, l.stride = heapShift, 1<<heapShift-1, 0
	if heapShift < unbounded {
		l.stride = InnerSlots(1<<heapShift, shift)
	}
}

// unbounded is the heapShift of the outer layer, whose one heap is never full.
const unbounded = bits.UintSize - 1

// needs counts the links of n entries. An inner heap has all of its own from the start.
func (l *layer) needs(n int) int {
	if l.heapShift == unbounded {
		return InnerSlots(n, l.shift)
	}
	return (n + l.heapMask) >> l.heapShift * l.stride
}

// cover gives links to n entries.
func (l *layer) cover(n int) {
	l.links = Extend(l.links, l.needs(n), l.shift, func(own uint16) link { return link{own, own} })
	if l.heapShift == unbounded {
		l.stride = len(l.links)
	}
}

func (l *layer) reserve(n int) { l.links = slices.Grow(l.links, max(0, l.needs(n)-len(l.links))) }

func (l *hotLayer[_]) isHeapRoot(i int) bool   { return i&l.heapMask == 0 }
func (l *hotLayer[_]) isGroupRoot(i int) bool  { return i&l.groupMask == 0 }
func (l *hotLayer[_]) groupRoot(i int) int     { return i &^ l.groupMask }
func (l *hotLayer[_]) groupEnd(i, end int) int { return min(end, i|l.groupMask+1) }
func (l *hotLayer[_]) hasClaims(i int) bool    { return i&l.heapMask < l.stride }

// linkIndex returns where the link of position i is. The mask spares the shift a range
// check, here and below.
func (l *hotLayer[_]) linkIndex(i int) int { return i>>(l.heapShift&63)*l.stride + i&l.heapMask }

// child returns the top of the group that position i owns, or end if there is none
// before that.
func (l *hotLayer[_]) child(i, end int) int {
	slot := i & l.heapMask
	if slot >= l.stride {
		return end
	}
	number := slot&^l.groupMask + 1 + int(l.links[i>>(l.heapShift&63)*l.stride+slot].claim)
	return int(min(int64(i-slot)+int64(number)<<(l.shift&63), int64(end)))
}

// asChild returns the position whose link is about the group at top, as a child. That
// is in the parent group.
func (l *hotLayer[_]) asChild(top int) int { return top&^l.heapMask + top&l.heapMask>>(l.shift&63) - 1 }

// owner returns the position that owns the group at top, which is not a heap's first.
func (l *hotLayer[_]) owner(top int) int {
	i := l.asChild(top)
	return l.groupRoot(i) + int(l.links[l.linkIndex(i)].owner)
}

// moveClaims makes the claims follow the entries along a stretch of the path that lies in
// one group: each moves back one step, and the first goes to the end.
func (l *layer) moveClaims(path []int, from, to int) {
	links, top := l.links, l.groupRoot(path[from])
	group := l.linkIndex(top)
	hole := path[from] - top
	first := links[group+hole].claim
	for ; from < to; from++ {
		next := path[from+1] - top
		claim := links[group+next].claim
		links[group+hole].claim, links[group+int(claim)].owner, hole = claim, uint16(hole), next
	}
	links[group+hole].claim, links[group+int(first)].owner = first, uint16(hole)
}

// moveAllClaims is moveClaims for each such stretch.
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
