// Package binary is the array binary heap: no entry precedes its parent.
//
// Push, Pop and Replace are in search.go for a comparator, and in hole.go for an
// ordered type.
package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/flat"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
)

//go:generate go run ../gen Func Ordered

type heapFunc[V, P any] struct {
	a     array.Array[V, P]
	order order.Func[P]
	steps *array.Steps[V, P]
	flat  flat.State          // for a comparator
	ahead prefetch.Prefetcher // for an ordered type
}

// NewFunc returns an empty heap.
func NewFunc[V, P any](o order.Func[P]) array.Heap[V, P] {
	h := &heapFunc[V, P]{order: o}
	array.Bind(&h.a, h, &h.flat, order.CallsOutFunc)
	size := h.a.Core.EntrySize()
	h.flat, h.ahead = flat.New(size), prefetch.New(size)
	steps, ok := array.Shared.Load((*heapFunc[V, P])(nil))
	if !ok {
		steps, _ = array.Shared.LoadOrStore((*heapFunc[V, P])(nil), stepsFunc[V, P]())
	}
	h.steps = steps.(*array.Steps[V, P])
	return array.Heap[V, P]{Steps: h.steps, Engine: h, Array: &h.a, Core: &h.a.Core}
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.a, &c, &c.flat, order.CallsOutFunc)
	c.a.Core.Detach()
	return array.Heap[V, P]{Steps: c.steps, Engine: &c, Array: &c.a, Core: &c.a.Core}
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
