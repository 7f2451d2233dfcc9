package quick

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/heaps/heaps/internal/engine/quick/vector"
)

// maxBuckets is enough for sizes that double from one bucket to the next.
const maxBuckets = 32

// mostBuckets returns how many buckets a queue of n keys may have before it joins two. Each takes
// at least one block, so a small queue has few.
func mostBuckets(n int) int { return min(max(n/16, 3), maxBuckets) }

// A table is the storage of an Engine that has outgrown a small front.
type table struct {
	pool
	buckets   [maxBuckets]bucket // the farthest first
	pivots    [maxBuckets]int64  // MinInt64 where there is no bucket, so that no key is less
	front     [frontLen]int64
	frontRefs [frontLen]uint32
	inbox     [inboxLen]int64
	inboxRefs [inboxLen]uint32
	counts    [vector.PieceLen]int64
	random    rand.PCG
}

func newTable(hasRefs bool) *table {
	t := &table{pool: pool{hasRefs: hasRefs}}
	t.random.Seed(rand.Uint64(), rand.Uint64())
	for i := range t.pivots {
		t.pivots[i] = math.MinInt64
	}
	return t
}

// addBucket adds an empty nearest bucket. The caller sets its pivot.
func (e *Engine) addBucket() {
	if e.bucketCount >= mostBuckets(e.Len) {
		e.join()
	}
	e.table.buckets[e.bucketCount].start(e.table.acquire())
	e.bucketCount++
}

func (e *Engine) dropBucket() {
	e.bucketCount--
	t, b := e.table, &e.table.buckets[e.bucketCount]
	t.release(b.head, b.tail)
	t.pivots[e.bucketCount] = math.MinInt64
}

// join makes one bucket of two neighbours, neither of which is the nearest. It picks the pair that
// is smallest in proportion to all the keys that are nearer. The pops that reach the pair then pay
// for splitting it again.
func (e *Engine) join() {
	t := e.table
	far, size, nearer := 0, math.Inf(1), 1.0
	passed := float64(frontLen)
	for i := e.bucketCount - 3; i >= 0; i-- {
		passed += float64(t.buckets[i+2].len())
		if n := float64(t.buckets[i].len() + t.buckets[i+1].len()); n*nearer < size*passed {
			far, size, nearer = i, n, passed
		}
	}
	t.concat(&t.buckets[far+1], &t.buckets[far])
	copy(t.buckets[far:], t.buckets[far+1:])
	copy(t.pivots[far:], t.pivots[far+1:])
	e.bucketCount--
	t.pivots[e.bucketCount] = math.MinInt64
}

// split partitions the nearest bucket around one of its keys, and the lesser keys become a new
// nearest bucket. If the key is the bucket's own pivot there are no lesser ones, and the equal keys
// do instead.
func (e *Engine) split() {
	t := e.table
	floor, pivot := t.pivots[e.bucketCount-1], t.sample(&t.buckets[e.bucketCount-1])
	if floor == math.MaxInt64 || e.bucketCount > 1 && floor == t.pivots[e.bucketCount-2] {
		t.buckets[e.bucketCount-1].uniform = true
		return
	}
	e.addBucket()
	high, low := &t.buckets[e.bucketCount-2], &t.buckets[e.bucketCount-1]
	low.uniform = pivot == floor
	if low.uniform {
		pivot++
	}
	t.pivots[e.bucketCount-2] = pivot
	t.pivots[e.bucketCount-1] = floor
	t.moved += int64(high.len())

	// The first block is partitioned in place, and the others are freed as they are read.
	first := high.head
	in, next := first.Block, first.next
	high.start(first)
	for from, reading := 0, first; ; {
		ahead := &in
		if next != nil {
			ahead = &next.Block
		}
		from = e.Path.Partition(&in, ahead, from, pivot, &low.tail.Block, &high.tail.Block)
		switch {
		case from == in.Len:
			if reading != first {
				t.release(reading, reading)
			}
			if next == nil {
				return
			}
			reading = next
			in = next.Block
			from = 0
			next = next.next
		case low.tail.HasRoom():
			t.extend(high)
		default:
			t.extend(low)
		}
	}
}

// sample returns the median of a random key from each third of b, which has keys.
func (t *table) sample(b *bucket) int64 {
	var keys [3]int64
	n, random := uint64(b.len()), t.random.Uint64()
	at, passed := b.head, 0
	for third := range uint64(len(keys)) {
		where, _ := bits.Mul64(third*(math.MaxUint64/3)+random/3, n)
		for int(where)-passed >= at.Len {
			at, passed = at.next, passed+at.Len
		}
		keys[third] = at.Keys[uint8(int(where)-passed)]
		random = bits.RotateLeft64(random, 21)
	}
	return max(min(keys[0], keys[1]), min(max(keys[0], keys[1]), keys[2]))
}
