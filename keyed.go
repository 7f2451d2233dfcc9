package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/engine/keyed"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/sift"
)

// Keyed is a priority queue of distinct keys, whose priorities can be read,
// changed and cancelled by key. The least priority is first, or with
// [WithMaxFirst] the greatest. Equal priorities leave in the order of their
// arrival. If you can keep a [Ticket] with each value, [Indexed] is faster.
//
// It is the same tournament, and a hash table. Beside its key and priority, an entry takes
// 46 to 62 bytes, or 6 fewer with a comparator or a string, and any padding.
// Its memory follows its size, down to any [WithCapacity]. It holds at most
// 2^30 keys, or 2^26 on a 32-bit machine. Keys are hashed and compared as a map's
// are. The costs below count that as O(1), and are amortised over growing and
// shrinking.
//
// Make one with [NewKeyed] or [NewKeyedFunc].
type Keyed[K comparable, P any] struct {
	_    noCopy
	keys keyed.Queue[K, P]
}

// NewKeyed returns an empty queue that orders priorities as [cmp.Compare] does.
// It takes O(1), plus any capacity.
func NewKeyed[K comparable, P cmp.Ordered](opts ...Option) *Keyed[K, P] {
	c, q := configure(opts, reflect.TypeFor[sift.Entry[K, P]]()), new(Keyed[K, P])
	winners.InitOrdered(&q.keys.Queue, c.flip(), c.bothEnds)
	keyed.Init(&q.keys, c.capacity)
	return q
}

// NewKeyedFunc is [NewKeyed] in the order of compare, which returns a negative
// number when a is less than b, as [time.Time.Compare] does.
func NewKeyedFunc[K comparable, P any](compare func(a, b P) int, opts ...Option) *Keyed[K, P] {
	c, q := configure(opts, reflect.TypeFor[sift.Entry[K, P]]()).comparing(compare == nil), new(Keyed[K, P])
	winners.InitFunc(&q.keys.Queue, compare, c.flip(), c.bothEnds)
	keyed.Init(&q.keys, c.capacity)
	return q
}

// Len returns the number of keys, in O(1).
func (q *Keyed[K, P]) Len() int { return q.keys.Len }

// Set adds k with priority p, or gives p to k if it is there, in O(log n). Either
// is a new arrival. It panics if k is not equal to itself, as
// NaN is not, because such a key could never be found again.
func (q *Keyed[K, P]) Set(k K, p P) {
	if !q.keys.Made {
		panic(zeroKeyed)
	}
	q.keys.Set(k, p)
}

// Promote is Set, but only if k is absent or p leaves strictly before its present
// priority, as in Dijkstra's algorithm or a delaying queue. It reports whether it set p.
// It hashes k once, and takes O(log n).
func (q *Keyed[K, P]) Promote(k K, p P) bool {
	if !q.keys.Made {
		panic(zeroKeyed)
	}
	return q.keys.Promote(k, p)
}

// Get returns the priority of k, or false if k is not there, in O(1).
func (q *Keyed[K, P]) Get(k K) (P, bool) { return q.keys.Get(k) }

// Delete removes k and returns its priority, or false if k is not there, in O(log n).
func (q *Keyed[K, P]) Delete(k K) (P, bool) { return q.keys.Delete(k) }

// Peek returns the first key and its priority, or false if there is none, in O(1).
func (q *Keyed[K, P]) Peek() (k K, p P, ok bool) { return q.keys.Peek(winners.First) }

// Pop removes and returns the first key and its priority, or false if there is
// none, in O(log n).
func (q *Keyed[K, P]) Pop() (k K, p P, ok bool) { return q.keys.Pop(winners.First) }

// PeekLast returns the key that would leave last and its priority, or false if there is
// none, in O(1). Of ties, that is the latest arrival. It panics unless the queue was made
// [WithBothEnds].
func (q *Keyed[K, P]) PeekLast() (K, P, bool) {
	panicIf(!q.keys.BothEnds, noLastEntry)
	return q.keys.Peek(winners.Last)
}

// PopLast removes and returns what PeekLast would, in O(log n). It panics as that does.
func (q *Keyed[K, P]) PopLast() (K, P, bool) {
	panicIf(!q.keys.BothEnds, noLastEntry)
	return q.keys.Pop(winners.Last)
}

// All yields the keys and their priorities in any order, in O(n) for all. The
// loop may change the queue, as it may a map: a key removed before its turn is
// not seen, a key added may or may not be, and each of the others is seen once,
// with its priority at that moment.
func (q *Keyed[K, P]) All() iter.Seq2[K, P] { return q.keys.All }

// Sorted yields the keys and their priorities in order, and leaves the queue as it
// is. The first m take O(m log n) time and memory. Changing the queue ends the
// loop.
func (q *Keyed[K, P]) Sorted() iter.Seq2[K, P] { return winners.Sorted(&q.keys.Queue, winners.First) }

// Drain pops and yields until the queue is empty, at one Pop each. The loop may
// change the queue, and sees what it sets. A break leaves the rest in the queue.
// The entry at which a loop breaks has been popped already: to look first, use Peek.
func (q *Keyed[K, P]) Drain() iter.Seq2[K, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the keys for which del returns true, and counts them, in O(n).
// It calls del once for each key, and panics if del changes the queue.
func (q *Keyed[K, P]) DeleteFunc(del func(K, P) bool) int {
	panicIf(del == nil, nilPredicate)
	return keyed.DeleteFunc(&q.keys, del)
}

// UpdateFunc gives every key a new priority, in O(n) for all. It calls priority once for each key,
// in any order, with the old priority. No key counts as a new arrival, so equal priorities still
// leave in the order in which they last arrived.
//
// It panics if priority is nil, or changes the queue. After any panic the queue is valid and holds
// every key, each with its old priority or its new one.
func (q *Keyed[K, P]) UpdateFunc(priority func(K, P) P) {
	panicIf(priority == nil, nilPriority)
	winners.UpdateFunc(&q.keys.Queue, priority)
}

// Reorder restores the order in O(n), after any number of priorities, or the
// comparator's own state, changed in place.
func (q *Keyed[K, P]) Reorder() { winners.Reorder(&q.keys.Queue) }

// Clone returns an independent copy with the same order, in O(n) time and
// memory. Keys and priorities are copied by assignment.
func (q *Keyed[K, P]) Clone() *Keyed[K, P] { return &Keyed[K, P]{keys: keyed.Clone(&q.keys)} }

// Clear removes every key, in O(n) plus any capacity.
func (q *Keyed[K, P]) Clear() { keyed.Clear(&q.keys) }
