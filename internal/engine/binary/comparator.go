package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
)

// With a comparator, moves.go does the work.

type heapFunc[V, P any] struct {
	array.BaseFunc[V, P]
	state State
}

// NewFunc returns the array of an empty heap.
func NewFunc[V, P any](o order.Func[P]) *array.Array[V, P] {
	h := new(heapFunc[V, P])
	h.Order = o
	array.Bind(&h.Array, h, &h.state, order.CallsOutFunc)
	h.state = NewState(h.Array.Core.EntrySize())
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

//go:noinline
func opsFunc[V, P any]() *array.Ops[V, P] {
	ops := new(array.Ops[V, P])
	ops.Push = func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		if len(h.Array.Items) == cap(h.Array.Items) {
			h.Array.Core.MakeRoom(1)
		}
		PushFunc(&h.Array, &h.Order, &h.state, value, p)
	}
	ops.Pop = func(engine array.Engine[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapFunc[V, P])
		return PopFunc(&h.Array, &h.Order, &h.state)
	}
	ops.Replace = func(engine array.Engine[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapFunc[V, P])
		if len(h.Array.Items) == 0 {
			h.Array.Ops.Push(h, value, p)
			return oldValue, oldP, false
		}
		return ReplaceFunc(&h.Array, &h.Order, &h.state, value, p)
	}
	return ops
}

func (h *heapFunc[V, P]) Rebuild() { RebuildFunc(h.Array.Items, h.Order, &h.state) }
