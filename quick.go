package heaps

import (
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/engine/quick"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/sizing"
)

// Number is any integer or float type, named ones such as [time.Duration] included.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 |
		~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64
}

// Quick is a priority queue of values with numeric priorities, for the highest
// throughput. It is a quickheap: it partitions instead of sifting, with AVX2 or
// AVX-512 where the processor has them, and in plain Go elsewhere or under the
// purego build tag. GODEBUG's cpu settings, such as cpu.avx2=off, apply.
//
// In a queue that lives on, it passes [Queue] at about 50 entries, is twice as fast by a
// thousand, and several times as fast by a million. But from its 17th entry it takes 10 KiB
// or more. So choose Queue for many small or short-lived queues, and if no Pop may be slow:
// the first one after a million pushes takes a millisecond or two.
//
// The least priority is first, or with [WithMaxFirst] the greatest. Equal priorities
// always leave in the order of their arrival, so [WithStableTies] changes nothing. A
// priority comes back equal under [cmp.Compare]: -0 may come back as 0, and a NaN as
// another NaN.
//
// An entry takes 12 bytes and its value, or 8 bytes in all if V has size zero, as
// struct{} has. Partly full blocks add at most an eighth, and a few hundred KiB. It holds at most 2^32-1 values, or 2^30-1 on a 32-bit machine.
//
// Make one with [NewQuick].
type Quick[V any, P Number] struct {
	_      noCopy
	keys   quick.Engine
	values quick.Values[V]
	mask   int64 // see quick.Mask
	made   bool
	touch  bool // there are values, small enough to load early
}

// NewQuick returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewQuick[V any, P Number](opts ...Option) *Quick[V, P] {
	c := configure(opts, reflect.TypeFor[sift.Entry[V, int64]]()).oneEnded("Quick")
	size := int(reflect.TypeFor[V]().Size())
	q := &Quick[V, P]{keys: quick.New(size > 0), mask: quick.Mask[P](c.flip()), made: true, touch: size > 0 && prefetch.Worthwhile(size)}
	q.grow("WithCapacity", c.capacity)
	return q
}

// Len returns the number of values, in O(1).
func (q *Quick[V, P]) Len() int { return q.keys.Len }

// Push adds v with priority p, in amortised O(1).
func (q *Quick[V, P]) Push(v V, p P) {
	key, ref := quick.Key(p)^q.mask, uint32(0)
	if q.keys.HasRefs() {
		if ref = q.keys.Issue(); !quick.Has(q.values, ref) {
			quick.Reserve(&q.values, int(ref)+1)
		}
		*quick.At(q.values, ref) = v
	}
	if !q.keys.Post(key, ref) {
		if !q.made {
			panic(zeroQuick)
		}
		q.keys.Place(key, ref)
	}
	q.keys.Added()
}

// Peek returns the first value and its priority, or false if there is none, in O(1).
func (q *Quick[V, P]) Peek() (v V, p P, ok bool) {
	if q.keys.Len == 0 {
		return v, p, false
	}
	if q.keys.HasRefs() {
		v = *quick.At(q.values, q.keys.FirstRef())
	}
	return v, quick.Priority[P](q.keys.First() ^ q.mask), true
}

// Pop removes and returns the first value and its priority, or false if there is
// none. It takes expected amortised O(log n) whatever the priorities, but one Pop can
// take O(n).
func (q *Quick[V, P]) Pop() (v V, p P, ok bool) {
	if q.keys.Len == 0 {
		return v, p, false
	}
	p = quick.Priority[P](q.keys.First() ^ q.mask)
	if q.keys.HasRefs() {
		ref := q.keys.FirstRef()
		place := quick.At(q.values, ref)
		v, *place = *place, v
		q.keys.Vacate(ref)
	}
	if q.keys.Drop() {
		if q.keys.Refill(); q.touch {
			quick.Touch(q.values, q.keys.Upcoming())
		}
	}
	return v, p, true
}

// PushPop pushes v and then pops, at the cost of one Pop. If p precedes every entry,
// it returns v and p in O(1). On a tie the earlier arrival comes back.
func (q *Quick[V, P]) PushPop(v V, p P) (V, P) {
	panicIf(!q.made, zeroQuick)
	if q.keys.Len > 0 && q.keys.First() <= quick.Key(p)^q.mask {
		v, p, _ = q.Replace(v, p)
	}
	return v, p
}

