package binary

import (
	"github.com/heaps/heaps/internal/inline"
)

// With a comparator, moves.go does the work.

type layoutFunc = State

func (h *heapFunc[V, P]) Push(value V, p P) { PushFunc(&h.BaseFunc, &h.layout, value, p) }

func (h *heapFunc[V, P]) Pop() (value V, p P, ok bool) {
	inline.Method(func() { value, p, ok = PopFunc(&h.BaseFunc, &h.layout) })
	return value, p, ok
}

func (h *heapFunc[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	inline.Method(func() { oldValue, oldP, ok = ReplaceFunc(&h.BaseFunc, &h.layout, value, p) })
	return oldValue, oldP, ok
}

func (h *heapFunc[V, P]) Rebuild() { RebuildFunc(h.Items, h.Order, &h.layout) }
