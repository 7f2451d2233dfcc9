// Package quick is a quickheap (Navarro and Paredes, 2010) of int64 keys, laid out as SimdQuickHeap
// is (Breitling, Groot Koerkamp and Williams, arXiv 2604.25681). It is a quicksort that does only
// as much as the next pop needs.
//
//	pivots         40            17        9
//	buckets   [52 40 97 61]  [23 17 31]  [12 9]    front  [7 4 2]
//	               0             1         2               least last
//	inbox     [33 70 9]
//
// # Terms
//
//   - A key is a priority as an int64. The least key always leaves first.
//   - A reference is the index of a key's value in [Values]. It travels with the key. If the values
//     have size zero, there are no references.
//   - The front is the keys that leave next, sorted.
//   - A bucket is a range of keys, in no order. Its pivot is the lower bound of that range. The
//     nearest bucket is the one next to the front, and has the highest number.
//   - A bucket is uniform if its range is a single key.
//   - A block holds up to 256 keys. A bucket is a chain of blocks, from its head to its tail.
//   - The inbox holds new keys on their way to the buckets. A push posts a key there. The inbox is
//     delivered when it is full, and before any pivot changes.
//   - To split a bucket is to partition it into two. To join two buckets undoes that.
//   - To spill is to move keys from a full front to a bucket. To refill is to make a new front.
//   - The table is the storage for all of this. A small queue starts with only a front.
//
// # Invariants
//
//   - The front is empty only if the queue is. Then there is no bucket, and no reference is in use.
//   - No key of a bucket is less than its pivot, and no key nearer the front is greater.
//   - Equal keys lie in the order of their arrival: from the end of the front, then through each
//     bucket from the nearest, head to tail, and then in the inbox.
//
// So the order of pops depends on neither the pivots nor the processor. That is why an emptied
// queue need not restart the random numbers that choose its pivots.
//
// Only Push, Pop, Peek and values.go depend on the user's types.
package quick

import (
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/prefetch"
)

// An Engine is a queue of keys, least first. The zero Engine is empty.
type Engine struct{ hotEngine[struct{}] }

// hotEngine has the methods that a push or a pop calls. They are generic so that they inline.
type hotEngine[_ any] struct {
	Guard guard.Guard
	Len   int

	front        []int64
	frontRefs    []uint32 // as long as the front's capacity, if there are references
	table        *table   // nil while a small front is enough
	bucketCount  int      // the number of buckets
	nearestPivot int64    // the nearest bucket's pivot, or 0 if there is no bucket
	inboxCount   int      // the keys in the inbox

	refs    refs
	hasRefs bool // keys have references; if not, all of those are 0
	touches bool // the values are small enough to load early
	Path    vector.Path
}

// New returns an empty Engine, for values of the given size.
func New(valueBytes int) (e Engine) {
	e.refs.spare = noRef
	e.hasRefs = valueBytes > 0
	e.touches = e.hasRefs && prefetch.Worthwhile(valueBytes)
	e.Path = vector.Best()
	return e
}

// Emptied returns a new, empty Engine for the same values and path as e.
func (e *Engine) Emptied() (c Engine) {
	c.refs.spare = noRef
	c.hasRefs = e.hasRefs
	c.touches = e.touches
	c.Path = e.Path
	return c
}

// Push adds a key and its value. It compiles into its caller.
func Push[V any](e *Engine, values *Values[V], key int64, v V) {
	inline.Inner(func() {
		var ref uint32
		if e.hasRefs {
			ref = e.issue()
			if !has(*values, ref) {
				reserve(values, int(ref)+1)
			}
			*At(*values, ref) = v
		}
		if !e.post(key, ref) {
			e.place(key, ref)
		}
		e.Guard.Change()
		e.Len++
	})
}

// post adds key to the inbox, if it belongs there and there is room.
func (e *hotEngine[_]) post(key int64, ref uint32) bool {
	i := uint(e.inboxCount)
	if key < e.nearestPivot || i >= inboxLen || e.bucketCount == 0 {
		return false
	}
	e.table.inbox[i], e.table.inboxRefs[i] = key, ref
	e.inboxCount++
	return true
}

// place adds a key that post could not take.
func (e *Engine) place(key int64, ref uint32) {
	switch n := len(e.front); {
	case 0 < n && n < cap(e.front) && key < e.front[n-1]: // the new least key
		e.front = append(e.front, key)
		if e.hasRefs {
			e.frontRefs[n] = ref
		}
		return
	case e.bucketCount > 0 && key >= e.nearestPivot:
		e.deliver()
	case n == cap(e.front), n > farInFront && e.bucketCount == 0 && key >= e.front[n-farInFront]:
		e.makeRoom()
	}
	if !e.post(key, ref) {
		e.pushFront(key, ref)
	}
}

// insert is Push for a key that has its reference already, as Sorted needs.
func (e *Engine) insert(key int64, ref uint32) {
	if !e.post(key, ref) {
		e.place(key, ref)
	}
	e.Guard.Change()
	e.Len++
}

// Pop removes the least key, which must exist, and returns it with its value. It compiles into its
// caller.
func Pop[V any](e *Engine, values Values[V]) (key int64, v V) {
	inline.Inner(func() {
		key = e.First()
		if e.hasRefs {
			ref := e.firstRef()
			place := At(values, ref)
			v = *place
			*place = *new(V)
			e.vacate(ref)
		}
		if e.drop() {
			e.refill()
			if e.touches {
				touch(e, values)
			}
		}
	})
	return key, v
}

// Peek returns the least key, which must exist, and its value.
func Peek[V any](e *Engine, values Values[V]) (key int64, v V) {
	if e.hasRefs {
		v = *At(values, e.firstRef())
	}
	return e.First(), v
}

// First returns the least key, which must exist.
func (e *hotEngine[_]) First() int64 { return e.front[len(e.front)-1] }

// firstRef returns the reference of the least key, which must have one.
func (e *hotEngine[_]) firstRef() uint32 { return e.frontRefs[len(e.front)-1] }

// drop removes the least key, and reports whether [Engine.refill] must follow.
func (e *hotEngine[_]) drop() bool {
	e.Guard.Change()
	e.Len--
	e.front = e.front[:len(e.front)-1]
	return len(e.front) == 0
}

// peek returns the least key and its reference.
func (e *Engine) peek() (key int64, ref uint32) {
	if e.hasRefs {
		ref = e.firstRef()
	}
	return e.First(), ref
}
