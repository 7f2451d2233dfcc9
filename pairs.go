package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/sizing"
)

// What the queues of values and priorities share.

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
		if len(*batch) == cap(*batch) {
			*batch = sizing.Doubled(*batch)
		}
		*batch = append(*batch, sift.Entry[V, P]{Value: v, Priority: p})
		g.VerifyCallback(changes, guard.Sequence)
	}
	g.VerifyCallback(changes, guard.Sequence)
}

// A Queue or a MinMax has an array, or with stable ties a tournament. A zero one has neither.

func countPairs[V, P any](a *array.Array[V, P], s *winners.Queue[V, P, none]) int {
	if a != nil {
		return len(a.Items)
	}
	if s != nil {
		return s.Len
	}
	return 0
}

//go:noinline
func allPairs[V, P any](a *array.Array[V, P], s *winners.Queue[V, P, none]) iter.Seq2[V, P] {
	if s != nil {
		return winners.All(s)
	}
	return func(yield func(V, P) bool) {
		array.All(array.CoreOf(a), func(i int) bool { return yield(a.Items[i].Value, a.Items[i].Priority) })
	}
}

func reserve[V, P any](core *array.Core, s *winners.Queue[V, P, none], operation string, n int) {
	if s != nil {
		winners.Grow(s, operation, n)
	} else {
		core.Grow(n)
	}
}

func deletePairs[V, P any](a *array.Array[V, P], s *winners.Queue[V, P, none], del func(V, P) bool) int {
	switch panicIf(del == nil, nilPredicate); {
	case s != nil:
		return winners.Delete(s, winners.Pick(s, del), nil)
	case a != nil:
		return array.Delete(&a.Core, func(i int) bool { return del(a.Items[i].Value, a.Items[i].Priority) })
	}
	return 0
}

func pushAllStable[V, P any](s *winners.Queue[V, P, none], seq iter.Seq2[V, P]) {
	var batch []sift.Entry[V, P]
	defer func() { winners.PushAll(s, batch) }()
	collectPairs(&batch, seq, &s.Guard)
}

func cloneStable[V, P any](s *winners.Queue[V, P, none]) *winners.Queue[V, P, none] {
	if s == nil {
		return nil
	}
	c := winners.Clone(s)
	return &c
}

// pushBatch is [array.Push] for an engine that has Ops.
func pushBatch[V, P any](a *array.Array[V, P], batch *array.Batch[V, P]) {
	array.Push(batch, func(v V, p P) { a.Ops.Push(a.Engine, v, p) }, a.Engine.Leads)
}
