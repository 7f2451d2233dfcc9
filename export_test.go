package heaps

import (
	"errors"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/fibonacci"
	"github.com/heaps/heaps/internal/indexed"
	"github.com/heaps/heaps/internal/interval"
	"github.com/heaps/heaps/internal/keyed"
	"github.com/heaps/heaps/internal/layered"
	"github.com/heaps/heaps/internal/quick"
	"github.com/heaps/heaps/internal/recursive"
	"github.com/heaps/heaps/internal/vector"
)

// These methods exist only in tests. Each returns a broken invariant, if any.

func (h *Layered[T]) Check() error {
	check := recursive.Check
	switch h.config.depth {
	case 1:
		check = array.CheckFlat
	case 2:
		check = layered.Check
	}
	return errors.Join(check(h.heap.Core), array.CheckSpare(h.heap.Array.Items))
}

func (h *Binary[T]) Check() error {
	return errors.Join(array.CheckFlat(h.heap.Core), array.CheckSpare(h.heap.Array.Items))
}

func (h *Fibonacci[T]) Check() error { return fibonacci.Check(&h.forest) }

func (q *Queue[V, P]) Check() error {
	if q.stable.Array != nil {
		return errors.Join(layered.Check(q.core), array.CheckSpare(q.stable.Array.Items))
	}
	return errors.Join(layered.Check(q.core), array.CheckSpare(q.plain.Array.Items))
}

func (q *Indexed[V, P]) Check() error { return indexed.Check(&q.entries) }

func (q *MinMax[V, P]) Check() error {
	if q.isStable() {
		return interval.CheckStable(&q.stable)
	}
	return interval.Check(&q.plain)
}

func (q *Quick[V, P]) Check() error { return quick.Check(&q.keys, q.values) }

// On makes q use a path, and returns it.
func (q *Quick[V, P]) On(path vector.Path) *Quick[V, P] {
	q.keys.Path = path
	return q
}

func (q *Keyed[K, P]) Check() error { return keyed.Check(&q.keys) }
