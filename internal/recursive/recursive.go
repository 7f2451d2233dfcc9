package recursive

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../gen Func Ordered

type heapFunc[V, P any] struct {
	a     array.Array[V, P]
	order order.Func[P]
	steps *array.Steps[V, P]
	r     recursion
}

// NewFunc returns an empty heap of any depth from 2 up. An arity of 0 selects the
// paper's k, which then follows the heap's size.
func NewFunc[V, P any](o order.Func[P], depth, arity int) array.Heap[V, P] {
	h := &heapFunc[V, P]{order: o, r: newRecursion(depth, arity)}
	array.Bind(&h.a, h, &h.r, order.CallsOutFunc)
	steps, ok := array.Shared.Load((*heapFunc[V, P])(nil))
	if !ok {
		steps, _ = array.Shared.LoadOrStore((*heapFunc[V, P])(nil), stepsFunc[V, P]())
	}
	h.steps = steps.(*array.Steps[V, P])
	return array.Heap[V, P]{Steps: h.steps, Engine: h, Array: &h.a, Core: &h.a.Core}
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.a, &c, &c.r, order.CallsOutFunc)
	c.a.Core.Detach()
	return array.Heap[V, P]{Steps: c.steps, Engine: &c, Array: &c.a, Core: &c.a.Core}
}

//go:noinline
func stepsFunc[V, P any]() *array.Steps[V, P] {
	s := new(array.Steps[V, P])
	s.Push = func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		n := len(h.a.Items)
		if n == cap(h.a.Items) {
			h.a.Core.MakeRoom(1)
		}
		if order.CallsOutFunc && h.r.mayChangeArity(n+1) && n > 0 {
			h.Leads(p) // a refusal must come before anything moves, or it would end a loop
		}
		h.r.prepare(&h.a.Core, n+1, h)
		placeFunc(h, sift.Entry[V, P]{Value: value, Priority: p}, n, n+1)
	}
	s.Pop = func(engine array.Engine[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapFunc[V, P])
		last := len(h.a.Items) - 1
		if last < 0 {
			return value, p, false
		}
		top := h.a.Items[0]
		placeFunc(h, h.a.Items[last], 0, last)
		if h.r.arityFallsAt(last) {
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
			h.steps.Push(h, value, p)
			return oldValue, oldP, false
		}
		top := h.a.Items[0]
		placeFunc(h, sift.Entry[V, P]{Value: value, Priority: p}, 0, len(h.a.Items))
		return top.Value, top.Priority, true
	}
	return s
}

// placeFunc puts e at position i, the first or a new last of n, and moves it to
// its place.
func placeFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], i, n int) {
	g, items := &h.a.Core.Guard, h.a.Items
	g.Reshape() // the list of swaps starts afresh
	version := g.Begin(order.CallsOutFunc)
	h.r.plan(i, n, func(i, j int) bool {
		a, b := e.Priority, e.Priority
		if i != newcomer {
			a = items[i].Priority
		}
		if j != newcomer {
			b = items[j].Priority
		}
		before := h.order.Before(a, b)
		g.Verify(version)
		return before
	})
	g.Commit(order.CallsOutFunc, version)
	h.a.Items = h.a.Items[:max(n, len(items))]
	items = h.a.Items
	items[i] = e
	for _, s := range h.r.takeSwaps() {
		items[s.i], items[s.j] = items[s.j], items[s.i]
	}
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

func (h *heapFunc[V, P]) Rebuild() { h.r.rebuild(&h.a.Core, len(h.a.Items), h) }
