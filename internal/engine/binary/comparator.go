package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// With a comparator, moves.go does the work.

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	state State
}

// NewFunc returns an empty heap.
func NewFunc[V, P any](o order.Func[P]) array.Heap[V, P] {
	h := new(heapFunc[V, P])
	h.Order = o
	heap := array.StartFunc(&h.BaseFunc, h, &h.state)
	h.state = NewState(h.Core.EntrySize())
	return heap
}

func (h *heapFunc[V, P]) Clone() array.Heap[V, P] {
	c := *h
	return array.StartFunc(&c.BaseFunc, &c, &c.state)
}

func (h *heapFunc[V, P]) Push(value V, p P) { PushFunc(&h.BaseFunc, &h.state, value, p) }

func (h *heapFunc[V, P]) Pop() (value V, p P, ok bool) {
	inline.Method(func() { value, p, ok = PopFunc(&h.BaseFunc, &h.state) })
	return value, p, ok
}

func (h *heapFunc[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	inline.Method(func() { oldValue, oldP, ok = ReplaceFunc(&h.BaseFunc, &h.state, value, p) })
	return oldValue, oldP, ok
}

func (h *heapFunc[V, P]) Rebuild() { RebuildFunc(h.Items, h.Order, &h.state) }
