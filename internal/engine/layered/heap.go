package layered

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen

type heapFunc[V, P any] struct {
	a       array.Array[V, P]
	order   order.Func[P]
	ops     *array.Ops[V, P]
	layout  layout
	version uint64 // the guard's, when the present operation began
}

// NewFunc returns an empty heap of any depth from 2 up. An arity of 0 selects the
// paper's k, which then follows the heap's size.
func NewFunc[V, P any](o order.Func[P], depth, arity int) array.Heap[V, P] {
	h := &heapFunc[V, P]{order: o}
	array.Bind(&h.a, h, &h.layout, order.CallsOutFunc)
	h.layout.init(depth, arity)
	ops, ok := array.Shared.Load((*heapFunc[V, P])(nil))
	if !ok {
		ops, _ = array.Shared.LoadOrStore((*heapFunc[V, P])(nil), opsFunc[V, P]())
	}
	h.ops = ops.(*array.Ops[V, P])
	return array.Heap[V, P]{Ops: h.ops, Engine: h, Array: &h.a, Core: &h.a.Core}
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.a, &c, &c.layout, order.CallsOutFunc)
	c.a.Core.Detach()
	return array.Heap[V, P]{Ops: c.ops, Engine: &c, Array: &c.a, Core: &c.a.Core}
}

//go:noinline
func opsFunc[V, P any]() *array.Ops[V, P] {
	s := new(array.Ops[V, P])
	s.Push = pusherFunc[V, P]()
	s.Pop = func(engine array.Engine[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapFunc[V, P])
		last := len(h.a.Items) - 1
		if last < 0 {
			return value, p, false
		}
		top := h.a.Items[0]
		replaceFunc(h, h.a.Items[last], last)
		if mayChangeArity(last) && h.layout.arityFallsAt(last) {
			h.a.Items[last] = top
			h.a.Core.RebuildFirst(last)
		}
		h.a.Items[:last+1][last] = sift.Entry[V, P]{}
		h.a.Items = h.a.Items[:last]
		return top.Value, top.Priority, true
	}
	s.Replace = func(engine array.Engine[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapFunc[V, P])
		if len(h.a.Items) == 0 {
			h.ops.Push(h, value, p)
			return oldValue, oldP, false
		}
		top := h.a.Items[0]
		replaceFunc(h, sift.Entry[V, P]{Value: value, Priority: p}, len(h.a.Items))
		return top.Value, top.Priority, true
	}
	return s
}

// replaceFunc puts e in place of the top entry, and leaves the first n positions a heap.
func replaceFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], n int) {
	g := &h.a.Core.Guard
	if order.CallsOutFunc {
		g.Reshape() // any operation that is under way loses its path
	}
	version, steps := g.Begin(order.CallsOutFunc), 0
	h.version = version
	if h.layout.begin(0); n > 1 {
		_, steps = downFunc(h, h.layout.outer, 0, n, 0, e.Priority)
	}
	g.Commit(order.CallsOutFunc, version)
	finishFunc(h, steps, e)
}

func (h *heapFunc[V, P]) Leads(p P) bool {
	version := h.a.Core.Guard.Begin(order.CallsOutFunc)
	leads := h.order.Before(h.a.Items[0].Priority, p)
	h.a.Core.Guard.End(order.CallsOutFunc, version)
	return leads
}

func (h *heapFunc[V, P]) Before(i, j int) bool {
	return h.order.Before(h.a.Items[i].Priority, h.a.Items[j].Priority)
}

func (h *heapFunc[V, P]) Rebuild() { h.layout.rebuild(h, len(h.a.Items), len(h.a.Items)) }

func (h *heapFunc[V, P]) settle(l *layer, i, end int) {
	hole, steps, e := i, 0, h.a.Items[i]
	h.version = h.a.Core.Guard.Version()
	if h.layout.begin(i); l.inner != nil {
		child := l.child(i, end)
		if child == end || !h.order.Before(h.a.Items[child].Priority, e.Priority) {
			return
		}
		hole, steps = stepFunc(h, h.a.Items, i, child, 0)
	}
	_, steps = downFunc(h, l, hole, end, steps, e.Priority)
	if finishFunc(h, steps, e); !order.CallsOutFunc {
		h.layout.carryOutside(l, steps)
	}
}
