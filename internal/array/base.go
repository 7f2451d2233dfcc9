package array

import "github.com/heaps/heaps/internal/order"

//go:generate go run ../cmd/gen what every array engine embeds

// BaseFunc is what every engine embeds: its array, its order, and the methods that need
// nothing else.
type BaseFunc[V, P any] struct {
	Order order.Func[P]
	Array Array[V, P]
}

// Before reports whether the entry at i leaves strictly before the one at j.
func (b *BaseFunc[V, P]) Before(i, j int) bool {
	return b.Order.Before(b.Array.Items[i].Priority, b.Array.Items[j].Priority)
}

// Leads reports whether the first entry, which must exist, leaves strictly before p.
func (b *BaseFunc[V, P]) Leads(p P) bool {
	version := b.Array.Core.Guard.Begin(order.CallsOutFunc)
	leads := b.Order.Before(b.Array.Items[b.Array.Core.First].Priority, p)
	b.Array.Core.Guard.End(order.CallsOutFunc, version)
	return leads
}

// PushPop pushes and then pops. On a tie the new entry comes back. It repeats Leads, because a call
// would be a large part of turning an entry away.
func (b *BaseFunc[V, P]) PushPop(value V, p P) (V, P) {
	a := &b.Array
	version := a.Core.Guard.Begin(order.CallsOutFunc)
	leads := len(a.Items) > 0 && b.Order.Before(a.Items[a.Core.First].Priority, p)
	if a.Core.Guard.End(order.CallsOutFunc, version); leads {
		value, p, _ = a.Ops.Replace(a.Engine, value, p)
	}
	return value, p
}
