package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/sizing"
)

// What the queues of values and priorities share.

// pairs yields the entry at each position of a walk.
//
//go:noinline
func pairs[V, P any](at func(int) (V, P), core *array.Core, walk func(*array.Core, func(int) bool)) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		walk(core, func(i int) bool { return yield(at(i)) })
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

// collectPairs appends all of seq to batch, and panics if seq changes what g guards.
func collectPairs[V, P any](batch *[]sift.Entry[V, P], seq iter.Seq2[V, P], g *guard.Guard) {
	changes := g.Changes()
	for v, p := range seq {
		*batch = sizing.Append(*batch, sift.Entry[V, P]{Value: v, Priority: p})
		g.VerifySequence(changes)
	}
	g.VerifySequence(changes)
}
