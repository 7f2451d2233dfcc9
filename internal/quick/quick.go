// Package quick is a quickheap (Navarro and Paredes, 2010) of int64 keys, laid out as
// SimdQuickHeap is (Breitling, Groot Koerkamp and Williams, arXiv 2604.25681).
//
//	pivots         40            17        9
//	buckets   [52 40 97 61]  [23 17 31]  [12 9]    front  [7 4 2]
//	               0             1         2               best last
//
// Invariants:
//   - The front is sorted, and is empty only if the queue is.
//   - No key of a bucket is less than its pivot, and no key nearer the front is greater.
//   - Equal keys lie in the order of their arrival: from the front's best end, then
//     through each bucket from the nearest, head to tail.
//
// So the order of pops depends on neither the pivots nor the processor.
//
// A key may have a reference, which is the place of its value in [Values]. Only
// that and the conversions in keys.go have a type parameter.
package quick

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/vector"
)

// An Engine is a queue of keys, least first. The zero Engine is empty.
type Engine struct {
	Guard guard.Guard
	Len   int

	front     []int64
	frontRefs []uint32 // as long as the front's capacity, if there are references
	table     *table   // nil while a small front is enough
	depth     int      // the number of buckets
	limit     int64    // the nearest bucket's pivot

	refs    refs
	hasRefs bool
	Path    vector.Path
}

// New returns an empty Engine, whose keys have references or not.
func New(hasRefs bool) Engine {
	return Engine{refs: refs{spare: noRef}, hasRefs: hasRefs, Path: vector.Default}
}

// HasRefs reports whether keys have references. If not, all of them are 0.
func (e *Engine) HasRefs() bool { return e.hasRefs }

// Push adds key, and returns its reference: a vacant one, or else the next unused.
func (e *Engine) Push(key int64) (ref uint32) {
	if e.hasRefs {
		if ref = e.refs.spare; ref == noRef {
			ref = e.takeRef()
		}
		e.refs.spare = noRef
	}
	e.insert(key, ref)
	return ref
}

func (e *Engine) insert(key int64, ref uint32) {
	e.Guard.Commit(false, 0)
	e.Len++
	if e.depth == 0 || key < e.limit {
		e.pushFront(key, ref)
		return
	}
	// Count the pivots beyond key, with no branch.
	t := e.table
	p := &t.pivots
	i := 8 * (order.Bit(p[7] > key) + order.Bit(p[15] > key) + order.Bit(p[23] > key))
	i += 4 * order.Bit(p[(i+3)%maxBuckets] > key)
	i += order.Bit(p[i%maxBuckets] > key) + order.Bit(p[(i+1)%maxBuckets] > key) + order.Bit(p[(i+2)%maxBuckets] > key)
	t.add(&t.buckets[i%maxBuckets], key, ref)
}

// Peek returns the least key, which must exist.
func (e *Engine) Peek() (key int64, ref uint32) {
	best := len(e.front) - 1
	if e.hasRefs {
		ref = e.frontRefs[best]
	}
	return e.front[best], ref
}

// Pop removes the least key, which must exist, and reports whether the front has been
// filled anew. The reference is then vacant.
func (e *Engine) Pop() (key int64, ref uint32, refilled bool) {
	e.Guard.Commit(false, 0)
	key, ref = e.Peek()
	e.Len--
	e.front = e.front[:len(e.front)-1]
	if e.hasRefs {
		e.vacate(ref)
	}
	if len(e.front) == 0 && e.depth > 0 {
		e.refill()
		refilled = true
	}
	return key, ref, refilled
}

// Upcoming returns the references of the front, of an Engine that has them.
func (e *Engine) Upcoming() []uint32 { return e.frontRefs[:len(e.front)] }
