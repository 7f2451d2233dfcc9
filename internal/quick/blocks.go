package quick

import "github.com/heaps/heaps/internal/vector"

// A block is a link in a chain.
type block struct {
	vector.Block
	next *block
}

// A bucket is a chain of at least one block. Any of them may be partly full.
type bucket struct {
	head, tail *block
	sealed     int  // the keys before the tail
	uniform    bool // its pivot is the only key that it holds or can be given
}

func (b *bucket) len() int { return b.sealed + b.tail.Len }

// start makes b an empty bucket on the storage of first.
func (b *bucket) start(first *block) {
	first.Len, first.next = 0, nil
	b.head, b.tail, b.sealed, b.uniform = first, first, 0, false
}

// A pool has the blocks that are free. It allocates a few at a time and never moves
// one, so memory has no peak beyond its use.
type pool struct {
	free    *block
	made    int
	hasRefs bool
}

// mostAtOnce bounds the blocks of one allocation.
const mostAtOnce = 64

// reserve ensures that so many blocks have been made.
func (p *pool) reserve(blocks int) {
	for p.made < blocks {
		links := make([]block, min(blocks-p.made, mostAtOnce))
		keys := make([][vector.BlockLen]int64, len(links))
		var refs [][vector.BlockLen]uint32
		if p.hasRefs {
			refs = make([][vector.BlockLen]uint32, len(links))
		}
		for i := len(links) - 1; i >= 0; i-- {
			if links[i].Keys = &keys[i]; p.hasRefs {
				links[i].Refs = &refs[i]
			}
			p.release(&links[i], &links[i])
		}
		p.made += len(links)
	}
}

// acquire returns an empty block.
func (p *pool) acquire() *block {
	if p.free == nil {
		p.reserve(p.made + min(2+p.made/4, mostAtOnce))
	}
	b := p.free
	p.free, b.next, b.Len = b.next, nil, 0
	return b
}

// release frees a chain.
func (p *pool) release(head, tail *block) { tail.next, p.free = p.free, head }

// extend gives b a new tail.
func (p *pool) extend(b *bucket) {
	b.sealed += b.tail.Len
	b.tail.next = p.acquire()
	b.tail = b.tail.next
}

// add appends a key to b.
func (p *pool) add(b *bucket, key int64, ref uint32) {
	if b.tail.Len == vector.BlockLen {
		p.extend(b)
	}
	b.tail.add(key, ref)
}

func (b *block) add(key int64, ref uint32) {
	if b.Keys[uint8(b.Len)] = key; b.Refs != nil {
		b.Refs[uint8(b.Len)] = ref
	}
	b.Len++
}

// entry returns the i-th key and its reference.
func (b *block) entry(i int) (key int64, ref uint32) {
	if b.Refs != nil {
		ref = b.Refs[i]
	}
	return b.Keys[i], ref
}

// concat appends all of rest to b, in O(1). It copies the first block of rest if
// that leaves fewer partly full.
func (p *pool) concat(b, rest *bucket) {
	first, after := rest.head, rest.len()
	if b.uniform = false; first == rest.tail || b.tail.Len+first.Len <= vector.BlockLen {
		for i := range first.Len {
			key, ref := first.entry(i)
			p.add(b, key, ref)
		}
		rest.head, after = first.next, after-first.Len
		p.release(first, first)
	}
	if rest.head != nil {
		b.sealed += b.tail.Len + after - rest.tail.Len
		b.tail.next, b.tail = rest.head, rest.tail
	}
}
