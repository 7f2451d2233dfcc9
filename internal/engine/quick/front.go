package quick

import (
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/order"
)

// These are among the thresholds in internal/suite/helper_variants_test.go.
const (
	// firstFront is the capacity of the first front. Until there is a table, it doubles.
	firstFront = 24
	// A table and its first blocks take 16 KiB. A queue goes without them until it would repay
	// that: until it holds smallFront keys, or has made shortLife pushes and pops.
	//
	// smallFront could be up to 256. A spill must fit four fifths of the keys in a block, and leave
	// room in the table's front.
	smallFront, shortLife = 192, 512
	// farInFront is how many keys a push may shift to reach its place in the front. While there is
	// no bucket, a push that would shift more spills the front, which makes one.
	farInFront = 16
	// frontLen is the capacity of the front once there is a table.
	frontLen = 2 * vector.PieceLen
)

// pushFront inserts key into the front, to leave after any equal keys. There must be room.
func (e *Engine) pushFront(key int64, ref uint32) {
	i := len(e.front)
	e.front = e.front[:i+1]
	front := e.front
	if e.hasRefs {
		refs := e.frontRefs[:len(front)]
		for ; i > 0 && front[i-1] <= key; i-- {
			front[i], refs[i] = front[i-1], refs[i-1]
		}
		refs[i] = ref
	} else {
		for ; i > 0 && front[i-1] <= key; i-- {
			front[i] = front[i-1]
		}
	}
	front[i] = key
}

// makeRoom comes before a push onto a front that is full, or in which the key lies far.
func (e *Engine) makeRoom() {
	switch n := len(e.front); {
	case e.table != nil:
		e.spill()
	case n >= smallFront || n > farInFront && e.Guard.Changes() >= shortLife:
		e.addTable()
	case n == cap(e.front):
		e.growFront()
	}
}

func (e *Engine) growFront() {
	n := max(firstFront, 2*cap(e.front))
	e.moveFront(0, make([]int64, n), make([]uint32, n*order.Bit(e.hasRefs)))
}

// addTable moves the keys to a new table. Grow may call it from within a walk, so it leaves the old
// front as it was, and All yields the keys in the same order as before.
func (e *Engine) addTable() {
	e.table = newTable(e.hasRefs)
	if len(e.front) >= frontLen {
		e.spill()
	} else {
		e.moveFront(0, e.table.front[:], e.table.frontRefs[:])
	}
}

// moveFront makes a front of the present one's keys from an index on, in the given storage.
func (e *Engine) moveFront(from int, keys []int64, refs []uint32) {
	if e.hasRefs {
		copy(refs, e.frontRefs[from:len(e.front)])
		e.frontRefs = refs
	}
	length := copy(keys, e.front[from:])
	e.front = keys[:length]
}

// spill moves all but the least fifth of the front to the nearest bucket. It makes a new bucket for
// them if that one is large, or might hold a later arrival of one of the same keys. A uniform
// bucket is never given any, because the front then starts with its key.
func (e *Engine) spill() {
	e.deliver()
	t, n := e.table, len(e.front)*4/5
	if e.bucketCount == 0 || e.front[0] == e.nearestPivot || t.buckets[e.bucketCount-1].len() > vector.BlockLen-n {
		e.addBucket()
	}
	b := &t.buckets[e.bucketCount-1]
	to := b.tail
	keys := to.Keys[to.Len:][:n]
	for i, key := range e.front[:n] {
		keys[n-1-i] = key
	}
	if e.hasRefs {
		refs := to.Refs[to.Len:][:n]
		for i, ref := range e.frontRefs[:n] {
			refs[n-1-i] = ref
		}
	}
	e.moveFront(n, t.front[:], t.frontRefs[:])
	to.Len += n
	t.pivots[e.bucketCount-1] = keys[0]
	e.nearestPivot = keys[0]
}

// refill fills an empty front, unless the buckets are empty too. Then e is as good as new.
func (e *Engine) refill() {
	e.deliver()
	t := e.table
	for len(e.front) == 0 && e.bucketCount > 0 {
		switch b := &t.buckets[e.bucketCount-1]; {
		case b.uniform && b.len() > 0:
			e.serve(b)
		case b.head == b.tail && b.len() <= vector.PieceLen:
			e.sort(&b.head.Block)
			e.dropBucket()
		default:
			e.split()
		}
	}
	e.nearestPivot = 0
	if e.bucketCount > 0 {
		e.nearestPivot = t.pivots[e.bucketCount-1]
	}
	if e.Len == 0 {
		e.resetRefs()
	}
}

// sort makes the front from a small block, by counting. A key's index in the front is the number of
// greater keys. Equal keys take the indexes from there on, the latest arrival first.
func (e *Engine) sort(b *vector.Block) {
	t, n := e.table, b.Len
	if n == 0 {
		return
	}
	keys := (*[vector.PieceLen]int64)(b.Keys[:])
	e.Path.Count(keys, keys, &t.counts, n, n)
	var taken [vector.PieceLen]uint8
	for i := len(keys[:n]) - 1; i >= 0; i-- {
		first := uint(t.counts[i]) % vector.PieceLen
		place := (first + uint(taken[first])) % frontLen
		taken[first]++
		t.front[place] = keys[i]
		if b.Refs != nil {
			t.frontRefs[place] = b.Refs[i]
		}
	}
	e.front = e.front[:n]
}

// serve makes the front from the earliest keys of a uniform bucket, which need no sorting.
func (e *Engine) serve(b *bucket) {
	t, head := e.table, b.head
	n := min(head.Len, frontLen/2)
	e.front = t.front[:copy(t.front[:], head.Keys[:n])]
	if e.hasRefs {
		for i, ref := range head.Refs[:n] {
			t.frontRefs[n-1-i] = ref
		}
		copy(head.Refs[:], head.Refs[n:head.Len])
	}
	head.Len -= n
	if head != b.tail {
		b.sealed -= n
		if head.Len == 0 {
			b.head = head.next
			b.blocks--
			t.release(head, head)
		}
		if b.sparse() {
			t.pack(b)
		}
	}
}
