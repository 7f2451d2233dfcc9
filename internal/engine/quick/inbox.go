package quick

import (
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// inboxLen is among the thresholds in internal/suite/helper_variants_test.go.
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

// search is [vector.Path.Count] as a binary search, which is faster where there are no vectors. All
// the keys take each step together, and with no branch. The step stands for:
//
//	if the pivot is greater than the key {
//		count += step
//	}
func (t *table) search(n, bucketCount int) {
	counts := t.counts[:n]
	clear(counts)
	for step := int64(1) << sift.Log2(bucketCount-1); step > 0; step /= 2 {
		for j, count := range counts {
			pivot := t.pivots[uint(count+step-1)%maxBuckets]
			counts[j] = count + step&-int64(order.Bit(pivot > t.inbox[j]))
		}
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
