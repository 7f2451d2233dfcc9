package depth2

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen the constructor, Clone and Rebuild at depth 2

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	layout layout
}

// NewFunc returns an empty heap. An arity of 0 selects the default k.
func NewFunc[V, P any](o order.Func[P], arity int) array.Heap[V, P] {
	h := new(heapFunc[V, P])
	heap := array.StartFunc(&h.BaseFunc, o, h, &h.layout)
	h.layout.init(&h.Core, arity)
	return heap
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	return array.StartCloneFunc(&c.BaseFunc, &c, &c.layout)
}

func (h *heapFunc[V, P]) Rebuild() {
	if order.CallsOutFunc && h.layout.mayBeFlat {
		h.Core.First = 0
		h.layout.flatten()
		binary.RebuildFunc(h.Items, h.Order, &h.layout.flat)
		return
	}
	formGroupsFunc(h)
}

// formGroupsFunc orders any entries as a tree and a lazy tail.
func formGroupsFunc[V, P any](h *heapFunc[V, P]) {
	h.layout.rebuild(&h.Core, func(start, end int) { sift.HeapifyFunc(h.Order, h.Items[start:end], true) })
}
