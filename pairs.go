package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/interval"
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
	panicIf(seq == nil, nilSequence)
	changes := g.Changes()
	for v, p := range seq {
		*batch = pieces.Append(*batch, sift.Entry[V, P]{Value: v, Priority: p})
		g.VerifyUnchanged(changes, guard.Sequence)
	}
	g.VerifyUnchanged(changes, guard.Sequence)
}

// pairs is the inside of a Queue or a MinMax: an array, or with stable ties a tournament. A zero
// one has neither.
//
// The methods that speed allows go through [upkeep], which chooses between the two once. The others
// choose for themselves. Through an interface, an operation on one entry would take one more call.
// And Go would allocate a short-lived queue, or the sequence or predicate that it is given.
type pairs[V, P any] struct {
	plain  array.Heap[V, P]
	last   array.Engine[V, P] // the other end of plain, in a MinMax
	stable *winners.Queue[V, P, none]
}

// plainAt returns the array as a heap that pops from an end.
func (q *pairs[V, P]) plainAt(end order.End) array.Heap[V, P] {
	h := q.plain
	if end == order.Last {
		h.Engine = q.last
	}
	return h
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
		return q.plainAt(end).Engine.Pop()
	case q.stable != nil:
		return winners.Pop(q.stable, end)
	}
	return v, p, false
}

func (q *pairs[V, P]) pushPop(end order.End, v V, p P, zero string) (V, P) {
	if q.stable != nil {
		return winners.PushPop(q.stable, end, v, p)
	}
	made(&q.plain, zero)
	return q.plainAt(end).Engine.PushPop(v, p)
}

func (q *pairs[V, P]) pushAll(seq iter.Seq2[V, P], zero string) {
	if q.stable != nil {
		var batch []sift.Entry[V, P]
		defer func() { winners.PushAll(q.stable, batch) }()
		collectPairs(&batch, seq, &q.stable.Guard)
		return
	}
	a := made(&q.plain, zero).Array
	gather := func(batch *[]sift.Entry[V, P]) { collectPairs(batch, seq, &a.Core.Guard) }
	array.Lend(a, 0, gather, func(fresh []sift.Entry[V, P]) { array.PushAll(&q.plain, fresh) })
}

func (q *pairs[V, P]) deleteFunc(del func(V, P) bool) int {
	panicIf(del == nil, nilPredicate)
	if q.stable != nil {
		return winners.Delete(q.stable, winners.Pick(q.stable, del), nil)
	}
	a := q.plain.Array
	return array.Delete(&q.plain, func(i int) bool { return del(a.Items[i].Value, a.Items[i].Priority) })
}

func (q *pairs[V, P]) clone() pairs[V, P] {
	if q.stable != nil {
		c := winners.Clone(q.stable)
		return pairs[V, P]{stable: &c}
	}
	c := pairs[V, P]{plain: array.Clone(&q.plain)}
	if q.last != nil {
		c.last = interval.HighEnd(c.plain)
	}
	return c
}

// upkeep is the rest of the work on a whole queue.
type upkeep[V, P any] interface {
	all(yield func(V, P) bool)
	sorted(end order.End) iter.Seq2[V, P]
	reorder()
	clear()
	grow(n int, zero string)
	shrink()
}

func (q *pairs[V, P]) upkeep() upkeep[V, P] {
	if q.stable != nil {
		return stable[V, P]{q.stable}
	}
	return plain[V, P]{q}
}

type plain[V, P any] struct{ q *pairs[V, P] }

func (p plain[V, P]) all(yield func(V, P) bool) {
	a := p.q.plain.Array
	array.All(p.q.plain.Core, func(i int) bool { return yield(a.Items[i].Value, a.Items[i].Priority) })
}

func (p plain[V, P]) sorted(end order.End) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) { array.Sorted(p.q.plainAt(end), end, yield) }
}

func (p plain[V, P]) reorder()                { array.Reorder(&p.q.plain) }
func (p plain[V, P]) clear()                  { array.Clear(&p.q.plain) }
func (p plain[V, P]) grow(n int, zero string) { made(&p.q.plain, zero).Core.Grow("Grow", n) }
func (p plain[V, P]) shrink()                 { p.q.plain.Core.Shrink() }

type stable[V, P any] struct{ q *winners.Queue[V, P, none] }

func (s stable[V, P]) sorted(end order.End) iter.Seq2[V, P] {
	return winners.Sorted(s.q, end)
}

func (s stable[V, P]) all(yield func(V, P) bool) { winners.All(s.q)(yield) }
func (s stable[V, P]) reorder()                  { winners.Reorder(s.q) }
func (s stable[V, P]) clear()                    { winners.Clear(s.q) }
func (s stable[V, P]) grow(n int, _ string)      { winners.Grow(s.q, "Grow", n) }
func (s stable[V, P]) shrink()                   { winners.Shrink(s.q) }
