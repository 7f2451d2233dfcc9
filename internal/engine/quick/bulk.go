package quick

import (
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/sizing"
)

// A Walk yields keys and their references, and stops at a change to the Engine. It reads a shallow
// copy of the Engine, so it goes on if Shrink puts a clone in its place.
type Walk func(e *Engine, yield visitor)

// A visitor is given a key and its reference. Its result says whether to go on, or for Delete,
// whether the key matches.
type visitor = func(key int64, ref uint32) bool

// A bucketWalk yields the keys of one bucket, and reports whether to go on.
type bucketWalk func(e *Engine, bucket int, yield visitor) bool

// All is a Walk in any order.
func (e *Engine) All(yield visitor) { e.walk(yield, (*Engine).allIn) }

// Sorted is a Walk in order. It sorts each bucket that it reaches, lazily, in an
// Engine of its own.
func (e *Engine) Sorted(yield visitor) {
	sorter := e.Emptied()
	e.walk(yield, func(e *Engine, bucket int, yield visitor) bool {
		e.allIn(bucket, func(key int64, ref uint32) bool {
			sorter.insert(key, ref)
			return true
		})
		for sorter.Len > 0 {
			if !yield(sorter.peek()) {
				return false
			}
			if sorter.drop() {
				sorter.refill()
			}
		}
		return true
	})
}

// walk is visit for a loop that may change the Engine, and so end.
func (e *Engine) walk(yield visitor, inBucket bucketWalk) {
	changes := e.Guard.Changes()
	e.visit(inBucket, func(key int64, ref uint32) bool { return yield(key, ref) && e.Guard.Changes() == changes })
}

// visit yields the front in order, and then has inBucket yield each bucket, from the nearest.
func (e *Engine) visit(inBucket bucketWalk, yield visitor) {
	start := *e
	for ; len(start.front) > 0; start.front = start.front[:len(start.front)-1] {
		if !yield(start.peek()) {
			return
		}
	}
	for i := start.bucketCount - 1; i >= 0 && inBucket(&start, i, yield); {
		i--
	}
}

// allIn yields the keys of a bucket, and then those on their way there.
func (e *Engine) allIn(bucket int, yield visitor) bool {
	for at := e.table.buckets[bucket].head; at != nil; at = at.next {
		for i := range at.Len {
			if !yield(at.entry(i)) {
				return false
			}
		}
	}
	return e.postedTo(bucket, yield)
}

// Delete removes the keys that match, and counts them. Nothing moves until del has
// seen them all. It then tells left each reference that falls vacant.
func (e *Engine) Delete(del visitor, left func(ref uint32)) int {
	var marked marks.Set
	changes, i := e.Guard.Changes(), 0
	e.visit((*Engine).allIn, func(key int64, ref uint32) bool {
		picked := del(key, ref)
		e.Guard.RequireUnchanged(changes, guard.Predicate)
		i++
		if picked {
			marked.Add(i-1, e.Len)
		}
		return true
	})
	if marked != nil {
		e.Guard.Change()
		e.remove(marked, left)
	}
	return marked.Count()
}

// remove takes out the marked keys, which are numbered in the order of All.
func (e *Engine) remove(marked marks.Set, left func(ref uint32)) {
	keep := func(number int, ref uint32) bool {
		if !marked.Has(number) {
			return true
		}
		e.Len--
		if e.hasRefs {
			left(ref)
			e.vacate(ref)
		}
		return false
	}
	e.deliver()
	front := e.front
	e.front = front[:0]
	for i, key := range front {
		var ref uint32
		if e.hasRefs {
			ref = e.frontRefs[i]
			e.frontRefs[len(e.front)] = ref
		}
		if keep(len(front)-1-i, ref) {
			e.front = append(e.front, key)
		}
	}
	number := len(front)
	for i := e.bucketCount - 1; i >= 0; i-- {
		t, b := e.table, &e.table.buckets[i]
		at := b.head
		b.start(t.acquire())
		for at != nil {
			for j := range at.Len {
				if key, ref := at.entry(j); keep(number, ref) {
					t.add(b, key, ref)
				}
				number++
			}
			next := at.next
			t.release(at, at)
			at = next
		}
	}
	e.refill()
}

// Clear removes every key, and keeps the storage.
func (e *Engine) Clear() {
	if e.Len == 0 {
		return
	}
	e.Guard.Change()
	for e.bucketCount > 0 {
		e.dropBucket()
	}
	e.front = e.front[:0]
	e.inboxCount = 0
	e.Len = 0
	e.refill()
}

// Grow makes room for n more keys, in any pattern. n is not 0.
func (e *Engine) Grow(operation string, n int) {
	sizing.CheckCount(operation, e.Len, n, MaxLen)
	if e.table == nil && e.Len+n > farInFront { // or a long life would add the table later
		e.addTable()
	}
	if e.table != nil {
		e.table.reserve(e.mostBlocks(e.Len + n))
	} else if cap(e.front) == 0 {
		e.growFront()
	}
}

// mostBlocks bounds the blocks in use while there are up to n keys.
func (e *Engine) mostBlocks(n int) int {
	buckets, chains := max(e.bucketCount, mostBuckets(n)), min(n/leastFill, maxBuckets)
	// In the middle of a partition, the blocks that it has written are less full than those it has
	// read.
	keys := n/(leastFill-vector.Step) + buckets + chains + 1 + min(chains, 1)
	if !e.hasRefs {
		return keys
	}
	// A vacant reference takes less room than the key that has left it.
	return keys + max(0, int(e.refs.issued)-n)/vector.BlockLen + 1 + min(max(n, int(e.refs.issued))/vector.BlockLen, 2)
}
