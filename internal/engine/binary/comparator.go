package binary

import (
	"github.com/heaps/heaps/internal/array"
)

// With a comparator, moves.go does the work.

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
