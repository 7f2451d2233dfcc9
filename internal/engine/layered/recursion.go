package layered

import (
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the paper's INSERT and POP

// The paper's two operations, corrected. Each moves a hole to where the entry e belongs. A push
// starts with a hole at the end of the array. A pop starts with a hole at the root, and e is the
// last entry. At depth 1 they are a binary heap's sift up and sift down.
//
//	INSERT(heap, hole, e), again and again:
//	  1. INSERT(the hole's group, hole, e). Each entry that moves takes its claim along.
//	  2. Stop if the hole is not at its group's root, or if that group has no owner.
//	  3. Stop unless e precedes the owner.
//	  4. Move the owner down into the hole. Its place, with its claim, is the new hole.
//
//	POP(heap, hole, e), again and again:
//	  1. Find the child group that the hole's claim names. If that group's root precedes e, the
//	     root is the filler. Otherwise e is.
//	  2. POP(the hole's group, hole, filler). Each entry that moves takes its claim along.
//	  3. Stop if the filler is e.
//	  4. Move the filler up into the hole. Its place is the new hole.
//
// The claims are what the paper lacks. With k = 4 and least first:
//
//	group 0    entries   [ 1  3  2  7 ]
//	           claims      2  0  3  1
//
//	its children   [ 5 8 6 8 ]   [ 8 9 9 9 ]   [ 4 6 5 9 ]   [ 3 7 6 8 ]
//	claimed as          0             1             2             3
//	owned by          the 3         the 7         the 1         the 2
//
// A pop takes the 1. The 4 comes up from the group that the 1 owned, and sifts down group 0, where
// it trades places with the 2:
//
//	group 0    entries   [ 2  3  4  7 ]
//	           claims      3  0  2  1
//
// The 2 has kept its child, and so has the 4. If a child belonged to a slot, as in the paper, the 4
// would now own the last child, and would leave before the 3 that is in it.
//
// Both functions take the hole and the number of steps that have led to it, and return the same
// for where p, the priority of e, belongs.

// insertFunc is INSERT, in the heap at layer l that holds the hole.
func insertFunc[V, P any](h *heapFunc[V, P], o order.Func[P], l *layer, hole, steps int, p P) (int, int) {
	for items := h.Items[:cap(h.Items)]; ; {
		// 1. Within the group.
		entered := steps
		if l.inner == nil { // INSERT at depth 1
			for root := l.groupRoot(hole); hole > root; {
				parent := root + sift.Parent(hole-root)
				if !o.Before(p, items[parent].Priority) {
					break
				}
				hole, steps = stepFunc(h, items, hole, parent, steps)
			}
		} else if !l.isGroupRoot(hole) {
			hole, steps = insertFunc(h, o, l.inner, hole, steps, p)
		}
		if l.hasClaims(hole) {
			takeClaimsAlongFunc(h, l, entered, steps)
		}
		// 2. Is there an owner to meet?
		if !l.isGroupRoot(hole) || l.isHeapRoot(hole) {
			return hole, steps
		}
		// 3. Does e precede it?
		owner := l.owner(hole)
		if !o.Before(p, items[owner].Priority) {
			return hole, steps
		}
		// 4. No entry of the group precedes its owner, so the group's root is the owner's place.
		hole, steps = stepFunc(h, items, hole, owner, steps)
	}
}

// popFunc is POP, in the heap at layer l that holds the hole and stops at position end. At the base
// layer it may start at any slot of a group, which a rebuild needs.
func popFunc[V, P any](h *heapFunc[V, P], o order.Func[P], l *layer, hole, end, steps int, p P) (int, int) {
	for items := h.Items; ; {
		// 1. Choose the filler.
		child, filler, entered := l.child(hole, end), p, steps
		fromChild := child < end && o.Before(items[child].Priority, p)
		if fromChild {
			filler = items[child].Priority
		}
		// 2. Within the group.
		if l.inner == nil { // POP at depth 1
			root, upToEnd := l.groupRoot(hole), items[:l.groupEnd(hole, end)]
			for below := sift.Left(hole) - root; below < len(upToEnd); below = sift.Left(hole) - root {
				if below+1 < len(upToEnd) {
					below += o.Pick(0, upToEnd[below].Priority, upToEnd[below+1].Priority)
				}
				if !o.Before(upToEnd[below].Priority, filler) {
					break
				}
				hole, steps = stepFunc(h, upToEnd, hole, below, steps)
			}
		} else {
			hole, steps = popFunc(h, o, l.inner, hole, l.groupEnd(hole, end), steps, filler)
		}
		if l.hasClaims(hole) {
			takeClaimsAlongFunc(h, l, entered, steps)
		}
		// 3. Was that e's place?
		if !fromChild {
			return hole, steps
		}
		// 4. On to the child.
		hole, steps = stepFunc(h, items, hole, child, steps)
	}
}
