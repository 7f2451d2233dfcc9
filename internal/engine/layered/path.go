package layered

import (
	"cmp"

	"github.com/heaps/heaps/internal/sift"
)

// How entries and claims follow the hole. INSERT and POP call these three steps, each of which is
// written by hand for both kinds of order:
//
//   - step moves the hole to next. It returns the new hole, and the number of steps so far.
//   - takeClaimsAlong follows the steps that the hole has made since it entered a group of layer l.
//   - finish follows the last step, of an operation that began at layer l.
//
// The result is the same for both, because an operation never looks at a position that the hole has
// left.

// With an ordered type, entries and claims move as the hole does.

func stepOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], items []sift.Entry[V, P], hole, next, steps int) (int, int) {
	items[hole] = items[next]
	h.layout.path[steps+1] = next
	return next, steps + 1
}

func takeClaimsAlongOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], l *layer, entered, steps int) {
	if steps > entered {
		l.moveClaims(h.layout.path, entered, steps)
	}
}

func finishOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], l *layer, steps int) {
	if l != h.layout.outer { // as in a rebuild, which leaves the claims further out to move
		h.layout.moveOuterClaims(l, steps)
	}
}

// A comparator may panic, so there the steps are only noted in the path, and all the moves are made
// at the end.

func stepFunc[V, P any](h *heapFunc[V, P], _ []sift.Entry[V, P], _, next, steps int) (int, int) {
	h.layout.path[steps+1] = next
	return next, steps + 1
}

func takeClaimsAlongFunc[V, P any](*heapFunc[V, P], *layer, int, int) {}

func finishFunc[V, P any](h *heapFunc[V, P], _ *layer, steps int) {
	items, path := h.Items, h.layout.path[:steps+1]
	for i, next := range path[1:] {
		items[path[i]] = items[next]
	}
	h.layout.moveOuterClaims(nil, steps)
}
