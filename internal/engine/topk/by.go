package topk

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// BestBy is [BestOrdered] in the order of the values' priorities, each of which it takes once.
func BestBy[T any, P cmp.Ordered](o order.Ordered[P], seq iter.Seq[T], k int, priority func(T) P) []T {
	if k <= 0 {
		return nil
	}
	b := newBuffer[T, P](k)
	seq(func(v T) bool {
		b.checkArrival()
		b.refusing = true
		if p := priority(v); !b.hasBar || o.Before(p, b.bar) {
			fillOrdered(o, b, sift.Entry[T, P]{Value: v, Priority: p})
		}
		b.refusing = false
		return true
	})
	finishOrdered(o, b)
	best := make([]T, len(b.items))
	for i := range best {
		best[i] = b.items[i].Value
	}
	return best
}
