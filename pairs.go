package heaps

import (
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/interval"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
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
		g.RequireUnchanged(changes, guard.Sequence)
	}
	g.RequireUnchanged(changes, guard.Sequence)
}

// pairs is the inside of a Queue or a MinMax: an array, or with stable ties a tournament. A zero
// one has neither.
//
// Most methods ask which of the two it has. The rest go through [upkeep], an interface that asks
// once. That would not suit them all: it would cost a push or a pop one more call, and would make
// Go allocate the sequence of PushAll and the predicate of DeleteFunc.
type pairs[V, P any] struct {
	plain  array.Heap[V, P]
	last   array.Heap[V, P] // the other end of plain, in a MinMax
	stable *winners.Queue[V, P, none]
}

// plainAt returns the array as a heap that pops from an end.
func (q *pairs[V, P]) plainAt(end order.End) *array.Heap[V, P] {
	if end == order.Last {
		return &q.last
	}
	return &q.plain
}

// entryAt returns the entry at an end of an array that is not empty.
func entryAt[V, P any](a *array.Array[V, P], end order.End) *sift.Entry[V, P] {
	if end == order.Last {
		return &a.Items[interval.Last(len(a.Items))]
	}
	return &a.Items[a.Core.First]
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
	inline.Middle(func() {
		switch a := q.plain.Array; {
		case a != nil:
			position := array.Push(&q.plain, p)
			a.Items[position].Value = v
		case q.stable != nil:
			winners.Push(q.stable, v, p)
		default:
			panic(zero)
		}
	})
}

func (q *pairs[V, P]) peek(end order.End) (v V, p P, ok bool) {
	switch a := q.plain.Array; {
	case a != nil && len(a.Items) > 0:
		e := entryAt(a, end)
		return e.Value, e.Priority, true
	case q.stable != nil:
		return q.stable.Peek(end)
	}
	return v, p, false
}

func (q *pairs[V, P]) pop(end order.End) (v V, p P, ok bool) {
	inline.Middle(func() {
		switch a := q.plain.Array; {
		case a != nil && len(a.Items) > 0:
			e := entryAt(a, end)
			v, p, ok = e.Value, e.Priority, true
			array.Pop(&q.plainAt(end).Untyped)
		case q.stable != nil:
			v, p, ok = winners.Pop(q.stable, end)
		}
	})
	return v, p, ok
}

func (q *pairs[V, P]) replace(end order.End, v V, p P, zero string) (oldV V, oldP P, ok bool) {
	inline.Middle(func() {
		switch a := q.plain.Array; {
		case q.stable != nil:
			oldV, oldP, ok = winners.Replace(q.stable, end, v, p)
		case a == nil:
			panic(zero)
		case len(a.Items) == 0:
			position := array.Push(&q.plain, p)
			a.Items[position].Value = v
		default:
			e := entryAt(a, end)
			oldV, oldP, ok = e.Value, e.Priority, true
			position := array.Replace(q.plainAt(end), p)
			a.Items[position].Value = v
		}
	})
	return oldV, oldP, ok
}

func (q *pairs[V, P]) pushPop(end order.End, v V, p P, zero string) (V, P) {
	inline.Outer(func() {
		switch a := q.plain.Array; {
		case q.stable != nil:
			v, p = winners.PushPop(q.stable, end, v, p)
		case a == nil:
			panic(zero)
		case len(a.Items) > 0 && array.Precedes(q.plainAt(end), entryAt(a, end).Priority, p):
			v, p, _ = q.replace(end, v, p, zero)
		}
	})
	return v, p
}

func (q *pairs[V, P]) pushAll(seq iter.Seq2[V, P], zero string) {
	if q.stable != nil {
		var batch []sift.Entry[V, P]
		defer func() { winners.PushAll(q.stable, batch) }()
		collectPairs(&batch, seq, &q.stable.Guard)
		return
	}
	g := &made(q.plain.Core, zero).Guard
	array.Lend(&q.plain, func(batch *[]sift.Entry[V, P]) { collectPairs(batch, seq, g) })
}

func (q *pairs[V, P]) deleteFunc(del func(V, P) bool) int {
	panicIf(del == nil, nilPredicate)
	if q.stable != nil {
		return winners.Delete(q.stable, winners.Pick(q.stable, del), func(int, none) {})
	}
	a := q.plain.Array
	return array.Delete(&q.plain.Untyped, func(i int) bool { return del(a.Items[i].Value, a.Items[i].Priority) })
}

func (q *pairs[V, P]) clone() pairs[V, P] {
	if q.stable != nil {
		c := winners.Clone(q.stable)
		return pairs[V, P]{stable: &c}
	}
	c := pairs[V, P]{plain: array.Clone(&q.plain)}
	if q.last.Engine != nil {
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
	return func(yield func(V, P) bool) { array.Sorted(*p.q.plainAt(end), end, yield) }
}

func (p plain[V, P]) reorder()                { p.q.plain.Reorder() }
func (p plain[V, P]) clear()                  { p.q.plain.Clear() }
func (p plain[V, P]) grow(n int, zero string) { made(p.q.plain.Core, zero).Grow("Grow", n) }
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
