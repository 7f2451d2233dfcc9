package indexed

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../gen Func Ordered StableFunc StableOrdered

type engineFunc[P any] struct {
	a     array.Array[int32, P]
	at    []int32
	order order.Func[P]
}

func newHeapFunc[P any](o order.Func[P]) (heap[P], records) {
	e := &engineFunc[P]{order: o}
	array.Bind(&e.a, e, array.Flat{})
	return heap[P]{e, &e.a.Items}, records{&e.a.Core, &e.at}
}

func (e *engineFunc[P]) empty() (heap[P], records) { return newHeapFunc(e.order) }

func (e *engineFunc[P]) put(slot int32, from int, p P) {
	if from == cap(e.a.Items) {
		e.a.Core.MakeRoom(1)
	}
	version := e.a.Core.Guard.Begin(order.CallsOutFunc)
	items := e.a.Items
	to := sift.RiseToFunc(e.order, items, from, 0, p)
	if to == from && sift.Left(from) < len(items) {
		to = sift.SinkToFunc(e.order, items, from, p, true)
	}
	e.a.Core.Guard.Commit(order.CallsOutFunc, version)
	if from == len(items) {
		if e.a.Items = e.a.Items[:from+1]; int(slot) == len(e.at) {
			e.at = append(e.at, 0)
		}
	}
	move(e.a.Items, e.at, from, to, sift.Entry[int32, P]{Value: slot, Priority: p})
}

func (e *engineFunc[P]) take(from int) sift.Entry[int32, P] {
	version := e.a.Core.Guard.Begin(order.CallsOutFunc)
	items, last, to := e.a.Items, len(e.a.Items)-1, from
	gone, filler := items[from], items[last]
	if from < last {
		if to = sift.RiseToFunc(e.order, items, from, 0, filler.Priority); to == from && sift.Left(from) < last {
			to = sift.SinkToFunc(e.order, items[:last], from, filler.Priority, false)
		}
	}
	e.a.Core.Guard.Commit(order.CallsOutFunc, version)
	move(items, e.at, from, to, filler)
	items[last] = sift.Entry[int32, P]{}
	e.a.Items = e.a.Items[:last]
	return gone
}

func (e *engineFunc[P]) Before(i, j int) bool {
	return e.order.Before(e.a.Items[i].Priority, e.a.Items[j].Priority)
}

func (e *engineFunc[P]) Rebuild() {
	items := e.a.Items
	for i := range items {
		e.at[items[i].Value] = int32(i)
	}
	for root := sift.Parent(len(items) - 1); root >= 0; root-- {
		move(items, e.at, root, sift.SinkToFunc(e.order, items, root, items[root].Priority, true), items[root])
	}
}
