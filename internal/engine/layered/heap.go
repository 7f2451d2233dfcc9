package layered

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the constructor, Pop and Replace at any depth

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	layout  layout
	version uint64 // of the heap, when the present operation began
}

// NewFunc returns the array of an empty heap, of any depth from 2 up. An arity of 0 selects the
// paper's k, which then follows the heap's size.
func NewFunc[V, P any](o order.Func[P], depth, arity int) *array.Array[V, P] {
	h := new(heapFunc[V, P])
	h.Order = o
	array.Bind(&h.Array, h, &h.layout, order.CallsOutFunc)
	h.layout.init(depth, arity)
	h.Array.Ops, h.Array.Engine = array.SharedOps(h, opsFunc[V, P]), h
	return &h.Array
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.Array, &c, &c.layout, order.CallsOutFunc)
	c.Array.Core.Detach()
	c.Array.Engine = &c
	return array.HeapOf(&c.Array)
}

//go:noinline
func opsFunc[V, P any]() *array.Ops[V, P] {
	ops := new(array.Ops[V, P])
	ops.Push = pusherFunc[V, P]()
	ops.Pop = func(engine array.Engine[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapFunc[V, P])
		last := len(h.Array.Items) - 1
		if last < 0 {
			return value, p, false
		}
		popped := h.Array.Items[0]
		replaceFunc(h, h.Array.Items[last], last)
		if mayChangeArity(last) && h.layout.arityFallsAt(last) {
			h.Array.Items[last] = popped // so that it comes back if the comparator panics in the rebuild
			h.Array.Core.RebuildFirst(last)
		}
		h.Array.Items[:last+1][last] = sift.Entry[V, P]{}
		h.Array.Items = h.Array.Items[:last]
		if last == 0 {
			h.layout.reset(0) // or the next entries would inherit these claims
		}
		return popped.Value, popped.Priority, true
	}
	ops.Replace = func(engine array.Engine[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapFunc[V, P])
		if len(h.Array.Items) == 0 {
			h.Array.Ops.Push(h, value, p)
			return oldValue, oldP, false
		}
		popped := h.Array.Items[0]
		replaceFunc(h, sift.Entry[V, P]{Value: value, Priority: p}, len(h.Array.Items))
		return popped.Value, popped.Priority, true
	}
	return ops
}

// replaceFunc puts e in place of the first entry, and leaves positions 0 to n-1 a valid heap.
func replaceFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], n int) {
	g := &h.Array.Core.Guard
	if order.CallsOutFunc {
		g.Interrupt() // this operation overwrites the path of any that is under way
	}
	version, steps := g.Begin(order.CallsOutFunc), 0
	h.version = version
	if h.layout.begin(0); n > 1 {
		_, steps = popFunc(h, h.layout.outer, 0, n, 0, e.Priority)
	}
	g.Commit(order.CallsOutFunc, version)
	finishFunc(h, steps, e)
}

func (h *heapFunc[V, P]) Rebuild() { h.layout.rebuild(h, len(h.Array.Items), len(h.Array.Items)) }

func (h *heapFunc[V, P]) siftGroup(l *layer, root, end int, anyClaims bool) {
	if !anyClaims { // as for most groups, which are then plain binary heaps
		sift.HeapifyFunc(h.Order, h.Array.Items[root:l.groupEnd(root, end)], true)
		return
	}
	h.version = h.Array.Core.Guard.Version()
	for i := l.groupEnd(root, end) - 1; i >= root; i-- {
		hole, steps, e := i, 0, h.Array.Items[i]
		if h.layout.begin(i); l.inner != nil {
			child := l.child(i, end)
			if child == end || !h.Order.Before(h.Array.Items[child].Priority, e.Priority) {
				continue
			}
			hole, steps = stepFunc(h, h.Array.Items, i, child, 0)
		}
		_, steps = popFunc(h, l, hole, end, steps, e.Priority)
		if finishFunc(h, steps, e); !order.CallsOutFunc {
			h.layout.moveOuterClaims(l, steps)
		}
	}
}
