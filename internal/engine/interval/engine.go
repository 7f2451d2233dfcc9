package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the interval heap's push and pop

// A comparator may panic, so its entries move only after the last comparison. Those of an ordered
// type move during the search. So the lines under !order.CallsOutFunc run only in the copy of this
// file for ordered types, and those under order.CallsOutFunc only here.

// A heapFunc is the array, in the order of the low side, and its two ends.
type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	ends [2]endFunc[V, P] // by side
}

// An endFunc pops from one side.
type endFunc[V, P any] struct {
	*heapFunc[V, P]
	side int
}

// NewFunc returns an empty heap, whose engine is the low end.
func NewFunc[V, P any](o order.Func[P]) array.Heap[V, P] {
	h := new(heapFunc[V, P])
	h.ends = [2]endFunc[V, P]{{h, lowSide}, {h, highSide}}
	return array.StartFunc(&h.BaseFunc, o, &h.ends[lowSide], layout{})
}

func (h *endFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h.heapFunc
	c.ends = [2]endFunc[V, P]{{&c, lowSide}, {&c, highSide}}
	return array.StartCloneFunc(&c.BaseFunc, &c.ends[h.side], layout{})
}

func (h *endFunc[V, P]) highEnd() array.Heap[V, P] { return array.HeapOf(&h.ends[highSide], &h.Array) }

// orderFunc returns the order in which entries leave a side.
func orderFunc[V, P any](h *endFunc[V, P], side int) order.Func[P] {
	o := h.Order
	o.Flip = side
	return o
}

func (h *endFunc[V, P]) Precedes(p, q P) bool { return orderFunc(h, h.side).Before(p, q) }

// Push puts the entry on the side that its neighbour leaves it, and sifts it up that side.
func (h *endFunc[V, P]) Push(p P) int {
	n := len(h.Items)
	if n == cap(h.Items) {
		h.Core.MakeRoom(1)
	}
	items, side := h.Items[:n+1], n&1
	o, from := orderFunc(h, 1-side), partner(n, side, n)
	if n == 0 || !o.Before(p, items[from].Priority) {
		o, from = orderFunc(h, side), n
	}
	if !order.CallsOutFunc {
		items[n] = items[from]
	}
	to := siftUpFunc(o, items, from, p)
	if order.CallsOutFunc {
		items[n] = items[from]
		holeUp(items, o.Flip, from, to)
	}
	h.Items = h.Items[:n+1]
	items[to].Priority = p
	return to
}

func (h *endFunc[V, P]) Pop() {
	inline.Method(func() {
		items, last := h.Items, len(h.Items)-1
		hole := fillFunc(h, items[last].Priority, last)
		items[hole] = items[last]
		items[last] = sift.Entry[V, P]{}
		h.Items = h.Items[:last]
	})
}

func (h *endFunc[V, P]) Replace(p P) (hole int) {
	hole = fillFunc(h, p, len(h.Items))
	h.Items[hole].Priority = p
	return hole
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

// fillFunc drops the entry at h's end, and returns the hole in which an entry with priority p makes
// positions 0 to n-1 a valid heap. It follows the side's better children to a leaf, and they move
// up. The hole then rises from that leaf, on either side, as if p were pushed there.
func fillFunc[V, P any](h *endFunc[V, P], p P, n int) int {
	items, side := h.Items[:n], h.side
	o, across := orderFunc(h, side), orderFunc(h, 1-side)
	leaf := leafFunc(o, items, endOf(side, len(h.Items)), p)
	from := partner(leaf, side, n)
	mayCross := !isRoot(leaf) || n == 2 // an entry that stays above its children is within bounds
	if mayCross && across.Before(p, items[from].Priority) {
		if !order.CallsOutFunc {
			items[leaf] = items[from]
		}
		to := siftUpFunc(across, items, from, p)
		if order.CallsOutFunc {
			holeDown(items, side, leaf)
			items[leaf] = items[from]
			holeUp(items, across.Flip, from, to)
		}
		return to
	}
	if order.CallsOutFunc {
		for !isRoot(leaf) && o.Before(p, items[leaf].Priority) {
			leaf = above(leaf, side)
		}
		holeDown(items, side, leaf)
		return leaf
	}
	return siftUpFunc(o, items, leaf, p)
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
