package heaps

import (
	"iter"
	"math"
	"reflect"

	"github.com/heaps/heaps/internal/engine/quick"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/sizing"
)

// Number is any integer or float type, named ones such as [time.Duration] included.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 |
		~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64
}

// Quick is a priority queue for priorities that are numbers. Choose it for the most speed, if the
// queue holds thousands of entries, or lives long with a few dozen or more. For a brief heap of up
// to a few hundred, [SlicePush] and [SlicePop] are faster.
//
// Choose [Queue] instead if you keep many small queues, or if no Pop may be slow: the first one
// after a million pushes takes about a millisecond.
//
// An entry is a value and its priority. The first entry is the one with the least priority, or with
// [WithMaxFirst] the greatest. Equal priorities always leave in the order in which they arrived. To
// break ties another way, pack both into one number, as the TieBreak example does. A priority comes
// back equal under [cmp.Compare], but not always bit for bit: -0 may come back as 0, and a NaN as
// another NaN.
//
// Make one with [NewQuick]. Do not presize a small one: with [WithCapacity], 17 entries of 32 bytes
// take about 19 KiB, and without it about 1 KiB. If you need a queue briefly but often, keep one,
// and call [Quick.Clear].
//
// It is a quickheap, which partitions its entries as quicksort does. It uses AVX2 or AVX-512 on
// most amd64 systems that have them. It uses plain Go elsewhere, under the purego build tag, or
// with GODEBUG=cpu.avx2=off.
//
// It holds at most 2^32-1 entries, or 2^30-1 on a 32-bit machine. An entry takes 12 bytes plus its
// value, or 8 bytes in all if V has size zero, as struct{} has. Unused room adds at most an eighth,
// plus a few hundred KiB. A queue takes about 16 KiB or more, or half that if V has size zero, once
// it has held 200 entries, lived long with a few dozen, or been presized for more than 16.
type Quick[V any, P Number] struct {
	_       noCopy
	keys    quick.Engine
	values  quick.Values[V]
	mask    int64 // see maskOf
	shrinks int   // how often Shrink has renumbered the values, which DeleteFunc must notice
	made    bool
}

// NewQuick returns an empty queue that orders priorities as [cmp.Compare] does. It takes O(1).
func NewQuick[V any, P Number](opts ...Option) *Quick[V, P] {
	q := new(Quick[V, P])
	inline.Inner(func() {
		c := new(config).apply(opts).oneEnded("Quick")
		q.keys = quick.New(int(reflect.TypeFor[V]().Size()))
		q.mask = maskOf[P](c.flip())
		q.made = true
		q.grow("WithCapacity", c.capacity)
	})
	return q
}

// Len returns the number of entries, in O(1).
func (q *Quick[V, P]) Len() int { return q.keys.Len }

// Push adds v with priority p, in amortised O(1).
func (q *Quick[V, P]) Push(v V, p P) {
	panicIf(!q.made, zeroQuick)
	quick.Push(&q.keys, &q.values, keyOf(p)^q.mask, v)
}

// Peek returns the first entry, or false if there is none, in O(1).
func (q *Quick[V, P]) Peek() (v V, p P, ok bool) {
	if q.keys.Len == 0 {
		return v, p, false
	}
	key, v := quick.Peek(&q.keys, q.values)
	return v, priorityOf[P](key ^ q.mask), true
}

// Pop removes and returns the first entry, or false if there is none. Whatever the priorities, it
// takes amortised O(log n) in expectation. A single Pop can take O(n).
func (q *Quick[V, P]) Pop() (v V, p P, ok bool) {
	if q.keys.Len == 0 {
		return v, p, false
	}
	key, v := quick.Pop(&q.keys, q.values)
	return v, priorityOf[P](key ^ q.mask), true
}

