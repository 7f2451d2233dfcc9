package layered

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the constructor, Pop and Replace at any depth

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	layout layout
}

// NewFunc returns an empty heap, of any depth from 2 up. An arity of 0 selects the paper's k, which
// then follows the heap's size.
func NewFunc[V, P any](o order.Func[P], depth, arity int) array.Heap[V, P] {
	h := new(heapFunc[V, P])
	h.layout.init(depth, arity)
	return array.StartFunc(&h.BaseFunc, o, h, &h.layout)
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	return array.StartCloneFunc(&c.BaseFunc, &c, &c.layout)
}

func (h *heapFunc[V, P]) Pop() {
	items, last := h.Items, len(h.Items)-1
	if mayChangeArity(last) && h.layout.arityFallsAt(last) {
		popped := items[0]
		position := fillFunc(h, items[last].Priority, last)
		items[position].Value = items[last].Value
		items[last] = popped // so that it comes back if the comparator panics in the rebuild
		h.Core.RebuildFirst(last, h.Rebuild)
	} else {
		position := fillFunc(h, items[last].Priority, last)
		items[position].Value = items[last].Value
	}
	items[last] = sift.Entry[V, P]{}
	h.Items = h.Items[:last]
	if last == 0 {
		h.layout.reset(0) // or the next entries would inherit these claims
	}
}

func (h *heapFunc[V, P]) Replace(p P) int { return fillFunc(h, p, len(h.Items)) }

// fillFunc drops the first entry, and makes a place for one with priority p. It returns the
// position, where the caller must store the value. Positions 0 to n-1 are then a valid heap.
func fillFunc[V, P any](h *heapFunc[V, P], p P, n int) (position int) {
	steps := 0
	h.layout.begin(0)
	if n > 1 {
		position, steps = popFunc(h, h.Order, h.layout.outer, 0, n, 0, p)
	}
	finishFunc(h, h.layout.outer, steps)
	h.Items[position].Priority = p
	return position
}

func (h *heapFunc[V, P]) Rebuild() { h.layout.rebuild(h.siftGroup, len(h.Items)) }

func (h *heapFunc[V, P]) siftGroup(l *layer, root, end int, anyClaims bool) {
	if !anyClaims { // as for most groups, which are then plain binary heaps
		sift.HeapifyFunc(h.Order, h.Items[root:l.groupEnd(root, end)], true)
		return
	}
	o := h.Order
	for i := l.groupEnd(root, end) - 1; i >= root; i-- {
		hole, steps, e := i, 0, h.Items[i]
		h.layout.begin(i)
		if l.inner != nil {
			child := l.child(i, end)
			if child == end || !o.Before(h.Items[child].Priority, e.Priority) {
				continue
			}
			hole, steps = stepFunc(h, h.Items, i, child, 0)
		}
		hole, steps = popFunc(h, o, l, hole, end, steps, e.Priority)
		finishFunc(h, l, steps)
		h.Items[hole] = e
	}
}
