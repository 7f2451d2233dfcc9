package binary

// With a comparator, moves.go does the work.

type layoutFunc = State

func (h *heapFunc[V, P]) Push(p P) int    { return PushFunc(&h.BaseFunc, &h.layout, p) }
func (h *heapFunc[V, P]) Pop()            { PopFunc(&h.BaseFunc, &h.layout) }
func (h *heapFunc[V, P]) Replace(p P) int { return ReplaceFunc(&h.BaseFunc, &h.layout, p) }
func (h *heapFunc[V, P]) Rebuild()        { RebuildFunc(h.Items, h.Order, &h.layout) }
