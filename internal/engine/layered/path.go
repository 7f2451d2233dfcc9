package layered

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the moves along a hole's path

// With an ordered type, entries and claims move as the hole does. A comparator may panic, so there
// the steps are only noted in the path, and all the moves are made at the end, by finishFunc. The
// result is the same, because an operation never looks at a position that the hole has left.
//
// A comparator may also change the heap, which may replace the path and the layers. So each step,
// and each use of the layers after a comparison, first verifies that it has not.

// stepFunc moves the entry at next into the hole. It returns the new hole, and the number of steps.
func stepFunc[V, P any](h *heapFunc[V, P], items []sift.Entry[V, P], hole, next, steps int, version guard.Version) (int, int) {
	guard.Verify(&h.Core.Guard, version)
	if !order.CallsOutFunc {
		items[hole] = items[next]
	}
	h.layout.path[steps+1] = next
	return next, steps + 1
}

// takeClaimsAlongFunc makes the claims at layer l follow the entries that have moved within the
// hole's group, in the steps since the hole entered it.
func takeClaimsAlongFunc[V, P any](h *heapFunc[V, P], l *layer, entered, steps int) {
	if !order.CallsOutFunc && steps > entered {
		l.moveClaims(h.layout.path, entered, steps)
	}
}

// finishFunc puts e in the hole at the end of the path, after any moves that are still due.
func finishFunc[V, P any](h *heapFunc[V, P], steps int, e sift.Entry[V, P]) {
	items, path := h.Items, h.layout.path[:steps+1]
	if order.CallsOutFunc {
		for i, next := range path[1:] {
			items[path[i]] = items[next]
		}
		h.layout.moveOuterClaims(nil, steps)
	}
	items[path[steps]] = e
}
