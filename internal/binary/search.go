package binary

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/flat"
)

// With a comparator, package flat does the work.

//go:noinline
func stepsFunc[V, P any]() *array.Steps[V, P] {
	s := new(array.Steps[V, P])
	s.Push = func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		if len(h.a.Items) == cap(h.a.Items) {
			h.a.Core.MakeRoom(1)
		}
		flat.PushFunc(&h.a, &h.order, &h.flat, value, p)
	}
	s.Pop = func(engine array.Engine[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapFunc[V, P])
		return flat.PopFunc(&h.a, &h.order, &h.flat)
	}
	s.Replace = func(engine array.Engine[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapFunc[V, P])
		if len(h.a.Items) == 0 {
			h.steps.Push(h, value, p)
			return oldValue, oldP, false
		}
		return flat.ReplaceFunc(&h.a, &h.order, &h.flat, value, p)
	}
	return s
}

func (h *heapFunc[V, P]) Rebuild() { flat.RebuildFunc(h.a.Items, h.order, &h.flat) }
