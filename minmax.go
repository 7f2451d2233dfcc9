package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/interval"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// MinMax is a priority queue with two ends, such as a bounded queue that serves its
// best and evicts its worst. It is an interval heap. Equal priorities leave in any
// order.
//
// Make one with [NewMinMax] or [NewMinMaxFunc].
type MinMax[V, P any] struct {
	_    noCopy
	heap interval.Heap[V, P]
}

// NewMinMax returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity. It panics on [WithMaxFirst] and [WithStableTies].
func NewMinMax[V any, P cmp.Ordered](opts ...Option) *MinMax[V, P] {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).twoEnded()
	q := &MinMax[V, P]{heap: interval.NewOrdered[V](order.Ordered[P]{})}
	q.heap.Core.Grow(c.capacity)
	return q
}

// NewMinMaxFunc is [NewMinMax] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewMinMaxFunc[V, P any](compare func(a, b P) int, opts ...Option) *MinMax[V, P] {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).twoEnded().comparing(compare == nil)
	q := &MinMax[V, P]{heap: interval.NewFunc[V](order.Func[P]{Compare: compare})}
	q.heap.Core.Grow(c.capacity)
	return q
}

// Len returns the number of values, in O(1).
func (q *MinMax[V, P]) Len() int {
	if q.heap.Array == nil {
		return 0
	}
	return len(q.heap.Array.Items)
}

// Push adds v with priority p. It takes amortised O(log n), and O(1) on average
// for random priorities.
func (q *MinMax[V, P]) Push(v V, p P) {
	if q.heap.Engine == nil {
		panic(zeroMinMax)
	}
	q.heap.Engine.Push(v, p)
}

// PeekMin returns the value with the least priority, and that priority, or false if
// there is none, in O(1).
func (q *MinMax[V, P]) PeekMin() (V, P, bool) { return q.peek(interval.Low) }

// PeekMax is [MinMax.PeekMin] for the greatest priority, in O(1).
func (q *MinMax[V, P]) PeekMax() (V, P, bool) { return q.peek(interval.High) }

// PopMin removes and returns what PeekMin would, in O(log n).
func (q *MinMax[V, P]) PopMin() (v V, p P, ok bool) {
	if q.heap.Engine != nil {
		v, p, ok = q.heap.Engine.Pop(interval.Low)
	}
	return
}

// PopMax removes and returns what PeekMax would, in O(log n).
func (q *MinMax[V, P]) PopMax() (v V, p P, ok bool) {
	if q.heap.Engine != nil {
		v, p, ok = q.heap.Engine.Pop(interval.High)
	}
	return
}

// All yields the values and their priorities in any order, in O(1) each.
// Changing the queue ends the loop.
func (q *MinMax[V, P]) All() iter.Seq2[V, P] { return pairs(q.at, q.heap.Core, (*array.Core).All) }

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *MinMax[V, P]) Clone() *MinMax[V, P] {
	c := new(MinMax[V, P])
	if q.heap.Engine != nil {
		c.heap = q.heap.Engine.Clone()
	}
	return c
}

// Clear removes every value in O(n), and keeps the storage.
func (q *MinMax[V, P]) Clear() { q.heap.Core.Clear() }

// Grow makes room for n more values, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit of [WithCapacity].
func (q *MinMax[V, P]) Grow(n int) {
	if q.heap.Core == nil {
		panic(zeroMinMax)
	}
	q.heap.Core.Grow(n)
}

func (q *MinMax[V, P]) peek(side int) (v V, p P, ok bool) {
	if n := q.Len(); n > 0 {
		e := &q.heap.Array.Items[interval.End(side, n)]
		return e.Value, e.Priority, true
	}
	return
}

// at returns the entry at a position.
func (q *MinMax[V, P]) at(i int) (V, P) {
	e := &q.heap.Array.Items[i]
	return e.Value, e.Priority
}
