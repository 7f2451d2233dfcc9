package layered

import (
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen INSERT and POP at depth 2

// The recursion ends at depth 2. The groups there are binary heaps of a few entries, which cost
// less to sift than to make a call for. The steps are numbered as in recursion.go.

func insertAtDepth2Func[V, P any](h *heapFunc[V, P], l *layer, hole, steps int, p P) (int, int) {
	items, entered := h.Items[:cap(h.Items)], steps
	for {
		// 1. Sift up the group.
		for slot := hole & l.groupMask; slot > 0; slot = sift.Parent(slot) {
			parent := hole - slot + sift.Parent(slot)
			if !h.Order.Before(p, items[parent].Priority) {
				break
			}
			hole, steps = stepFunc(h, items, hole, parent, steps)
		}
		if l.hasClaims(hole) {
			takeClaimsAlongFunc(h, l, entered, steps)
		}
		h.Core.Guard.Verify(h.version)
		// 2. Is there an owner to meet?
		if !l.isGroupRoot(hole) || l.isHeapRoot(hole) {
			return hole, steps
		}
		// 3. Does e precede it?
		owner := l.owner(hole)
		if !h.Order.Before(p, items[owner].Priority) {
			return hole, steps
		}
		// 4. Move the owner down.
		hole, steps = stepFunc(h, items, hole, owner, steps)
		entered = steps
	}
}

// popAtDepth2Func may start at any slot of a group, which a rebuild needs. For an ordered type it
// moves each claim inside its loop, which is faster than takeClaimsAlongFunc afterwards.
func popAtDepth2Func[V, P any](h *heapFunc[V, P], l *layer, hole, end, steps int, p P) (int, int) {
	for items := h.Items[:end]; ; {
		// 1. Choose the filler. child stays 0 if that is e, since position 0 is nobody's child.
		group, child, filler := l.groupRoot(hole), 0, p
		var links []link // the group's, if it has claims
		var claim uint16 // the hole's
		if l.hasClaims(hole) {
			links = l.links[l.linkIndex(group):]
			claim = links[hole-group].claim
			owned := group&^l.heapMask + (group&l.heapMask+1+int(claim))<<(l.shift&63)
			if uint(owned) < uint(len(items)) && h.Order.Before(items[owned].Priority, p) {
				child, filler = owned, items[owned].Priority
			}
		}
		// 2. Sift down the group.
		for below, last := sift.Left(hole)-group, min(len(items)-1, group|l.groupMask); below <= last; below = sift.Left(hole) - group {
			if below < last {
				below += h.Order.Pick(0, items[below].Priority, items[below+1].Priority)
			}
			if !h.Order.Before(items[below].Priority, filler) {
				break
			}
			if !order.CallsOutFunc && links != nil {
				moved := links[below-group].claim
				links[hole-group].claim = moved
				links[moved].owner = uint16(hole - group)
			}
			hole, steps = stepFunc(h, items, hole, below, steps)
		}
		if !order.CallsOutFunc && links != nil {
			links[hole-group].claim = claim
			links[claim].owner = uint16(hole - group)
		}
		// 3. Was that e's place?
		if child == 0 {
			return hole, steps
		}
		// 4. On to the child.
		hole, steps = stepFunc(h, items, hole, child, steps)
	}
}
