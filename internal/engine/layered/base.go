package layered

import (
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen

// Depth 2 is the base of the recursion. Its groups are binary heaps of a few entries,
// which cost less to sift than to make a call for.

func baseUpFunc[V, P any](h *heapFunc[V, P], l *layer, hole, steps int, p P) (int, int) {
	items, entered := h.a.Items[:cap(h.a.Items)], steps
	for {
		for slot := hole & l.groupMask; slot > 0; slot = sift.Parent(slot) {
			parent := hole - slot + sift.Parent(slot)
			if !h.order.Before(p, items[parent].Priority) {
				break
			}
			hole, steps = stepFunc(h, items, hole, parent, steps)
		}
		if !order.CallsOutFunc && l.hasClaims(hole) && steps > entered {
			l.carry(h.layout.path, entered, steps)
		}
		if !l.isGroupTop(hole) || l.isHeapTop(hole) {
			return hole, steps
		}
		owner := l.owner(hole)
		if !h.order.Before(p, items[owner].Priority) {
			return hole, steps
		}
		hole, steps = stepFunc(h, items, hole, owner, steps)
		entered = steps
	}
}

// baseDownFunc may start at any slot of a group. Its second loop is for a group with no claims.
func baseDownFunc[V, P any](h *heapFunc[V, P], l *layer, hole, end, steps int, p P) (int, int) {
	items := h.a.Items[:end]
	for l.hasClaims(hole) {
		records, offset := l.records, l.record(hole)-hole
		group, claim := l.groupTop(hole), records[offset+hole].claim
		child, filler := group&^l.heapMask+(group&l.heapMask+1+int(claim))<<(l.shift&63), p
		if uint(child) < uint(len(items)) && h.order.Before(items[child].Priority, p) {
			filler = items[child].Priority
		} else {
			child = 0
		}
		for below, last := sift.Left(hole)-group, min(len(items)-1, group|l.groupMask); below <= last; below = sift.Left(hole) - group {
			if below < last {
				below += h.order.Pick(0, items[below].Priority, items[below+1].Priority)
			}
			if !h.order.Before(items[below].Priority, filler) {
				break
			}
			if !order.CallsOutFunc {
				moved := records[offset+below].claim
				records[offset+hole].claim = moved
				records[offset+group+int(moved)].owner = uint16(hole - group)
			}
			hole, steps = stepFunc(h, items, hole, below, steps)
		}
		if !order.CallsOutFunc {
			records[offset+hole].claim = claim
			records[offset+group+int(claim)].owner = uint16(hole - group)
		}
		if child == 0 {
			return hole, steps
		}
		hole, steps = stepFunc(h, items, hole, child, steps)
	}
	group := l.groupTop(hole)
	for below, last := sift.Left(hole)-group, min(len(items)-1, group|l.groupMask); below <= last; below = sift.Left(hole) - group {
		if below < last {
			below += h.order.Pick(0, items[below].Priority, items[below+1].Priority)
		}
		if !h.order.Before(items[below].Priority, p) {
			break
		}
		hole, steps = stepFunc(h, items, hole, below, steps)
	}
	return hole, steps
}
