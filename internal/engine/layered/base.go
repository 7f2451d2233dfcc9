package layered

import (
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the base of the recursion

// Depth 2 is the base of the recursion. Its groups are binary heaps of a few entries,
// which cost less to sift than to make a call for.

func insertAtDepth2Func[V, P any](h *heapFunc[V, P], l *layer, hole, steps int, p P) (int, int) {
	items, entered := h.Array.Items[:cap(h.Array.Items)], steps
	for {
		for slot := hole & l.groupMask; slot > 0; slot = sift.Parent(slot) {
			parent := hole - slot + sift.Parent(slot)
			if !h.Order.Before(p, items[parent].Priority) {
				break
			}
			hole, steps = stepFunc(h, items, hole, parent, steps)
		}
		if !order.CallsOutFunc && l.hasClaims(hole) && steps > entered {
			l.moveClaims(h.layout.path, entered, steps)
		}
		if order.CallsOutFunc {
			h.Array.Core.Guard.Verify(h.version)
		}
		if !l.isGroupRoot(hole) || l.isHeapRoot(hole) {
			return hole, steps
		}
		owner := l.owner(hole)
		if !h.Order.Before(p, items[owner].Priority) {
			return hole, steps
		}
		hole, steps = stepFunc(h, items, hole, owner, steps)
		entered = steps
	}
}

// popAtDepth2Func may start at any slot of a group.
func popAtDepth2Func[V, P any](h *heapFunc[V, P], l *layer, hole, end, steps int, p P) (int, int) {
	for items := h.Array.Items[:end]; ; {
		group, child, filler := l.groupRoot(hole), 0, p
		var links []link // from the group's first, if it has claims
		var claim uint16
		if l.hasClaims(hole) {
			links = l.links[l.linkIndex(group):]
			claim = links[hole-group].claim
			owned := group&^l.heapMask + (group&l.heapMask+1+int(claim))<<(l.shift&63)
			if uint(owned) < uint(len(items)) && h.Order.Before(items[owned].Priority, p) {
				child, filler = owned, items[owned].Priority
			}
		}
		for below, last := sift.Left(hole)-group, min(len(items)-1, group|l.groupMask); below <= last; below = sift.Left(hole) - group {
			if below < last {
				below += h.Order.Pick(0, items[below].Priority, items[below+1].Priority)
			}
			if !h.Order.Before(items[below].Priority, filler) {
				break
			}
			if !order.CallsOutFunc && links != nil {
				moved := links[below-group].claim
				links[hole-group].claim, links[moved].owner = moved, uint16(hole-group)
			}
			hole, steps = stepFunc(h, items, hole, below, steps)
		}
		if !order.CallsOutFunc && links != nil {
			links[hole-group].claim, links[claim].owner = claim, uint16(hole-group)
		}
		if child == 0 {
			return hole, steps
		}
		hole, steps = stepFunc(h, items, hole, child, steps)
	}
}
