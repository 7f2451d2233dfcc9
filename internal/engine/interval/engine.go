package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the interval heap's push and pop

// Comparing an ordered type cannot panic, so its entries move during a search. A
// comparator's move afterwards.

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
	h.ends = [2]endFunc[V, P]{{h, Low}, {h, High}}
	return array.StartFunc(&h.BaseFunc, o, &h.ends[Low], layout{})
}

func (h *endFunc[V, P]) Clone() array.Heap[V, P] {
	c := NewFunc[V](h.Order)
	c.Array.Items = pieces.Clone(h.Items)
	if h.side == High {
		c.Engine = HighEnd(c)
	}
	return c
}

func (h *endFunc[V, P]) highEnd() array.Engine[V, P] { return &h.ends[High] }

// Push puts the entry on the side that its neighbour leaves it, and sifts it up that side.
func (h *endFunc[V, P]) Push(value V, p P) {
	n := len(h.Items)
	if n == cap(h.Items) {
		h.Core.MakeRoom(1)
	}
	g := &h.Core.Guard
	version := guard.Begin(g)
	o := guard.Admit(g, h.Order)
	items := h.Items[:n+1]
	o.Flip = n&1 ^ 1
	from := partner(n, n&1, n)
	if n == 0 || !o.Before(p, items[from].Priority) {
		from = n
		o.Flip = n & 1
	}
	displaced := items[from]
	to := siftUpFunc(o, items, from, p)
	guard.Commit(g, version)
	if order.CallsOutFunc {
		holeUp(items, o.Flip, from, to)
	}
	h.Items = h.Items[:n+1]
	items[to] = sift.Entry[V, P]{Value: value, Priority: p}
	if from < n {
		items[n] = displaced
	}
}

func (h *endFunc[V, P]) Pop() (value V, p P, ok bool) {
	inline.Method(func() {
		items, last := h.Items, len(h.Items)-1
		if last < 0 {
			return
		}
		end := End(h.side, len(items))
		value, p, ok = items[end].Value, items[end].Priority, true
		fillFunc(h, end, items[last], last)
		items[last] = sift.Entry[V, P]{}
		h.Items = h.Items[:last]
	})
	return value, p, ok
}

func (h *endFunc[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	inline.Method(func() {
		if len(h.Items) == 0 {
			h.Push(value, p)
			return
		}
		end := End(h.side, len(h.Items))
		oldValue, oldP, ok = h.At(end)
		fillFunc(h, end, sift.Entry[V, P]{Value: value, Priority: p}, len(h.Items))
	})
	return oldValue, oldP, ok
}

func (h *endFunc[V, P]) PushPop(value V, p P) (V, P) {
	inline.Second(func() {
		o, n := h.Order, len(h.Items)
		o.Flip = h.side
		if n > 0 && guard.Before(&h.Core.Guard, o, h.Items[End(h.side, n)].Priority, p) {
			value, p, _ = h.Replace(value, p)
		}
	})
	return value, p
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

// fillFunc puts filler in place of the entry at h's end, and leaves positions 0 to n-1 a valid
// heap. It follows the side's better children to a leaf, and they move up. The filler then rises
// from that leaf, on either side, as if it were pushed there.
func fillFunc[V, P any](h *endFunc[V, P], end int, filler sift.Entry[V, P], n int) {
	g := &h.Core.Guard
	version := guard.Begin(g)
	o := guard.Admit(g, h.Order)
	items, side, across := h.Items, h.side, o
	o.Flip, across.Flip = side, 1-side
	rest := items[:n]
	leaf := leafFunc(o, rest, end, filler.Priority)
	from := partner(leaf, side, n)
	mayCross := !isRoot(leaf) || n == 2 // a filler that stays above its children is within bounds
	if mayCross && across.Before(filler.Priority, rest[from].Priority) {
		displaced := rest[from]
		to := siftUpFunc(across, rest, from, filler.Priority)
		guard.Commit(g, version)
		if order.CallsOutFunc {
			holeUp(rest, across.Flip, from, to)
		}
		rest[to] = filler
		filler = displaced
	} else {
		for order.CallsOutFunc && !isRoot(leaf) && o.Before(filler.Priority, rest[leaf].Priority) {
			leaf = above(leaf, side)
		}
		if !order.CallsOutFunc {
			leaf = siftUpFunc(o, rest, leaf, filler.Priority)
		}
		guard.Commit(g, version)
	}
	for ; order.CallsOutFunc && !isRoot(leaf); leaf = above(leaf, side) {
		filler, items[leaf] = items[leaf], filler
	}
	items[leaf] = filler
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