// Replace pops and then pushes v, at the cost of one Pop. On an empty queue it
// only pushes, and returns false.
func (q *Quick[V, P]) Replace(v V, p P) (V, P, bool) {
	first, priority, ok := q.Pop()
	q.Push(v, p)
	return first, priority, ok
}

// PushAll adds the m values of seq with their priorities, in O(m) time and memory.
// It reads all of seq first, and panics if seq changes the queue. What seq yielded
// before any panic is still added.
func (q *Quick[V, P]) PushAll(seq iter.Seq2[V, P]) {
	panicIf(seq == nil, nilSequence)
	panicIf(!q.made, zeroQuick)
	var batch []sift.Entry[V, P]
	defer func() {
		for _, e := range batch {
			q.Push(e.Value, e.Priority)
		}
	}()
	collectPairs(&batch, seq, &q.keys.Guard)
}

// All yields the values and their priorities in any order, in O(1) each.
// Changing the queue ends the loop.
func (q *Quick[V, P]) All() iter.Seq2[V, P] { return q.walk((*quick.Engine).All) }

// Sorted yields the values and their priorities in order, and leaves the queue as
// it is. The first m take up to O(n + m log m) time and O(n) memory. Changing the
// queue ends the loop.
func (q *Quick[V, P]) Sorted() iter.Seq2[V, P] { return q.walk((*quick.Engine).Sorted) }

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it pushes. A break leaves the rest in the queue.
// The entry at which a loop breaks has been popped already: to look first, use Peek.
func (q *Quick[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and counts them, in
// O(n). It calls del once for each entry, and panics if del changes or shrinks the
// queue.
func (q *Quick[V, P]) DeleteFunc(del func(V, P) bool) int {
	panicIf(del == nil, nilPredicate)
	values := q.values
	return q.keys.Delete(func(key int64, ref uint32) bool { return del(q.entry(values, key, ref)) }, q.forget)
}

// Clone returns an independent copy with the same order, in O(n). Values are copied
// by assignment.
func (q *Quick[V, P]) Clone() *Quick[V, P] {
	c := &Quick[V, P]{mask: q.mask, made: q.made, touch: q.touch}
	c.keys = q.keys.Clone(func(to, from uint32) { quick.Put(&c.values, to, *quick.At(q.values, from)) })
	return c
}

// Clear removes every value in O(n), and keeps the storage.
func (q *Quick[V, P]) Clear() {
	if sizing.HasPointers(reflect.TypeFor[V]()) && q.keys.HasRefs() {
		for _, ref := range q.keys.All {
			q.forget(ref)
		}
	}
	q.keys.Clear()
}

// Grow makes room for n more values, in O(n). It panics if n is negative, or beyond
// the limit of [WithCapacity] or on the queue's size.
func (q *Quick[V, P]) Grow(n int) {
	panicIf(!q.made, zeroQuick)
	sizing.Check("Grow", q.keys.Len, n, sizing.Size(reflect.TypeFor[sift.Entry[V, int64]]()))
	q.grow("Grow", n)
}

// Shrink gives back the storage that holds no value, in O(n).
func (q *Quick[V, P]) Shrink() {
	c := q.Clone()
	q.keys.Guard.Interrupt()
	c.keys.Guard = q.keys.Guard
	q.keys, q.values = c.keys, c.values
}

func (q *Quick[V, P]) grow(operation string, n int) {
	if q.keys.Grow(operation, n); n > 0 && q.keys.HasRefs() {
		quick.Reserve(&q.values, q.keys.Len+n)
	}
}

func (q *Quick[V, P]) forget(ref uint32) { *quick.At(q.values, ref) = *new(V) }

// entry takes the values as they were when a walk began, since Shrink renumbers them.
func (q *Quick[V, P]) entry(values quick.Values[V], key int64, ref uint32) (v V, p P) {
	if q.keys.HasRefs() {
		v = *quick.At(values, ref)
	}
	return v, quick.Priority[P](key ^ q.mask)
}

func (q *Quick[V, P]) walk(walk quick.Walk) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		values := q.values
		walk(&q.keys, func(key int64, ref uint32) bool { return yield(q.entry(values, key, ref)) })
	}
}
