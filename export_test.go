package heaps

import (
	"errors"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/fibonacci"
	"github.com/heaps/heaps/internal/engine/indexed"
	"github.com/heaps/heaps/internal/engine/interval"
	"github.com/heaps/heaps/internal/engine/keyed"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/engine/layered/depth2"
	"github.com/heaps/heaps/internal/engine/quick"
	"github.com/heaps/heaps/internal/engine/quick/vector"
)

// These methods exist only in tests. Each returns a broken invariant, if any.

func (h *Layered[T]) Check() error {
	check := layered.Check
	switch h.config.depth {
	case 1:
		check = array.CheckBinary
	case 2:
		check = depth2.Check
	}
	return errors.Join(check(h.heap.Core), array.CheckSpare(h.heap.Array.Items))
}

func (h *Binary[T]) Check() error {
	return errors.Join(array.CheckBinary(h.heap.Core), array.CheckSpare(h.heap.Array.Items))
}

func (h *Fibonacci[T]) Check() error { return fibonacci.Check(&h.forest) }

func (q *Queue[V, P]) Check() error {
	if q.stable.Array != nil {
		return errors.Join(depth2.Check(q.core), array.CheckSpare(q.stable.Array.Items))
	}
	return errors.Join(depth2.Check(q.core), array.CheckSpare(q.plain.Array.Items))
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
