package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../gen Func Ordered

type engineFunc[V, P any] struct {
	a     array.Array[V, P]
	order order.Func[P] // of the low side
}

// NewFunc returns an empty heap.
func NewFunc[V, P any](o order.Func[P]) Heap[V, P] {
	h := &engineFunc[V, P]{order: o}
	array.Bind(&h.a, nil, array.Flat{})
	return Heap[V, P]{h, &h.a, &h.a.Core}
}

func (h *engineFunc[V, P]) Clone() Heap[V, P] {
	c := NewFunc[V](h.order)
	c.Array.Items = h.a.Items
	c.Core.Detach()
	return c
}

func (h *engineFunc[V, P]) Before(i, j int) bool {
	return h.order.Before(h.a.Items[i].Priority, h.a.Items[j].Priority)
}

func (h *engineFunc[V, P]) Push(value V, p P) {
	n := len(h.a.Items)
	if n == cap(h.a.Items) {
		h.a.Core.MakeRoom(1)
	}
	version := h.a.Core.Guard.Begin(order.CallsOutFunc)
	items, o, side := h.a.Items, h.order, n&1
	from := n // where p starts to rise
	if n > 0 {
		partner := partner(n, side, n)
		if o.Flip = 1 - side; o.Before(p, items[partner].Priority) {
			from, side = partner, 1-side
		}
	}
	o.Flip = side
	to := riseToFunc(o, items, from, p)
	h.a.Core.Guard.Commit(order.CallsOutFunc, version)
	h.a.Items = h.a.Items[:n+1]
	if displaced := moveUp(h.a.Items, side, from, to, sift.Entry[V, P]{Value: value, Priority: p}); from < n {
		h.a.Items[n] = displaced
	}
}

// riseToFunc returns where p belongs on o's side, at or above a position.
func riseToFunc[V, P any](o order.Func[P], items []sift.Entry[V, P], position int, p P) int {
	for !isRoot(position) && o.Before(p, items[above(position, o.Flip)].Priority) {
		position = above(position, o.Flip)
	}
	return position
}

// Pop follows the side's better children to a leaf, and they move up. The last
// entry then rises from that leaf, on either side, as if it were pushed there.
func (h *engineFunc[V, P]) Pop(side int) (value V, p P, ok bool) {
	items, o, last := h.a.Items, h.order, len(h.a.Items)-1
	if last < 0 {
		return value, p, false
	}
	version := h.a.Core.Guard.Begin(order.CallsOutFunc)
	o.Flip = side
	end := End(side, last+1)
	top, filler, rest := items[end], items[last], items[:last]
	leaf, left := end, firstBelow(end, side)
	for ; uint(left+2) < uint(len(rest)); left = firstBelow(leaf, side) {
		leaf = left + 2*o.Pick(0, rest[left].Priority, rest[left+2].Priority)
	}
	if left-side < last { // one child, or a second with one entry
		leaf = min(left, last-1)
		if lone := left + 1; side == High && lone < last && o.Before(rest[lone].Priority, rest[leaf].Priority) {
			leaf = lone
		}
	}
	from, across := partner(leaf, side, last), o
	if across.Flip = 1 - side; last > 1 && across.Before(filler.Priority, rest[from].Priority) {
		to := riseToFunc(across, rest, from, filler.Priority)
		h.a.Core.Guard.Commit(order.CallsOutFunc, version)
		filler = moveUp(rest, across.Flip, from, to, filler)
	} else {
		for !isRoot(leaf) && o.Before(filler.Priority, rest[leaf].Priority) {
			leaf = above(leaf, side)
		}
		h.a.Core.Guard.Commit(order.CallsOutFunc, version)
	}
	for ; !isRoot(leaf); leaf = above(leaf, side) {
		filler, items[leaf] = items[leaf], filler
	}
	items[end] = filler
	items[last] = sift.Entry[V, P]{}
	h.a.Items = h.a.Items[:last]
	return top.Value, top.Priority, true
}
