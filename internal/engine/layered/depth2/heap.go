package depth2

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen the constructor at depth 2

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	layout layout
}

// NewFunc returns the array of an empty heap. An arity of 0 selects the default k.
func NewFunc[V, P any](o order.Func[P], arity int) *array.Array[V, P] {
	h := new(heapFunc[V, P])
	h.Order = o
	array.Bind(&h.Array, h, &h.layout, order.CallsOutFunc)
	h.layout.init(arity, h.Array.Core.EntrySize(), order.CallsOutFunc)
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

func (h *heapFunc[V, P]) heapify(start, end int) {
	sift.HeapifyFunc(h.Order, h.Array.Items[start:end], true)
}
