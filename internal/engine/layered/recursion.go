// Package layered is the layered heap of any depth M, as the paper defines it.
// A heap of depth M is a k-ary tree of groups, and each group is a heap of depth
// M-1 in its own stretch of the array. The innermost groups are binary heaps.
// recursion.go has the paper's two operations, and arity.go its k.
//
// The paper's pseudocode lacks one rule: an entry that moves inside a group takes
// along its claim on a child group. That keeps the invariant, at every layer, that
// no entry of a group precedes the group's owner.
//
// The top of any heap is its first slot. An operation walks a hole along a path, and
// each entry on it moves back one step. An ordered type's entries and claims move at
// once. A comparator may panic, so they then wait until the whole path is known.
package layered

import (
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the paper's INSERT and POP

// Each walk takes a hole and the number of steps that led to it, and returns the same
// for where p belongs. The recursion ends at depth 2, in base.go, which the loops call
// directly to save a frame.

// insertFunc is the paper's INSERT. It walks toward the top of the heap, at layer l, that
// holds the hole.
func insertFunc[V, P any](h *heapFunc[V, P], l *layer, hole, steps int, p P) (int, int) {
	if l.inner == nil {
		return insertAtDepth2Func(h, l, hole, steps, p)
	}
	for {
		if entered := steps; !l.isGroupRoot(hole) {
			if l.inner.inner == nil {
				hole, steps = insertAtDepth2Func(h, l.inner, hole, steps, p)
			} else {
				hole, steps = insertFunc(h, l.inner, hole, steps, p)
			}
			if !order.CallsOutFunc && l.hasClaims(hole) && steps > entered {
				l.moveClaims(h.layout.path, entered, steps)
			}
		}
		if order.CallsOutFunc {
			h.Array.Core.Guard.Verify(h.version)
		}
		if !l.isGroupRoot(hole) || l.isHeapRoot(hole) {
			return hole, steps
		}
		// A displaced owner precedes its whole group, so the top is its place.
		owner, items := l.owner(hole), h.Array.Items[:cap(h.Array.Items)]
		if !h.Order.Before(p, items[owner].Priority) {
			return hole, steps
		}
		hole, steps = stepFunc(h, items, hole, owner, steps)
	}
}

// popFunc is the paper's POP. It walks from the top of a group down its heap, which
// stops at end. Each group on the way is refilled from the child that its top owned.
func popFunc[V, P any](h *heapFunc[V, P], l *layer, hole, end, steps int, p P) (int, int) {
	if l.inner == nil {
		return popAtDepth2Func(h, l, hole, end, steps, p)
	}
	for {
		child, filler, entered := l.child(hole, end), p, steps
		if items := h.Array.Items; child < end && h.Order.Before(items[child].Priority, p) {
			filler = items[child].Priority
		} else {
			child = end
		}
		if order.CallsOutFunc {
			h.Array.Core.Guard.Verify(h.version)
		}
		if l.inner.inner == nil {
			hole, steps = popAtDepth2Func(h, l.inner, hole, l.groupEnd(hole, end), steps, filler)
		} else {
			hole, steps = popFunc(h, l.inner, hole, l.groupEnd(hole, end), steps, filler)
		}
		if !order.CallsOutFunc && l.hasClaims(hole) && steps > entered {
			l.moveClaims(h.layout.path, entered, steps)
		}
		if child == end {
			return hole, steps
		}
		hole, steps = stepFunc(h, h.Array.Items, hole, child, steps)
	}
}

// stepFunc moves the hole to next.
func stepFunc[V, P any](h *heapFunc[V, P], items []sift.Entry[V, P], hole, next, steps int) (int, int) {
	if order.CallsOutFunc {
		h.Array.Core.Guard.Verify(h.version)
	}
	if !order.CallsOutFunc {
		items[hole] = items[next]
	}
	h.layout.path[steps+1] = next
	return next, steps + 1
}

// finishFunc puts e at the end of the path, after any moves that are still due.
func finishFunc[V, P any](h *heapFunc[V, P], steps int, e sift.Entry[V, P]) {
	items, path := h.Array.Items, h.layout.path[:steps+1]
	if order.CallsOutFunc {
		for i, next := range path[1:] {
			items[path[i]] = items[next]
		}
		h.layout.moveOuterClaims(nil, steps)
	}
	items[path[steps]] = e
}
