package suite

import (
	"cmp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// A bare is a heap that only pushes and pops. For a type that one test uses, it compiles
// in a fraction of the time of the adapters.
type bare[T any] struct {
	push  func(T)
	pop   func() (T, bool)
	check func() error
}

func (h bare[T]) sort(t *testing.T, vs []T) (sorted []T) {
	for _, v := range vs {
		h.push(v)
	}
	require.NoError(t, h.check())
	for v, ok := h.pop(); ok; v, ok = h.pop() {
		sorted = append(sorted, v)
	}
	return sorted
}

func barePairs[T any](push func(struct{}, T), pop func() (struct{}, T, bool), check func() error) bare[T] {
	return bare[T]{func(p T) { push(struct{}{}, p) }, func() (T, bool) { return priority(pop()) }, check}
}

func bareQuick[T heaps.Number](s shape) bare[T] {
	q := heaptest.OnPath(s.path, heaps.NewQuick[struct{}, T](s.options(nil)...))
	return barePairs(q.Push, q.Pop, func() error { return heaptest.CheckQuick(q) })
}

func newBare[T cmp.Ordered](s shape, newQuick func(shape) bare[T]) bare[T] {
	switch opts := s.options(nil); s.typ {
	case "Binary":
		h := heaps.NewBinary[T](opts...)
		return bare[T]{h.Push, h.Pop, func() error { return heaptest.CheckBinary(h) }}
	case "Fibonacci":
		h := heaps.NewFibonacci[T](opts...)
		return bare[T]{h.Push, h.Pop, func() error { return heaptest.CheckFibonacci(h) }}
	case "Queue":
		q := heaps.NewQueue[struct{}, T](opts...)
		return barePairs(q.Push, q.Pop, func() error { return heaptest.CheckQueue(q) })
	case "Keyed":
		q := heaps.NewKeyed[int, T](opts...)
		return bare[T]{func(p T) { q.Set(q.Len(), p) }, func() (T, bool) { return priority(q.Pop()) }, func() error { return heaptest.CheckKeyed(q) }}
	case "Indexed":
		q := heaps.NewIndexed[struct{}, T](opts...)
		return barePairs(func(v struct{}, p T) { q.Push(v, p) }, q.Pop, func() error { return heaptest.CheckIndexed(q) })
	case "MinMax":
		q := heaps.NewMinMax[struct{}, T](opts...)
		pop := q.PopMin
		if s.maxFirst {
			pop = q.PopMax
		}
		return barePairs(q.Push, pop, func() error { return heaptest.CheckMinMax(q) })
	case "Quick":
		return newQuick(s)
	}
	h := heaps.NewLayered[T](s.options(nil)...)
	return bare[T]{h.Push, h.Pop, func() error { return heaptest.CheckLayered(h) }}
}
