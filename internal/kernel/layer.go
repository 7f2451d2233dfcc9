package kernel

import (
	"math"
	"math/bits"
	"slices"
)

// A Layer records who owns which group, for all the heaps at one level of the
// recursion. Only the groups with children have records; these come first in
// each heap, and the heaps' records follow one another.
type Layer struct {
	Shift     uint // log2 of k
	HeapShift uint // log2 of a full heap's size: the k of the layer outside
	Stride    int  // records for a full heap

	Claims  []uint16 // by slot: the child that it owns
	Holders []uint16 // the inverse, by child: the slot that owns it
}

// layOut starts the layers afresh with the given arities, reusing storage.
func (a *Array[V, P]) layOut(shifts []uint) {
	a.Layers = slices.Grow(a.Layers[:0], len(shifts))[:len(shifts)]
	for i, shift := range shifts {
		l := &a.Layers[i]
		l.Shift, l.Claims, l.Holders = shift, l.Claims[:0], l.Holders[:0]
		l.HeapShift, l.Stride = bits.UintSize-1, math.MaxInt // the one outer heap is never full
		if i > 0 {
			l.HeapShift, l.Stride = shifts[i-1], innerSlots(1<<shifts[i-1], shift)
		}
	}
	a.coverLayers()
}

// coverLayers gives records to the groups that have gained a child.
func (a *Array[V, P]) coverLayers() {
	for i := range a.Layers {
		l := &a.Layers[i]
		if n := l.ownerSlots(len(a.Items)); n > len(l.Claims) {
			l.Claims, l.Holders = extendClaims(l.Claims, n, l.Shift), extendClaims(l.Holders, n, l.Shift)
		}
	}
}

// ownerSlots counts the records that n entries need.
func (l *Layer) ownerSlots(n int) int {
	return n>>l.HeapShift*l.Stride + innerSlots(n-groupStart(n, l.HeapShift), l.Shift)
}

func (l *Layer) reserve(n int) {
	more := max(0, l.ownerSlots(n)-len(l.Claims))
	l.Claims, l.Holders = slices.Grow(l.Claims, more), slices.Grow(l.Holders, more)
}

// record returns where the records of index i are, if it has any.
func (l *Layer) record(i int) (int, bool) {
	slot := i - groupStart(i, l.HeapShift)
	r := i>>l.HeapShift*l.Stride + slot
	return r, slot < l.Stride && r < len(l.Claims)
}

// owned returns the start of the group of h that index i owns, if any.
func (l *Layer) owned(h span, i int) (start int, ok bool) {
	r, ok := l.record(i)
	if !ok {
		return 0, false
	}
	child := childGroup(groupStart(i-h.start, l.Shift), l.Claims[r])
	return h.start + child<<l.Shift, child <= (h.end-1-h.start)>>l.Shift
}

// owner returns the index that owns the group of h at start.
func (l *Layer) owner(h span, start int) int {
	above, claim := parentGroup((start-h.start)>>l.Shift, l.Shift)
	r, _ := l.record(h.start + above)
	return h.start + above + int(l.Holders[r+int(claim)])
}

// swapClaims exchanges the claims of two indexes in one group.
func (l *Layer) swapClaims(i, j int) {
	ri, ok := l.record(i)
	if !ok {
		return
	}
	rj := ri + j - i
	holders, ci, cj := l.Holders[groupStart(ri, l.Shift):], l.Claims[ri], l.Claims[rj]
	l.Claims[ri], l.Claims[rj] = cj, ci
	holders[ci], holders[cj] = holders[cj], holders[ci]
}
