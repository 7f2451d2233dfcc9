package sift

import (
	"cmp"

	"github.com/heaps/heaps/internal/order"
)

// DownOrdered moves a hole down from the root of heap, to where an entry with priority p belongs.
// It returns the hole, which the caller must fill, and the last slot that it looked at.
//
// A sift down has two decisions at each level, and neither can be predicted. So only at the first
// level, where many entries stay, does a branch depend on the priorities. From there the loop
// always runs to a leaf, and the processor can overlap the sifts of several groups. Its body stands
// for:
//
//	child := the left child
//	if the right child precedes it {
//		child = the right child
//	}
//	if child precedes p {
//		heap[hole], hole = heap[child], child
//	}
//
// The loop writes to the hole either way. Once the hole has stopped, the caller overwrites what
// lands there.
func DownOrdered[V any, P cmp.Ordered](o order.Ordered[P], heap []Entry[V, P], p P) (hole, slot int) {
	right := Right(0)
	if right < len(heap) {
		slot = o.Pick(right, heap[1].Priority, heap[2].Priority) - 1
		if !o.Before(heap[slot].Priority, p) {
			return 0, slot
		}
		heap[0] = heap[slot]
		hole = slot
		right = Right(slot)
	}
	for uint(right) < uint(len(heap)) {
		picked := o.Pick(right, heap[right-1].Priority, heap[right].Priority)
		slot, right = picked-1, 2*picked
		next := heap[slot].Priority
		heap[hole] = heap[slot]
		hole = Choose(o.Pick(0, p, next), slot, hole)
	}
	if right == len(heap) && o.Before(heap[right-1].Priority, p) {
		heap[hole] = heap[right-1]
		hole = right - 1
	}
	return hole, slot
}

// DownWithClaimsOrdered is [DownOrdered] for a group of the layered heap, in which each slot has a
// claim. Each claim moves with its entry, and the hole keeps the root's. One function for both
// measured up to a twentieth slower, even when inlined.
func DownWithClaimsOrdered[V any, P cmp.Ordered](o order.Ordered[P], heap []Entry[V, P], claims []uint16, p P) (hole, slot int) {
	claims = claims[:len(heap)]
	claim := claims[0]
	right := Right(0)
	if right < len(heap) {
		slot = o.Pick(right, heap[1].Priority, heap[2].Priority) - 1
		if !o.Before(heap[slot].Priority, p) {
			return 0, slot
		}
		heap[0] = heap[slot]
		claims[0] = claims[slot]
		hole = slot
		right = Right(slot)
	}
	for uint(right) < uint(len(heap)) {
		picked := o.Pick(right, heap[right-1].Priority, heap[right].Priority)
		slot, right = picked-1, 2*picked
		next := heap[slot].Priority
		heap[hole] = heap[slot]
		claims[hole] = claims[slot]
		hole = Choose(o.Pick(0, p, next), slot, hole)
	}
	if right == len(heap) && o.Before(heap[right-1].Priority, p) {
		heap[hole] = heap[right-1]
		claims[hole] = claims[right-1]
		hole = right - 1
	}
	claims[hole] = claim
	return hole, slot
}
