package indexed

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen Func Ordered StableFunc StableOrdered

type engineFunc[P any] struct {
	a     array.Array[int32, P]
	at    []int32
	order order.Func[P]
}

func newHeapFunc[P any](o order.Func[P]) (heap[P], records) {
	e := &engineFunc[P]{order: o}
	array.Bind(&e.a, e, layout{}, order.CallsOutFunc)
	return heap[P]{e, &e.a.Items}, records{&e.a.Core, &e.at}
}

func (e *engineFunc[P]) empty() (heap[P], records) { return newHeapFunc(e.order) }

func (e *engineFunc[P]) place(from, n int, slot int32, p P) {
	if n > cap(e.a.Items) {
		e.a.Core.MakeRoom(1)
	}
	version := e.a.Core.Guard.Begin(order.CallsOutFunc)
	o, items, at, to := e.order, e.a.Items[:n], e.at, from
	for to > 0 && o.Before(p, items[parent(to)].Priority) {
		if !order.CallsOutFunc {
			shift(items, at, parent(to), to)
		}
		to = parent(to)
	}
	if to == from && firstChild(from) < n {
		to = sinkFunc(e, items, from, p)
	}
	e.a.Core.Guard.Commit(order.CallsOutFunc, version)
	e.a.Items = e.a.Items[:n]
	if order.CallsOutFunc && to != from {
		moveHole(items, at, from, to)
	}
	items[to], at[slot] = sift.Entry[int32, P]{Value: slot, Priority: p}, int32(to)
}

func (e *engineFunc[P]) promote(from int, p P) bool {
	version := e.a.Core.Guard.Begin(order.CallsOutFunc)
	o, items, at, to := e.order, e.a.Items, e.at, from
	old := items[from]
	if !o.Before(p, old.Priority) {
		e.a.Core.Guard.End(order.CallsOutFunc, version)
		return false
	}
	for to > 0 && o.Before(p, items[parent(to)].Priority) {
		to = parent(to)
	}
	e.a.Core.Guard.Commit(order.CallsOutFunc, version)
	for ; from > to; from = parent(from) {
		shift(items, at, parent(from), from)
	}
	items[to], at[old.Value] = sift.Entry[int32, P]{Value: old.Value, Priority: p}, int32(to)
	return true
}

// sinkFunc returns the position at or below hole where p belongs. An ordered type
// cannot panic, so its entries move up on the way.
func sinkFunc[P any](e *engineFunc[P], items []sift.Entry[int32, P], hole int, p P) int {
	o, at := e.order, e.at
	for first := firstChild(hole); first < len(items); first = firstChild(hole) {
		best := first
		if first+arity <= min(len(items), nearEntries) {
			children := (*[arity]sift.Entry[int32, P])(items[first : first+arity])
			a, b := o.Pick(0, children[0].Priority, children[1].Priority), o.Pick(2, children[2].Priority, children[3].Priority)
			best += a ^ (a^b)&-o.Pick(0, children[a&3].Priority, children[b&3].Priority)
		} else {
			for child := first + 1; child < min(first+arity, len(items)); child++ {
				if o.Before(items[child].Priority, items[best].Priority) {
					best = child
				}
			}
		}
		if !o.Before(items[best].Priority, p) {
			break
		}
		if !order.CallsOutFunc {
			shift(items, at, best, hole)
		}
		hole = best
	}
	return hole
}

func (e *engineFunc[P]) Before(i, j int) bool {
	return e.order.Before(e.a.Items[i].Priority, e.a.Items[j].Priority)
}

func (e *engineFunc[P]) Rebuild() {
	items := e.a.Items
	for i := range items {
		e.at[items[i].Value] = int32(i)
	}
	for root := parent(len(items) - 1); root >= 0; root-- {
		entry := items[root]
		to := sinkFunc(e, items, root, entry.Priority)
		if order.CallsOutFunc {
			moveHole(items, e.at, root, to)
		}
		items[to], e.at[entry.Value] = entry, int32(to)
	}
}
