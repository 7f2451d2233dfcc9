// Package binary is the array binary heap: no entry precedes its parent.
//
// Push, Pop and Replace are in moves.go for a comparator, and in ordered.go for an ordered type.
package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
)

//go:generate go run ../../cmd/gen the binary heap's constructor and Clone

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	layout layoutFunc
}

// NewFunc returns an empty heap.
func NewFunc[V, P any](o order.Func[P]) array.Heap[V, P] {
	h := new(heapFunc[V, P])
	heap := array.StartFunc(&h.BaseFunc, o, h, &h.layout)
	h.layout.Init(h.Core.EntrySize())
	return heap
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	return array.StartCloneFunc(&c.BaseFunc, &c, &c.layout)
}
