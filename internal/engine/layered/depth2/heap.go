package depth2

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen

type heapFunc[V, P any] struct {
	a     array.Array[V, P]
	order order.Func[P]
	ops   *array.Ops[V, P]
	tree  tree
}

// NewFunc returns an empty heap. An arity of 0 selects the paper's k.
func NewFunc[V, P any](o order.Func[P], arity int) array.Heap[V, P] {
	h := &heapFunc[V, P]{order: o}
	array.Bind(&h.a, h, &h.tree, order.CallsOutFunc)
	h.tree.init(arity, h.a.Core.EntrySize(), order.CallsOutFunc)
	ops, ok := array.Shared.Load((*heapFunc[V, P])(nil))
	if !ok {
		ops, _ = array.Shared.LoadOrStore((*heapFunc[V, P])(nil), opsFunc[V, P]())
	}
	h.ops = ops.(*array.Ops[V, P])
	return array.Heap[V, P]{Ops: h.ops, Engine: h, Array: &h.a, Core: &h.a.Core}
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.a, &c, &c.tree, order.CallsOutFunc)
	c.a.Core.Detach()
	return array.Heap[V, P]{Ops: c.ops, Engine: &c, Array: &c.a, Core: &c.a.Core}
}

func (h *heapFunc[V, P]) Leads(p P) bool {
	version := h.a.Core.Guard.Begin(order.CallsOutFunc)
	leads := h.order.Before(h.a.Items[h.a.Core.Top].Priority, p)
	h.a.Core.Guard.End(order.CallsOutFunc, version)
	return leads
}

func (h *heapFunc[V, P]) Before(i, j int) bool {
	return h.order.Before(h.a.Items[i].Priority, h.a.Items[j].Priority)
}

func (h *heapFunc[V, P]) heapify(start, end int) { sift.HeapifyFunc(h.order, h.a.Items[start:end]) }