// PushPop pushes v and then pops, at the cost of one Pop. If the new entry is the one to pop, it
// takes O(1). When p ties with the first entry, the older entry comes back.
func (q *Quick[V, P]) PushPop(v V, p P) (V, P) {
	panicIf(!q.made, zeroQuick)
	if q.keys.Len > 0 && q.keys.First() <= keyOf(p)^q.mask {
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

// PushAll adds the m entries of seq. It takes O(m) time and memory.
//
// It reads all of seq before it adds anything, and panics if seq changes the queue. If seq panics,
// what it has yielded is still added.
func (q *Quick[V, P]) PushAll(seq iter.Seq2[V, P]) {
	panicIf(!q.made, zeroQuick)
	var batch []sift.Entry[V, P]
	defer func() {
		for _, e := range batch {
			q.Push(e.Value, e.Priority)
		}
	}()
	collectPairs(&batch, seq, &q.keys.Guard)
}

// All returns an iterator over the entries, in no particular order. Each takes O(1).
//
// If the loop changes the queue, the iteration stops early, with no error. To remove entries, call
// [Quick.DeleteFunc] or [Quick.Drain]. For any other change, loop over a copy from [Quick.Clone].
func (q *Quick[V, P]) All() iter.Seq2[V, P] { return q.walk((*quick.Engine).All) }

// Sorted returns an iterator over the entries, in order. It leaves the queue as it is. The first m
// take up to O(n + m log m) time and O(n) memory.
//
// If the loop changes the queue, the iteration stops early, with no error. To remove entries, call
// [Quick.DeleteFunc] or [Quick.Drain]. For any other change, loop over a copy from [Quick.Clone].
func (q *Quick[V, P]) Sorted() iter.Seq2[V, P] { return q.walk((*quick.Engine).Sorted) }

// Drain returns an iterator that calls Pop until the queue is empty. The loop may change the queue,
// and then sees what it pushes.
//
// A break leaves the rest in the queue, but the entry at which the loop breaks has been popped
// already. To look at an entry before you take it, use Peek.
func (q *Quick[V, P]) Drain() iter.Seq2[V, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each entry. It panics if del changes the queue, or calls
// Shrink.
func (q *Quick[V, P]) DeleteFunc(del func(V, P) bool) int {
	panicIf(del == nil, nilPredicate)
	shrinks := q.shrinks
	return q.keys.Delete(func(key int64, ref uint32) bool {
		matches := del(q.entry(q.values, key, ref))
		if q.shrinks != shrinks {
			guard.Blame(guard.Predicate)
		}
		return matches
	}, q.forget)
}

// Clone returns an independent copy with the same order, in O(n). Values are copied
// by assignment.
func (q *Quick[V, P]) Clone() *Quick[V, P] {
	c := &Quick[V, P]{keys: q.keys.Emptied(), mask: q.mask, made: q.made}
	for v, p := range q.All() {
		c.Push(v, p)
	}
	return c
}

// Clear removes every entry in O(n), and keeps the storage.
func (q *Quick[V, P]) Clear() {
	quick.ClearValues(&q.keys, q.values)
	q.keys.Clear()
}

// Grow makes room for n more entries, in O(n). It panics if n is negative, or beyond the limit that
// [WithCapacity] or [Quick] gives.
func (q *Quick[V, P]) Grow(n int) {
	panicIf(!q.made, zeroQuick)
	q.grow("Grow", n)
}

// Shrink frees the storage that holds no entry, in O(n).
func (q *Quick[V, P]) Shrink() {
	c := q.Clone()
	q.shrinks++
	c.keys.Guard = q.keys.Guard
	q.keys = c.keys
	q.values = c.values
}

func (q *Quick[V, P]) grow(operation string, n int) {
	if n == 0 {
		return
	}
	sizing.Check(operation, q.keys.Len, n, sizing.Size((*sift.Entry[V, int64])(nil)))
	q.keys.Grow(operation, n)
	quick.GrowValues(&q.keys, &q.values, n)
}

func (q *Quick[V, P]) forget(ref uint32) { *quick.At(q.values, ref) = *new(V) }

// entry takes the values as they were when a walk began, since Shrink renumbers them.
func (q *Quick[V, P]) entry(values quick.Values[V], key int64, ref uint32) (V, P) {
	return quick.ValueOf(&q.keys, values, ref), priorityOf[P](key ^ q.mask)
}

func (q *Quick[V, P]) walk(walk quick.Walk) iter.Seq2[V, P] {
	return func(yield func(V, P) bool) {
		values := q.values
		walk(&q.keys, func(key int64, ref uint32) bool { return yield(q.entry(values, key, ref)) })
	}
}

// The tests of P's kind cost nothing, because the compiler works them out. 1/2 is not 0 only for a
// float, and -1 is positive only for an unsigned integer.

// keyOf returns an int64 that sorts as p should, once it is combined with maskOf by exclusive or.
func keyOf[P Number](p P) int64 {
	if P(1)/2 != 0 {
		return order.FloatKey(float64(p))
	}
	return int64(p)
}

// priorityOf undoes keyOf.
func priorityOf[P Number](key int64) P {
	if P(1)/2 != 0 {
		return P(order.KeyFloat(key))
	}
	return P(key)
}

// maskOf gives keys the order of [cmp.Compare], or if flip is 1 its reverse.
func maskOf[P Number](flip int) int64 {
	if one := P(1); -one > 0 {
		return -int64(flip) ^ math.MinInt64
	}
	return -int64(flip)
}
