// Package binary is the array binary heap: no entry precedes its parent.
//
// Push, Pop and Replace are in comparator.go for a comparator, and in ordered.go for an
// ordered type.
package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
)

//go:generate go run ../../cmd/gen

type heapFunc[V, P any] struct {
	a     array.Array[V, P]
	order order.Func[P]
	ops   *array.Ops[V, P]
	state State               // for a comparator
	ahead prefetch.Prefetcher // for an ordered type
}

// NewFunc returns an empty heap.
func NewFunc[V, P any](o order.Func[P]) array.Heap[V, P] {
	h := &heapFunc[V, P]{order: o}
	array.Bind(&h.a, h, &h.state, order.CallsOutFunc)
	size := h.a.Core.EntrySize()
	h.state, h.ahead = NewState(size), prefetch.New(size)
	ops, ok := array.Shared.Load((*heapFunc[V, P])(nil))
	if !ok {
		ops, _ = array.Shared.LoadOrStore((*heapFunc[V, P])(nil), opsFunc[V, P]())
	}
	h.ops = ops.(*array.Ops[V, P])
	return array.Heap[V, P]{Ops: h.ops, Engine: h, Array: &h.a, Core: &h.a.Core}
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.a, &c, &c.state, order.CallsOutFunc)
	c.a.Core.Detach()
	return array.Heap[V, P]{Ops: c.ops, Engine: &c, Array: &c.a, Core: &c.a.Core}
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
