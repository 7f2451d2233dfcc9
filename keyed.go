package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/engine/keyed"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/inline"
)

// Keyed is a priority queue of distinct keys. You can read, change or cancel an entry by its key,
// as in a map. Choose it where you would keep a map beside a heap. If you can keep a [Ticket] with
// each value instead, [Indexed] is faster.
//
// An entry is a key and its priority. The first entry is the one with the least priority, or with
// [WithMaxFirst] the greatest. Equal priorities leave in the order in which they arrived.
//
// Order of arrival is the worst order for A*, which then expands every cell of an open grid. Break
// the ties yourself, as the [A* example] on [Quick] does.
//
// Make one with [NewKeyed] or [NewKeyedFunc].
//
// Keys are hashed and compared as a map's are, and the costs below count that as O(1). The storage
// grows and shrinks with the queue, though never below the size that [WithCapacity] has set. The
// costs are amortised over that resizing. Under the purego build tag, hashing a key may allocate.
//
// It holds at most 2^30 entries, or 2^26 on a 32-bit machine. Beside its key, its priority and any
// padding, an entry takes 46 to 62 bytes, or 6 fewer if the priorities are strings or have a
// comparator.
//
// [A* example]: https://pkg.go.dev/github.com/heaps/heaps#example-Quick-AStar
type Keyed[K comparable, P any] struct {
	_    noCopy
	keys keyed.Queue[K, P]
}

// NewKeyed returns an empty queue that orders priorities as [cmp.Compare] does. It takes O(1).
func NewKeyed[K comparable, P cmp.Ordered](opts ...Option) *Keyed[K, P] {
	q := new(Keyed[K, P])
	inline.Inner(func() {
		c := new(config).apply(opts)
		winners.InitOrdered(&q.keys.Queue, c.flip(), c.bothEnds, c.capacity)
		q.keys.Init(c.capacity)
	})
	return q
}

// NewKeyedFunc returns an empty queue whose priorities are in the order of compare. That returns a
// negative number when a is less than b, as [time.Time.Compare] does. NewKeyedFunc takes O(1), and
// panics if compare is nil.
func NewKeyedFunc[K comparable, P any](compare func(a, b P) int, opts ...Option) *Keyed[K, P] {
	q := new(Keyed[K, P])
	inline.Inner(func() {
		c := new(config).apply(opts)
		winners.InitFunc(&q.keys.Queue, comparing(c, compare), c.bothEnds, c.capacity)
		q.keys.Init(c.capacity)
	})
	return q
}

// Len returns the number of entries, in O(1).
func (q *Keyed[K, P]) Len() int { return q.keys.Len }

// Set gives k the priority p, and adds k if it is not there, in O(log n). Among equal priorities,
// the entry counts as having just arrived. Of two equal keys, such as 0 and -0, the queue keeps the
// older, where a map would take the newer.
//
// It panics if k is not equal to itself, like NaN, because such a key could never be found again.
// A key that cannot be hashed, such as a slice in an interface, panics as it would in a map.
func (q *Keyed[K, P]) Set(k K, p P) {
	if !q.keys.Made {
		panic(zeroKeyed)
	}
	q.keys.Set(k, p)
}

// Promote is Set, but only if k is not there, or p leaves strictly before its present priority.
// That is what Dijkstra's algorithm needs. It reports whether it set p. It hashes k once, and takes
// O(log n).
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

// Peek returns the first entry, or false if there is none, in O(1).
func (q *Keyed[K, P]) Peek() (k K, p P, ok bool) { return q.keys.Peek(winners.First) }

// Pop removes and returns the first entry, or false if there is none, in O(log n).
func (q *Keyed[K, P]) Pop() (k K, p P, ok bool) { return q.keys.Pop(winners.First) }

// PeekLast returns the entry that would leave last, or false if there is none, in O(1). Among equal
// priorities, that is the newest. It panics unless the queue was made [WithBothEnds].
func (q *Keyed[K, P]) PeekLast() (K, P, bool) {
	panicIf(!q.keys.BothEnds, noLastEntry)
	return q.keys.Peek(winners.Last)
}

// PopLast removes and returns the entry that PeekLast would return, in O(log n). It panics unless
// the queue was made [WithBothEnds].
func (q *Keyed[K, P]) PopLast() (K, P, bool) {
	panicIf(!q.keys.BothEnds, noLastEntry)
	return q.keys.Pop(winners.Last)
}

// All returns an iterator over the entries, in no particular order. It takes O(n) for all.
//
// Unlike the other iterators here, it does not stop if the loop changes the queue. It goes on as a
// loop over a map does:
//
//   - A key that is removed before it is reached is not seen.
//   - A key that is added may or may not be seen.
//   - Every other key is seen once, with the priority that it has at that moment.
//
// To change every priority, [Keyed.UpdateFunc] is faster than Set in this loop.
func (q *Keyed[K, P]) All() iter.Seq2[K, P] { return q.keys.All }

// Sorted returns an iterator over the entries, in order. It leaves the queue as it is. The first m
// take O(m log n) time and memory.
//
// If the loop changes the queue, the iteration stops early, with no error. To change every
// priority, call [Keyed.UpdateFunc]. To remove entries, call [Keyed.DeleteFunc] or [Keyed.Drain].
// For any other change, loop over a copy from [Keyed.Clone].
func (q *Keyed[K, P]) Sorted() iter.Seq2[K, P] { return winners.Sorted(&q.keys.Queue, winners.First) }

// Drain returns an iterator that calls Pop until the queue is empty. The loop may change the queue,
// and then sees what it sets.
//
// A break leaves the rest in the queue, but the entry at which the loop breaks has been popped
// already. To look at an entry before you take it, use Peek.
func (q *Keyed[K, P]) Drain() iter.Seq2[K, P] { return drainPairs(q.Pop) }

// DeleteFunc removes the entries for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each entry. It panics if del changes the queue.
func (q *Keyed[K, P]) DeleteFunc(del func(K, P) bool) int {
	panicIf(del == nil, nilPredicate)
	return keyed.DeleteFunc(&q.keys, del)
}

// UpdateFunc gives every entry a new priority, in O(n) for all. It calls priority once for each
// entry, in no particular order, with the key and the old priority. Equal priorities still leave in
// the order in which their entries last arrived.
//
// It panics if priority is nil, or changes the queue. After any panic the queue is valid and holds
// every entry, each with its old priority or its new one.
func (q *Keyed[K, P]) UpdateFunc(priority func(K, P) P) {
	panicIf(priority == nil, nilPriority)
	winners.UpdateFunc(&q.keys.Queue, priority)
}

// Reorder restores the order in O(n). It is for a queue with a comparator: call it after you have
// changed what the priorities point to, or something else that the comparator reads. To give the
// entries new priorities, call [Keyed.UpdateFunc].
func (q *Keyed[K, P]) Reorder() { winners.Reorder(&q.keys.Queue) }

// Clone returns an independent copy with the same order, in O(n) time and
// memory. Keys and priorities are copied by assignment.
func (q *Keyed[K, P]) Clone() *Keyed[K, P] { return &Keyed[K, P]{keys: keyed.Clone(&q.keys)} }

// Clear removes every entry, in O(n). Here n is at least the size that [WithCapacity] has set.
func (q *Keyed[K, P]) Clear() { keyed.Clear(&q.keys) }
