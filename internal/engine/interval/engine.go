package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the interval heap's push and pop

// Comparing an ordered type cannot panic, so its entries move during a search. A
// comparator's move afterwards.

type engineFunc[V, P any] struct {
	array.BaseFunc[V, P]
}

// NewFunc returns an empty heap.
func NewFunc[V, P any](o order.Func[P]) Heap[V, P] {
	h := new(engineFunc[V, P])
	h.Order = o
	array.Bind(&h.Array, h, layout{}, order.CallsOutFunc)
	return Heap[V, P]{Engine: h, Array: &h.Array, Core: &h.Array.Core}
}

func (h *engineFunc[V, P]) Clone() Heap[V, P] {
	c := NewFunc[V](h.Order)
	c.Array.Items = h.Array.Items
	c.Core.Detach()
	return c
}

func (h *engineFunc[V, P]) Push(value V, p P) {
	n := len(h.Array.Items)
	if n == cap(h.Array.Items) {
		h.Array.Core.MakeRoom(1)
	}
	version := h.Array.Core.Guard.Begin(order.CallsOutFunc)
	items, o := h.Array.Items[:n+1], h.Order
	o.Flip = n&1 ^ 1
	from := partner(n, n&1, n)
	if n == 0 || !o.Before(p, items[from].Priority) {
		from, o.Flip = n, n&1
	}
	displaced := items[from]
	to := siftUpFunc(o, items, from, p)
	h.Array.Core.Guard.Commit(order.CallsOutFunc, version)
	if order.CallsOutFunc {
		holeUp(items, o.Flip, from, to)
	}
	h.Array.Items = h.Array.Items[:n+1]
	if items[to] = (sift.Entry[V, P]{Value: value, Priority: p}); from < n {
		items[n] = displaced
	}
}

// siftUpFunc returns where p belongs on o's side, at or above a hole.
func siftUpFunc[V, P any](o order.Func[P], items []sift.Entry[V, P], hole int, p P) int {
	for up := above(hole, o.Flip); up >= 0 && o.Before(p, items[up].Priority); hole, up = up, above(up, o.Flip) {
		if !order.CallsOutFunc {
			items[hole] = items[up]
		}
	}
	return hole
}

// Pop follows the side's better children to a leaf, and they move up. The newcomer or
// the last entry then rises from that leaf, on either side, as if it were pushed there.
func (h *engineFunc[V, P]) Pop(side int, value V, p P, pushFirst bool) (V, P, bool) {
	items, o, n := h.Array.Items, h.Order, len(h.Array.Items)
	if n == 0 {
		return value, p, pushFirst
	}
	version := h.Array.Core.Guard.Begin(order.CallsOutFunc)
	o.Flip = side
	end, filler := End(side, n), sift.Entry[V, P]{Value: value, Priority: p}
	if !pushFirst {
		n--
		filler = items[n]
	} else if !o.Before(items[end].Priority, p) {
		h.Array.Core.Guard.End(order.CallsOutFunc, version)
		return value, p, true
	}
	top, rest := items[end], items[:n]
	leaf := leafFunc(o, rest, end, filler.Priority)
	from, across := partner(leaf, side, n), o
	across.Flip = 1 - side
	mayCross := !isRoot(leaf) || n == 2 // a filler that stays above its children is within bounds
	if mayCross && across.Before(filler.Priority, rest[from].Priority) {
		displaced := rest[from]
		to := siftUpFunc(across, rest, from, filler.Priority)
		h.Array.Core.Guard.Commit(order.CallsOutFunc, version)
		if order.CallsOutFunc {
			holeUp(rest, across.Flip, from, to)
		}
		rest[to], filler = filler, displaced
	} else {
		for order.CallsOutFunc && !isRoot(leaf) && o.Before(filler.Priority, rest[leaf].Priority) {
			leaf = above(leaf, side)
		}
		if !order.CallsOutFunc {
			leaf = siftUpFunc(o, rest, leaf, filler.Priority)
		}
		h.Array.Core.Guard.Commit(order.CallsOutFunc, version)
	}
	for ; order.CallsOutFunc && !isRoot(leaf); leaf = above(leaf, side) {
		filler, items[leaf] = items[leaf], filler
	}
	if items[leaf] = filler; n < len(items) {
		items[n] = sift.Entry[V, P]{}
		h.Array.Items = h.Array.Items[:n]
	}
	return top.Value, top.Priority, true
}

// leafFunc follows the better children on o's side from a hole, and returns where they end. If a
// comparator's first two children tie, it first checks whether p can stay in the hole, as
// [sift.FindDownFunc] does.
func leafFunc[V, P any](o order.Func[P], items []sift.Entry[V, P], hole int, p P) int {
	left, step := firstBelow(hole, o.Flip), 2-o.Flip
	if order.CallsOutFunc && left+2 < len(items) {
		right, tie := o.PickOrTie(0, items[left].Priority, items[left+2].Priority)
		if tie && !o.Before(items[left+2*right].Priority, p) {
			return hole
		}
		hole, left = left+2*right, 2*left+step+4*right
	}
	for near := items[:min(len(items), nearEntries)]; uint(left+2) < uint(len(near)); {
		right := o.Pick(0, near[left].Priority, near[left+2].Priority)
		if !order.CallsOutFunc {
			near[hole] = near[left+2*right]
		}
		hole, left = left+2*right, 2*left+step+4*right
	}
	for ; left-o.Flip < len(items); left = firstBelow(hole, o.Flip) {
		// A last node may have one entry, or no sibling.
		child, right := min(left, len(items)-1), min(left+2, len(items)-1)
		if left+2-o.Flip < len(items) && o.Before(items[right].Priority, items[child].Priority) {
			child = right
		}
		if !order.CallsOutFunc {
			items[hole] = items[child]
		}
		hole = child
	}
	return hole
}
