package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sift"
)

// What the queues of values and priorities share.

func drainPairs[V, P any](pop func() (V, P, bool)) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		for {
			v, p, ok := pop()
			if !ok || !yield(v, p) {
				return
			}
		}
	}
}

// collectPairs appends all of seq to batch, and panics if seq changes what g guards.
func collectPairs[V, P any](batch *[]sift.Entry[V, P], seq iter.Seq2[V, P], g *guard.Guard) {
	changes := g.Changes()
	for v, p := range seq {
		*batch = pieces.Append(*batch, sift.Entry[V, P]{Value: v, Priority: p})
		g.VerifyUnchanged(changes, guard.Sequence)
	}
	g.VerifyUnchanged(changes, guard.Sequence)
}

// pairs is the inside of a Queue or a MinMax: an array, or with stable ties a tournament. A zero one
// has neither.
type pairs[V, P any] struct {
	plain  array.Heap[V, P]
	stable *winners.Queue[V, P, none]
}

func (q *pairs[V, P]) len() int {
	if q.plain.Array != nil {
		return len(q.plain.Array.Items)
	}
	if q.stable != nil {
		return q.stable.Len
	}
	return 0
}

func (q *pairs[V, P]) newStable() *winners.Queue[V, P, none] {
	q.stable = new(winners.Queue[V, P, none])
	return q.stable
}

func (q *pairs[V, P]) push(v V, p P, zero string) {
	if q.stable != nil {
		q.stable.Add(none{}, v, p)
	} else {
		made(&q.plain, zero).Engine.Push(v, p)
	}
}

func (q *pairs[V, P]) peek(end order.End) (v V, p P, ok bool) {
	switch a := q.plain.Array; {
	case a != nil && end == order.First:
		return a.At(a.Core.First)
	case a != nil:
		return a.At(order.Bit(len(a.Items) > 1)) // the high side of an interval heap's root
	case q.stable != nil:
		return q.stable.Peek(end)
	}
	return v, p, false
}

func (q *pairs[V, P]) pop(end order.End) (v V, p P, ok bool) {
	switch {
	case q.plain.Array != nil:
		return array.EngineAt(&q.plain, end).Pop()
	case q.stable != nil:
		return winners.Pop(q.stable, end)
	}
	return v, p, false
}

func (q *pairs[V, P]) pushPop(end order.End, v V, p P, zero string) (V, P) {
	if q.stable != nil {
		return winners.PushPop(q.stable, end, v, p)
	}
	return array.EngineAt(made(&q.plain, zero), end).PushPop(v, p)
}

func (q *pairs[V, P]) pushAll(seq iter.Seq2[V, P], zero string) {
	panicIf(seq == nil, nilSequence)
	if q.stable != nil {
		var batch []sift.Entry[V, P]
		defer func() { winners.PushAll(q.stable, batch) }()
		collectPairs(&batch, seq, &q.stable.Guard)
		return
	}
	a := made(&q.plain, zero).Array
	array.Lend(a, 0, func(batch *[]sift.Entry[V, P]) { collectPairs(batch, seq, &a.Core.Guard) }, a.PushAll)
}

//go:noinline
func (q *pairs[V, P]) all() iter.Seq2[V, P] {
	if q.stable != nil {
		return winners.All(q.stable)
	}
	a := q.plain.Array
	return func(yield func(V, P) bool) {
		array.All(q.plain.Core, func(i int) bool { return yield(a.Items[i].Value, a.Items[i].Priority) })
	}
}

func (q *pairs[V, P]) sorted(walk array.Walker, end order.End) iter.Seq2[V, P] {
	if q.stable != nil {
		return winners.Sorted(q.stable, end)
	}
	return func(yield func(V, P) bool) { array.Sorted(&q.plain, walk, end, yield) }
}

func (q *pairs[V, P]) deleteFunc(del func(V, P) bool) int {
	panicIf(del == nil, nilPredicate)
	if q.stable != nil {
		return winners.Delete(q.stable, winners.Pick(q.stable, del), nil)
	}
	a := q.plain.Array
	return array.Delete(q.plain.Core, func(i int) bool { return del(a.Items[i].Value, a.Items[i].Priority) })
}

func (q *pairs[V, P]) reorder() {
	if q.stable != nil {
		winners.Reorder(q.stable)
	} else {
		array.Reorder(&q.plain)
	}
}

func (q *pairs[V, P]) clone() pairs[V, P] {
	if q.stable != nil {
		c := winners.Clone(q.stable)
		return pairs[V, P]{stable: &c}
	}
	return pairs[V, P]{plain: array.Clone(&q.plain)}
}

func (q *pairs[V, P]) clear() {
	if q.stable != nil {
		winners.Clear(q.stable)
	} else {
		q.plain.Core.Clear()
	}
}

func (q *pairs[V, P]) grow(operation string, n int, zero string) {
	if q.stable != nil {
		winners.Grow(q.stable, operation, n)
	} else {
		made(&q.plain, zero).Core.Grow(n)
	}
}

func (q *pairs[V, P]) shrink() {
	if q.stable != nil {
		winners.Shrink(q.stable, q.stable.Len)
	} else {
		q.plain.Core.Shrink()
	}
}
