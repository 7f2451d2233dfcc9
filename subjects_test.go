package heaps_test

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/heaptest"
)

// A shape is a type and the options that change its structure.
type shape struct {
	typ          string
	depth, arity int
	stable       bool
}

var shapes = []shape{
	{typ: "Binary"},
	{typ: "Fibonacci"},
	{typ: "Queue"},
	{typ: "Queue", stable: true},
	{typ: "Keyed"},
	{typ: "Keyed", stable: true},
	{typ: "Layered", depth: 1},
	{typ: "Layered", depth: 2},
	{typ: "Layered", depth: 2, arity: 2},
	{typ: "Layered", depth: 2, arity: 4},
	{typ: "Layered", depth: 2, arity: 8},
	{typ: "Layered", depth: 3},
	{typ: "Layered", depth: 3, arity: 2},
	{typ: "Layered", depth: 3, arity: 8},
	{typ: "Layered", depth: 4},
	{typ: "Layered", depth: 4, arity: 16},
	{typ: "Layered", depth: math.MaxInt},
}

func (s shape) String() string {
	name := s.typ
	if s.depth > 0 {
		name += fmt.Sprintf(",M=%d", s.depth)
	}
	if s.arity > 0 {
		name += fmt.Sprintf(",k=%d", s.arity)
	}
	if s.stable {
		name += ",stable"
	}
	return name
}

func (s shape) options(more []heaps.Option) []heaps.Option {
	var opts []heaps.Option
	if s.depth > 0 {
		opts = append(opts, heaps.WithDepth(s.depth))
	}
	if s.arity > 0 {
		opts = append(opts, heaps.WithArity(s.arity))
	}
	if s.stable {
		opts = append(opts, heaps.WithStableTies())
	}
	return append(opts, more...)
}

func newOrdered[T cmp.Ordered](s shape, opts ...heaps.Option) heaptest.Subject[T] {
	switch opts = s.options(opts); s.typ {
	case "Binary":
		return heaps.NewBinary[T](opts...)
	case "Fibonacci":
		return heaps.NewFibonacci[T](opts...)
	case "Queue":
		return queueSubject[T]{heaps.NewQueue[T, T](opts...)}
	case "Keyed":
		return keyedSubject[T]{heaps.NewKeyed[*T, T](opts...)}
	}
	return heaps.NewLayered[T](opts...)
}

func newFunc[T any](s shape, compare func(a, b T) int, opts ...heaps.Option) heaptest.Subject[T] {
	switch opts = s.options(opts); s.typ {
	case "Binary":
		return heaps.NewBinaryFunc(compare, opts...)
	case "Fibonacci":
		return heaps.NewFibonacciFunc(compare, opts...)
	case "Queue":
		return queueSubject[T]{heaps.NewQueueFunc[T](compare, opts...)}
	case "Keyed":
		return keyedSubject[T]{heaps.NewKeyedFunc[*T](compare, opts...)}
	}
	return heaps.NewLayeredFunc(compare, opts...)
}

// A variant is a shape with a kernel and a direction.
type variant[T cmp.Ordered] struct {
	shape
	inline, maxFirst bool
}

func variants[T cmp.Ordered]() []variant[T] {
	var all []variant[T]
	for _, s := range shapes {
		for _, inline := range []bool{true, false} {
			all = append(all, variant[T]{s, inline, false}, variant[T]{s, inline, true})
		}
	}
	return all
}

func (v variant[T]) String() string {
	return fmt.Sprintf("%v,inline=%v,max=%v", v.shape, v.inline, v.maxFirst)
}

// directed returns the options that give v its direction.
func (v variant[T]) directed() []heaps.Option {
	if v.maxFirst {
		return []heaps.Option{heaps.WithMaxFirst()}
	}
	return nil
}

func (v variant[T]) new() heaptest.Subject[T] {
	if v.inline {
		return newOrdered[T](v.shape, v.directed()...)
	}
	return newFunc(v.shape, cmp.Compare[T], v.directed()...)
}

func (v variant[T]) compare(a, b T) int {
	if v.maxFirst {
		return cmp.Compare(b, a)
	}
	return cmp.Compare(a, b)
}

func (v variant[T]) sorted(vs []T) []T { return slices.SortedFunc(slices.Values(vs), v.compare) }

func forEach[C fmt.Stringer](t *testing.T, cases []C, test func(*testing.T, C)) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.String(), func(t *testing.T) {
			t.Parallel()
			test(t, c)
		})
	}
}

// queueSubject stores each priority as its own value too.
type queueSubject[T any] struct{ *heaps.Queue[T, T] }

func (q queueSubject[T]) Push(v T)                  { q.Queue.Push(v, v) }
func (q queueSubject[T]) Peek() (T, bool)           { return priority(q.Queue.Peek()) }
func (q queueSubject[T]) Pop() (T, bool)            { return priority(q.Queue.Pop()) }
func (q queueSubject[T]) All() iter.Seq[T]          { return priorities(q.Queue.All()) }
func (q queueSubject[T]) Drain() iter.Seq[T]        { return priorities(q.Queue.Drain()) }
func (q queueSubject[T]) Copy() heaptest.Subject[T] { return queueSubject[T]{q.Clone()} }

// keyedSubject gives each priority a new key, which points to a copy of it.
type keyedSubject[T any] struct{ *heaps.Keyed[*T, T] }

func (q keyedSubject[T]) Push(v T)                        { q.Track(v) }
func (q keyedSubject[T]) Peek() (T, bool)                 { return priority(q.Keyed.Peek()) }
func (q keyedSubject[T]) Pop() (T, bool)                  { return priority(q.Keyed.Pop()) }
func (q keyedSubject[T]) All() iter.Seq[T]                { return priorities(q.Keyed.All()) }
func (q keyedSubject[T]) Drain() iter.Seq[T]              { return priorities(q.Keyed.Drain()) }
func (q keyedSubject[T]) Copy() heaptest.Subject[T]       { return keyedSubject[T]{q.Clone()} }
func (q keyedSubject[T]) Get(r heaptest.Ref) (T, bool)    { return q.Keyed.Get(r.(*T)) }
func (q keyedSubject[T]) Cancel(r heaptest.Ref) (T, bool) { return q.Delete(r.(*T)) }

func (q keyedSubject[T]) Track(v T) heaptest.Ref {
	q.Set(&v, v)
	return &v
}

func (q keyedSubject[T]) Change(r heaptest.Ref, v T) bool {
	_, held := q.Get(r)
	if held {
		q.Set(r.(*T), v)
	}
	return held
}

func priority[V, P any](_ V, p P, ok bool) (P, bool) { return p, ok }

func priorities[V, P any](pairs iter.Seq2[V, P]) iter.Seq[P] {
	return func(yield func(P) bool) {
		pairs(func(_ V, p P) bool { return yield(p) })
	}
}
