package quick

import "github.com/heaps/heaps/internal/vector"

const (
	smallFront = 16
	// A full front spills half of itself.
	frontLen = 2 * vector.PieceLen
	// goPieceLen is the most keys worth ranking with no vectors.
	goPieceLen = 16
)

// pushFront puts key behind those that it does not precede.
func (e *Engine) pushFront(key int64, ref uint32) {
	if len(e.front) == cap(e.front) {
		if e.makeRoom(); e.depth > 0 && key >= e.limit { // in the half that was spilled
			e.table.add(&e.table.buckets[e.depth-1], key, ref)
			return
		}
	}
	n := len(e.front)
	e.front = e.front[:n+1]
	front, refs, i := e.front, e.frontRefs, n
	for ; i > 0 && front[i-1] <= key; i-- {
		if front[i] = front[i-1]; refs != nil {
			refs[i] = refs[i-1]
		}
	}
	if front[i] = key; refs != nil {
		refs[i] = ref
	}
}

func (e *Engine) makeRoom() {
	if e.table == nil {
		e.growFront(len(e.front) + 1)
	} else {
		e.spill()
	}
}

// growFront makes room for n keys, or gives the front its full size and a table.
func (e *Engine) growFront(n int) {
	var keys []int64
	var refs []uint32
	switch {
	case e.table != nil || n <= cap(e.front):
		return
	case n > smallFront:
		e.table = newTable(e.hasRefs)
		keys, refs = e.table.front[:], e.table.frontRefs[:]
	case e.hasRefs:
		refs = make([]uint32, smallFront)
		fallthrough
	default:
		keys = make([]int64, smallFront)
	}
	if e.front = keys[:copy(keys, e.front)]; e.hasRefs {
		copy(refs, e.frontRefs)
		e.frontRefs = refs
	}
}

// spill moves the worse half of a full front to the nearest bucket, if that is small
// and has no later arrival of the same key. Otherwise it makes a new one.
func (e *Engine) spill() {
	const half = frontLen / 2
	t := e.table
	if e.depth == 0 || t.front[0] == e.limit || t.buckets[e.depth-1].len() > vector.BlockLen-half {
		e.addBucket()
	}
	b := &t.buckets[e.depth-1]
	to := b.tail
	keys := to.Keys[to.Len:][:half]
	for i := range keys {
		keys[i] = t.front[half-1-i]
	}
	if e.front = t.front[:copy(t.front[:], t.front[half:])]; e.hasRefs {
		refs := to.Refs[to.Len:][:half]
		for i := range refs {
			refs[i] = t.frontRefs[half-1-i]
		}
		copy(t.frontRefs[:], t.frontRefs[half:])
	}
	to.Len += half
	t.pivots[e.depth-1], e.limit, b.uniform = keys[0], keys[0], false
}

// refill fills an empty front, unless the buckets are empty too.
func (e *Engine) refill() {
	t, piece := e.table, vector.PieceLen
	if e.Path == vector.Go {
		piece = goPieceLen
	}
	for len(e.front) == 0 && e.depth > 0 {
		switch b := &t.buckets[e.depth-1]; {
		case b.uniform && b.len() > 0:
			e.serve(b)
		case b.head == b.tail && b.len() <= piece:
			e.sort(&b.head.Block)
			e.dropBucket()
		default:
			e.split()
		}
	}
	if e.depth > 0 {
		e.limit = t.pivots[e.depth-1]
	}
}

// sort makes the front of a small block. Equal keys have one rank, and take the
// places from there in turn.
func (e *Engine) sort(b *vector.Block) {
	t, n := e.table, b.Len
	keys := (*[vector.PieceLen]int64)(b.Keys[:])
	e.Path.Rank(keys, &t.ranks, n)
	var taken [vector.PieceLen]uint8
	for i, key := range keys[:n] {
		rank := uint(t.ranks[i]) % vector.PieceLen
		place := (uint(n-1) - rank - uint(taken[rank])) % frontLen
		taken[rank]++
		if t.front[place] = key; b.Refs != nil {
			t.frontRefs[place] = b.Refs[i]
		}
	}
	e.front = e.front[:n]
}

// serve makes the front of the first keys of a uniform bucket.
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
	if head.Len -= n; head != b.tail {
		if b.sealed -= n; head.Len == 0 {
			b.head = head.next
			t.release(head, head)
		}
	}
}
