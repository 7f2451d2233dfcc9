package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/kernel"
)

// What Queue and Keyed share.

// arrivals numbers the priorities that enter a queue with stable ties.
type arrivals[P any] struct{ count uint64 }

func (a *arrivals[P]) stamp(p P) kernel.Stamped[P] {
	a.count++
	return kernel.Stamped[P]{Priority: p, Arrival: a.count}
}

func unstamp[V, P any](v V, p kernel.Stamped[P], ok bool) (V, P, bool) { return v, p.Priority, ok }

func unstamped[V, P any](walk iter.Seq2[V, kernel.Stamped[P]]) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		walk(func(v V, p kernel.Stamped[P]) bool { return yield(v, p.Priority) })
	}
}

func drainPairs[V, P any](pop func() (V, P, bool)) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		for {
			if v, p, ok := pop(); !ok || !yield(v, p) {
				return
			}
		}
	}
}

func pointerTo[T any](v T) *T { return &v }
