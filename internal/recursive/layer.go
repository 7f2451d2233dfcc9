package recursive

import (
	"math"
	"math/bits"
	"slices"

	"github.com/heaps/heaps/internal/groups"
)

// A layer records who owns which group, for all the heaps at one level of the
// recursion. Only the groups with children have records; these come first in
// each heap, and the heaps' records follow one another.
type layer struct {
	shift     uint // log2 of k
	heapShift uint // log2 of a full heap's size: the k of the layer outside
	stride    int  // records for a full heap

	claims  []uint16 // by slot: the child that it owns
	holders []uint16 // the inverse, by child: the slot that owns it
}

// layOut starts the layers afresh for n entries, reusing storage.
func (r *recursion) layOut(n int) {
	shifts := layerShifts(r.shift, r.depth)
	r.layers = slices.Grow(r.layers[:0], len(shifts))[:len(shifts)]
	for i, shift := range shifts {
		l := &r.layers[i]
		l.shift, l.claims, l.holders = shift, l.claims[:0], l.holders[:0]
		l.heapShift, l.stride = bits.UintSize-1, math.MaxInt // the one outer heap is never full
		if i > 0 {
			l.heapShift, l.stride = shifts[i-1], groups.InnerSlots(1<<shifts[i-1], shift)
		}
	}
	r.cover(n)
}

// cover gives records to the groups that have a child among n entries.
func (r *recursion) cover(n int) {
	for i := range r.layers {
		l := &r.layers[i]
		if slots := l.ownerSlots(n); slots > len(l.claims) {
			l.claims, l.holders = groups.ExtendClaims(l.claims, slots, l.shift), groups.ExtendClaims(l.holders, slots, l.shift)
		}
	}
}

func (r *recursion) Reserve(n int) {
	if len(r.layers) == 0 {
		r.layOut(0)
	}
	r.swaps = slices.Grow(r.swaps[:0], 2*bits.UintSize)
	for i := range r.layers {
		l := &r.layers[i]
		more := max(0, l.ownerSlots(n)-len(l.claims))
		l.claims, l.holders = slices.Grow(l.claims, more), slices.Grow(l.holders, more)
	}
}

func (r *recursion) Detach(n int) {
	r.layers, r.swaps = slices.Clone(r.layers), nil
	for i := range r.layers {
		l := &r.layers[i]
		slots := l.ownerSlots(n)
		l.claims, l.holders = append([]uint16(nil), l.claims[:slots]...), append([]uint16(nil), l.holders[:slots]...)
	}
}

// ownerSlots counts the records that n entries need.
func (l *layer) ownerSlots(n int) int {
	return n>>l.heapShift*l.stride + groups.InnerSlots(n-groups.Start(n, l.heapShift), l.shift)
}

// record returns where the records of index i are, if it has any.
func (l *layer) record(i int) (int, bool) {
	slot := i - groups.Start(i, l.heapShift)
	r := i>>l.heapShift*l.stride + slot
	return r, slot < l.stride && r < len(l.claims)
}

// owned returns the start of the group of h that index i owns, if any.
func (l *layer) owned(h span, i int) (start int, ok bool) {
	r, ok := l.record(i)
	if !ok {
		return 0, false
	}
	child := groups.Child(groups.Start(i-h.start, l.shift), l.claims[r])
	return h.start + child<<l.shift, child <= (h.end-1-h.start)>>l.shift
}

// owner returns the index that owns the group of h at start.
func (l *layer) owner(h span, start int) int {
	above, claim := groups.Parent((start-h.start)>>l.shift, l.shift)
	r, _ := l.record(h.start + above)
	return h.start + above + int(l.holders[r+int(claim)])
}

// swapClaims exchanges the claims of two indexes in one group.
func (l *layer) swapClaims(i, j int) {
	ri, ok := l.record(i)
	if !ok {
		return
	}
	rj := ri + j - i
	holders, ci, cj := l.holders[groups.Start(ri, l.shift):], l.claims[ri], l.claims[rj]
	l.claims[ri], l.claims[rj] = cj, ci
	holders[ci], holders[cj] = holders[cj], holders[ci]
}
