package binary

import (
	"github.com/heaps/heaps/internal/array"
)

// With a comparator, moves.go does the work.

//go:noinline
func opsFunc[V, P any]() *array.Ops[V, P] {
	s := new(array.Ops[V, P])
	s.Push = func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		if len(h.a.Items) == cap(h.a.Items) {
			h.a.Core.MakeRoom(1)
		}
		PushFunc(&h.a, &h.order, &h.state, value, p)
	}
	s.Pop = func(engine array.Engine[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapFunc[V, P])
		return PopFunc(&h.a, &h.order, &h.state)
	}
	s.Replace = func(engine array.Engine[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapFunc[V, P])
		if len(h.a.Items) == 0 {
			h.ops.Push(h, value, p)
			return oldValue, oldP, false
		}
		return ReplaceFunc(&h.a, &h.order, &h.state, value, p)
	}
	return s
}

func (h *heapFunc[V, P]) Rebuild() { RebuildFunc(h.a.Items, h.order, &h.state) }
