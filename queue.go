package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/layered/depth2"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// Queue is a priority queue of values, each with a separate priority. The least
// priority is first, or with [WithMaxFirst] the greatest. Equal priorities leave
// in any order, unless it is made [WithStableTies]. For a thousand or more values with
// numeric priorities, see [Quick].
//
// Make one with [NewQueue] or [NewQueueFunc].
type Queue[V, P any] struct {
	_ noCopy
	// Only one of the two is in use, and core is that one's.
	plain  array.Heap[V, P]
	stable array.Heap[V, order.Stamped[P]]
	core   *array.Core
	clock  order.Clock
	config config
}

// NewQueue returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewQueue[V any, P cmp.Ordered](opts ...Option) *Queue[V, P] {
	q := new(Queue[V, P])
	initQueue(q, opts)
	return q
}

// NewQueueFunc is [NewQueue] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewQueueFunc[V, P any](compare func(a, b P) int, opts ...Option) *Queue[V, P] {
	q := new(Queue[V, P])
	initQueueFunc(q, compare, opts)
	return q
}

// The constructors inline, so that a short-lived heap can stay on the stack.

func initQueue[V any, P cmp.Ordered](q *Queue[V, P], opts []Option) {
	q.config = configure(opts, reflect.TypeFor[sift.Entry[V, P]]())
	if q.config.stableTies {
		q.stable = depth2.NewStableOrdered[V](order.StableOrdered[P]{Flip: q.config.flip()}, 0)
		q.core, q.clock = q.stable.Core, order.NewClock(q.config.flip())
	} else {
		q.plain = depth2.NewOrdered[V](order.Ordered[P]{Flip: q.config.flip()}, 0)
		q.core = q.plain.Core
	}
	q.core.Grow(q.config.capacity)
}

func initQueueFunc[V, P any](q *Queue[V, P], compare func(a, b P) int, opts []Option) {
	q.config = configure(opts, reflect.TypeFor[sift.Entry[V, P]]()).comparing(compare == nil)
	if q.config.stableTies {
		q.stable = depth2.NewStableFunc[V](order.StableFunc[P]{Compare: compare, Flip: q.config.flip()}, 0)
		q.core, q.clock = q.stable.Core, order.NewClock(q.config.flip())
	} else {
		q.plain = depth2.NewFunc[V](order.Func[P]{Compare: compare, Flip: q.config.flip()}, 0)
		q.core = q.plain.Core
	}
	q.core.Grow(q.config.capacity)
}

// Len returns the number of values, in O(1).
func (q *Queue[V, P]) Len() int {
	if q.plain.Array != nil {
		return len(q.plain.Array.Items)
	}
	if q.stable.Array != nil {
		return len(q.stable.Array.Items)
	}
	return 0
}

// Push adds v with priority p. It takes amortised O(√log n), and a few
// comparisons on average.
func (q *Queue[V, P]) Push(v V, p P) {
	switch {
	case q.plain.Ops != nil:
		q.plain.Ops.Push(q.plain.Engine, v, p)
	case q.stable.Ops != nil:
		q.stable.Ops.Push(q.stable.Engine, v, order.Stamped[P]{Priority: p, Stamp: q.clock.Tick()})
	default:
		panic(zeroQueue)
	}
}

// Peek returns the first value and its priority, or false if there is none, in O(1).
func (q *Queue[V, P]) Peek() (v V, p P, ok bool) {
	if a := q.plain.Array; a != nil && len(a.Items) > 0 {
		top := &a.Items[a.Core.Top]
		return top.Value, top.Priority, true
	}
	if a := q.stable.Array; a != nil && len(a.Items) > 0 {
		top := &a.Items[a.Core.Top]
		return top.Value, top.Priority.Priority, true
	}
	return
}

// Pop removes and returns the first value and its priority, or false if there
// is none. It takes amortised O(log n).
func (q *Queue[V, P]) Pop() (v V, p P, ok bool) {
	switch {
	case q.plain.Ops != nil:
		return q.plain.Ops.Pop(q.plain.Engine)
	case q.stable.Ops != nil:
		v, stamped, ok := q.stable.Ops.Pop(q.stable.Engine)
		return v, stamped.Priority, ok
	}
	return v, p, false
}

// PushPop pushes v and then pops, at the cost of one Pop. If no entry precedes p,
// it returns v and p in O(1). On a tie v comes back, except with stable ties, where
// the earlier arrival does.
func (q *Queue[V, P]) PushPop(v V, p P) (V, P) {
	var leads bool
	switch plain, stable := &q.plain, &q.stable; {
	case plain.Ops != nil:
		leads = len(plain.Array.Items) > 0 && plain.Engine.Leads(p)
	case stable.Ops != nil:
		leads = len(stable.Array.Items) > 0 && stable.Engine.Leads(order.Stamped[P]{Priority: p, Stamp: q.clock.Tick()})
	default:
		panic(zeroQueue)
	}
	if leads {
		v, p, _ = q.Replace(v, p)
	}
	return v, p
}

