package quick

import (
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/order"
)

const inboxLen = vector.PieceLen

// deliver moves each key of the inbox to its bucket. The bucket's number is the count of the pivots
// that are greater than the key, and vector instructions can count that for many keys at once.
func (e *Engine) deliver() {
	t, n := e.table, e.inboxCount
	e.inboxCount = 0
	if n == 0 {
		return
	}
	if e.Path == vector.Go {
		t.search(n, e.bucketCount)
	} else {
		e.Path.Count(&t.inbox, &t.pivots, &t.counts, n, e.bucketCount)
	}
	for i := range t.inbox[:n] {
		b := &t.buckets[uint(t.counts[i])%maxBuckets]
		if b.tail.Len == vector.BlockLen {
			t.extend(b)
		}
		b.tail.add(t.inbox[i], t.inboxRefs[i])
	}
}

// search is [vector.Path.Count] as a binary search, which is faster where there are no vectors. It
// takes no branch on the keys. Each "i += step * order.Bit(greater)" stands for:
//
//	if greater {
//		i += step
//	}
func (t *table) search(n, bucketCount int) {
	p := &t.pivots
	for j, key := range t.inbox[:n] {
		i := 0
		if bucketCount > 16 {
			i = 16 * order.Bit(p[15] > key)
		}
		if bucketCount > 8 {
			i += 8 * order.Bit(p[i&16|7] > key)
		}
		i += 4 * order.Bit(p[i&24|3] > key)
		i += 2 * order.Bit(p[i&28|1] > key)
		t.counts[j] = int64(i + order.Bit(p[i&30] > key))
	}
}

// postedTo yields the keys of the inbox that belong in bucket i.
func (e *Engine) postedTo(i int, yield visitor) bool {
	t := e.table
	for j, key := range t.inbox[:e.inboxCount] {
		belongs := key >= t.pivots[i] && (i == 0 || key < t.pivots[i-1])
		if belongs && !yield(key, t.inboxRefs[j]) {
			return false
		}
	}
	return true
}
