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

func (h *heapFunc[V, P]) Pop() {
	inline.Method(func() {
		l, last := &h.layout, len(h.Items)-1
		if last <= l.tailStart {
			l.refillTail(last + 1)
		}
		if order.CallsOutFunc && l.mode == flatTail {
			binary.PopFunc(&h.BaseFunc, &l.flat)
			l.extraLevels = min(l.extraLevels, last)
			return
		}
		position := fillFunc(h, h.Items[last].Priority, last)
		items := h.Items
		items[position].Value = items[last].Value
		items[last] = sift.Entry[V, P]{}
		h.Items = h.Items[:last]
	})
}

func (h *heapFunc[V, P]) Replace(p P) (position int) {
	inline.Method(func() {
		l, c, n := &h.layout, &h.Core, len(h.Items)
		if order.CallsOutFunc && l.mode == flatTail {
			position = binary.ReplaceFunc(&h.BaseFunc, &l.flat, p)
			return
		}
		// In these two cases, the tail is put in order before anything is compared with p.
		if order.CallsOutFunc && (l.mode == sortedTail || c.First >= l.tailStart && l.heapEnd < n) {
			array.Vet(&h.BaseFunc, p)
		}
		if l.mode == sortedTail {
			l.reverseTail(c, n)
		}
		position = fillFunc(h, p, n)
	})
	return position
}