// Replace pops and then pushes v, at the cost of one Pop. On an empty queue it
// only pushes, and returns false.
func (q *Queue[V, P]) Replace(v V, p P) (V, P, bool) {
	switch {
	case q.plain.Ops != nil:
		return q.plain.Ops.Replace(q.plain.Engine, v, p)
	case q.stable.Ops != nil:
		v, stamped, ok := q.stable.Ops.Replace(q.stable.Engine, v, order.Stamped[P]{Priority: p, Stamp: q.clock.Tick()})
		return v, stamped.Priority, ok
	}
	panic(zeroQueue)
}

// PushAll adds the m values of seq with their priorities. It takes O(m) if they
// outnumber the queue's, and one Push for each otherwise. It reads all of seq
// first, and panics if seq changes the queue. What seq yielded before any panic is
// still added.
func (q *Queue[V, P]) PushAll(seq iter.Seq2[V, P]) {
	if checkSequence(seq == nil); q.core == nil {
		panic(zeroQueue)
	}
	var batch []sift.Entry[V, P]
	if a := q.plain.Array; a != nil && len(a.Items) == 0 {
		q.core.Guard.Reshape()
		batch, a.Items = a.Items, nil // borrowed
	}
	defer func() {
		switch a := q.plain.Array; {
		case a == nil:
			array.PushAllTo(&q.stable, len(batch), func(i int) (e sift.Entry[V, order.Stamped[P]]) {
				e.Value, e.Priority.Priority, e.Priority.Stamp = batch[i].Value, batch[i].Priority, q.clock.Tick()
				return e
			})
		case len(a.Items) == 0 && cap(a.Items) < cap(batch):
			a.Items = batch
			array.Admit(a, nil, nil, array.Pusher(&q.plain))
		default:
			array.PushAllTo(&q.plain, len(batch), func(i int) sift.Entry[V, P] { return batch[i] })
		}
	}()
	collectPairs(&batch, seq, &q.core.Guard)
}

// All yields the values and their priorities in any order, in O(1) each.
// Changing the queue ends the loop.
func (q *Queue[V, P]) All() iter.Seq2[V, P] { return pairs(q.at, q.core, (*array.Core).All) }

// Sorted yields the values and their priorities in order, and leaves the queue as
// it is. The first m take O(m log m) time and O(m) memory. Changing the queue ends
// the loop.
func (q *Queue[V, P]) Sorted() iter.Seq2[V, P] { return pairs(q.at, q.core, (*array.Core).Sorted) }

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it pushes. A break leaves the rest in the queue.
func (q *Queue[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and counts them, in
// O(n). It calls del once for each entry, and panics if del changes the queue.
func (q *Queue[V, P]) DeleteFunc(del func(V, P) bool) int {
	checkPredicate(del == nil)
	return q.core.Delete(func(i int) bool { return del(q.at(i)) }, nil)
}

// Reorder restores the order in O(n), after any number of priorities, or the
// comparator's own state, changed in place.
func (q *Queue[V, P]) Reorder() { q.core.Reorder() }

// Clone returns an independent copy with the same order, in O(n). Values and
// priorities are copied by assignment.
func (q *Queue[V, P]) Clone() *Queue[V, P] {
	c := &Queue[V, P]{plain: cloneArray(&q.plain), stable: cloneArray(&q.stable), clock: q.clock, config: q.config}
	c.core = cmp.Or(c.plain.Core, c.stable.Core)
	return c
}

// Clear removes every value in O(n), and keeps the storage.
func (q *Queue[V, P]) Clear() { q.core.Clear() }

// Grow makes room for n more values, in O(Len+n) if it must allocate. It panics
// if n is negative, or beyond the limit of [WithCapacity].
func (q *Queue[V, P]) Grow(n int) {
	if q.core == nil {
		panic(zeroQueue)
	}
	q.core.Grow(n)
}

// Shrink gives back the storage that holds no value, in O(n).
func (q *Queue[V, P]) Shrink() { q.core.Shrink() }

// at returns the entry at a position.
func (q *Queue[V, P]) at(i int) (V, P) {
	if a := q.plain.Array; a != nil {
		return a.Items[i].Value, a.Items[i].Priority
	}
	e := &q.stable.Array.Items[i]
	return e.Value, e.Priority.Priority
}
