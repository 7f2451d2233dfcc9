package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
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

func drainPairs[V, P any](q interface{ Pop() (V, P, bool) }) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		for {
			if v, p, ok := q.Pop(); !ok || !yield(v, p) {
				return
			}
		}
	}
}
