package depth2

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen Pop and Replace at depth 2

// Both take out the first entry, which leaves a hole, and sift another entry down from there: the
// last of the array for a Pop, and the new one for a Replace. That is called a fill. It is written
// by hand for each kind of order, in ordered.go and comparator.go.

func (h *heapFunc[V, P]) Pop() (value V, p P, ok bool) {
	inline.Method(func() {
		l, last := &h.layout, len(h.Items)-1
		if last < 0 {
			return
		}
		if last <= l.tailStart {
			l.refillTail(&h.Core, last+1)
		}
		if order.CallsOutFunc && l.mode == flatTail {
			value, p, ok = binary.PopFunc(&h.BaseFunc, &l.flat)
			l.extraLevels = min(l.extraLevels, last)
			return
		}
		first := h.Items[h.Core.First]
		value, p, ok = first.Value, first.Priority, true
		fillFunc(h, h.Items[last], last)
		h.Items[last] = sift.Entry[V, P]{}
		h.Items = h.Items[:last]
	})
	return value, p, ok
}

func (h *heapFunc[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	inline.Method(func() {
		l, c, n := &h.layout, &h.Core, len(h.Items)
		if order.CallsOutFunc && l.mode == flatTail {
			oldValue, oldP, ok = binary.ReplaceFunc(&h.BaseFunc, &l.flat, value, p)
			return
		}
		e := sift.Entry[V, P]{Value: value, Priority: p}
		oldValue, oldP, ok = h.At(c.First)
		if !ok {
			prepareAndPushFunc(h, e)
			return
		}
		// In these two cases, the tail is put in order before anything is compared with p.
		if order.CallsOutFunc && (l.mode == sortedTail || c.First >= l.tailStart && l.heapEnd < n) {
			array.Vet(&h.BaseFunc, p)
		}
		if l.mode == sortedTail {
			l.reverseTail(c, n)
		}
		fillFunc(h, e, n)
	})
	return oldValue, oldP, ok
}
