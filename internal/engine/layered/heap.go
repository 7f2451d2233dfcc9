package layered

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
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

func (h *heapFunc[V, P]) Pop() (value V, p P, ok bool) {
	last := len(h.Items) - 1
	if last < 0 {
		return value, p, false
	}
	popped := h.Items[0]
	replaceFunc(h, h.Items[last], last)
	if mayChangeArity(last) && h.layout.arityFallsAt(last) {
		h.Items[last] = popped // so that it comes back if the comparator panics in the rebuild
		h.Core.RebuildFirst(last, h.Rebuild)
	}
	h.Items[:last+1][last] = sift.Entry[V, P]{}
	h.Items = h.Items[:last]
	if last == 0 {
		h.layout.reset(0) // or the next entries would inherit these claims
	}
	return popped.Value, popped.Priority, true
}

func (h *heapFunc[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	oldValue, oldP, ok = h.At(0)
	if ok {
		replaceFunc(h, sift.Entry[V, P]{Value: value, Priority: p}, len(h.Items))
	} else {
		h.Push(value, p)
	}
	return oldValue, oldP, ok
}

func (h *heapFunc[V, P]) PushPop(value V, p P) (V, P) {
	inline.Second(func() {
		if array.LeadsFunc(&h.BaseFunc, p) {
			value, p, _ = h.Replace(value, p)
		}
	})
	return value, p
}

// replaceFunc puts e in place of the first entry, and leaves positions 0 to n-1 a valid heap.
func replaceFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], n int) {
	g := &h.Core.Guard
	version := guard.Begin(g)
	o := guard.Admit(g, h.Order)
	steps := 0
	h.layout.begin(0)
	if n > 1 {
		_, steps = popFunc(h, o, h.layout.outer, 0, n, 0, e.Priority, version)
	}
	guard.Commit(g, version)
	finishFunc(h, steps, e)
}

func (h *heapFunc[V, P]) Rebuild() { h.layout.rebuild(h.siftGroup, len(h.Items)) }

func (h *heapFunc[V, P]) siftGroup(l *layer, root, end int, anyClaims bool) {
	if !anyClaims { // as for most groups, which are then plain binary heaps
		sift.HeapifyFunc(h.Order, h.Items[root:l.groupEnd(root, end)], true)
		return
	}
	o := h.Order
	version := guard.VersionOf(&h.Core.Guard)
	for i := l.groupEnd(root, end) - 1; i >= root; i-- {
		hole, steps, e := i, 0, h.Items[i]
		h.layout.begin(i)
		if l.inner != nil {
			child := l.child(i, end)
			if child == end || !o.Before(h.Items[child].Priority, e.Priority) {
				continue
			}
			hole, steps = stepFunc(h, h.Items, i, child, 0, version)
		}
		_, steps = popFunc(h, o, l, hole, end, steps, e.Priority, version)
		finishFunc(h, steps, e)
		if !order.CallsOutFunc {
			h.layout.moveOuterClaims(l, steps)
		}
	}
}
