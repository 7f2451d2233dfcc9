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

//go:generate go run ../../cmd/gen the binary heap's constructor

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	state      State               // for a comparator
	prefetcher prefetch.Prefetcher // for an ordered type
}

// NewFunc returns the array of an empty heap.
func NewFunc[V, P any](o order.Func[P]) *array.Array[V, P] {
	h := new(heapFunc[V, P])
	h.Order = o
	array.Bind(&h.Array, h, &h.state, order.CallsOutFunc)
	size := h.Array.Core.EntrySize()
	h.state, h.prefetcher = NewState(size), prefetch.New(size)
	h.Array.Ops, h.Array.Engine = array.SharedOps(h, opsFunc[V, P]), h
	return &h.Array
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.Array, &c, &c.state, order.CallsOutFunc)
	c.Array.Core.Detach()
	c.Array.Engine = &c
	return array.HeapOf(&c.Array)
}
