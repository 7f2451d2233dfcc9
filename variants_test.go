package heaps_test

import (
	"cmp"
	"fmt"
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
	if opts == nil {
		return more
	}
	return append(opts, more...)
}

func newOrdered[T cmp.Ordered](s shape, opts ...heaps.Option) heaptest.Heap[T] {
	switch opts = s.options(opts); s.typ {
	case "Binary":
		return binary[T]{heaps.NewBinary[T](opts...)}
	case "Fibonacci":
		return fibonacci[T]{heaps.NewFibonacci[T](opts...)}
	case "Queue":
		return queue[T]{heaps.NewQueue[T, T](opts...)}
	case "Keyed":
		return keyed[T]{heaps.NewKeyed[*T, T](opts...)}
	}
	return layered[T]{heaps.NewLayered[T](opts...)}
}

func newFunc[T any](s shape, compare func(a, b T) int, opts ...heaps.Option) heaptest.Heap[T] {
	switch opts = s.options(opts); s.typ {
	case "Binary":
		return binary[T]{heaps.NewBinaryFunc(compare, opts...)}
	case "Fibonacci":
		return fibonacci[T]{heaps.NewFibonacciFunc(compare, opts...)}
	case "Queue":
		return queue[T]{heaps.NewQueueFunc[T](compare, opts...)}
	case "Keyed":
		return keyed[T]{heaps.NewKeyedFunc[*T](compare, opts...)}
	}
	return layered[T]{heaps.NewLayeredFunc(compare, opts...)}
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

func (v variant[T]) new() heaptest.Heap[T] {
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

// inTurn is forEach for tests that weigh memory, and so cannot run in parallel.
func inTurn[C fmt.Stringer](t *testing.T, cases []C, test func(*testing.T, C)) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.String(), func(t *testing.T) { test(t, c) })
	}
}
