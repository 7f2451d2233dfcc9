package quick

import "github.com/heaps/heaps/internal/engine/quick/vector"

// A block is part of a chain: a bucket, or the list of free blocks.
type block struct {
	vector.Block
	next *block
}

// A bucket is a chain of at least one block. Any of them may be partly full, but it
// is never [bucket.sparse].
type bucket struct {
	head, tail *block
	sealed     int // the number of keys in all its blocks but the tail
	blocks     int
	uniform    bool // its pivot is the only key that it holds or can be given
}

func (b *bucket) len() int { return b.sealed + b.tail.Len }

// leastFill is the fewest keys that the blocks of a bucket may hold on average. A partition leaves
// at least 249 in each.
const leastFill = vector.BlockLen - 2*vector.Step

// sparse reports whether b has too many blocks for its keys. A short chain may have one block more
// than leastFill allows, and a long chain two.
func (b *bucket) sparse() bool {
	full := b.len() / leastFill
	return b.blocks > full+1+min(full, 1)
}

// start makes b an empty bucket on the storage of first.
func (b *bucket) start(first *block) {
	first.Len = 0
	first.next = nil
	*b = bucket{head: first, tail: first, blocks: 1}
}

// A pool has the free blocks. It allocates a few at a time and never copies one, so growing never
// needs the old and the new storage at once.
type pool struct {
	free    *block
	made    int
	hasRefs bool
	moved   int64 // the keys that partitions and packing have read, for tests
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
			links[i].Keys = &keys[i]
			if p.hasRefs {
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
		p.reserve(p.made + min(1+p.made/4, mostAtOnce))
	}
	b := p.free
	p.free = b.next
	b.next = nil
	b.Len = 0
	return b
}

// release frees a chain.
func (p *pool) release(head, tail *block) {
	tail.next = p.free
	p.free = head
}

// extend gives b a new tail.
func (p *pool) extend(b *bucket) {
	b.sealed += b.tail.Len
	b.tail.next = p.acquire()
	b.tail = b.tail.next
	b.blocks++
}

// add appends a key to b.
func (p *pool) add(b *bucket, key int64, ref uint32) {
	if b.tail.Len == vector.BlockLen {
		p.extend(b)
	}
	b.tail.add(key, ref)
}

func (b *block) add(key int64, ref uint32) {
	b.Keys[uint8(b.Len)] = key
	if b.Refs != nil {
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

// concat appends all of rest to b. That wastes at most one block, so it takes amortised O(1): a
// chain of n keys is packed at most once in about n/7000 calls.
func (p *pool) concat(b, rest *bucket) {
	b.sealed += b.tail.Len + rest.sealed
	b.tail.next = rest.head
	b.tail = rest.tail
	b.blocks += rest.blocks
	b.uniform = false
	if b.sparse() {
		p.pack(b)
	}
}

// pack moves the keys of b toward its head, in order, and frees the blocks left over.
func (p *pool) pack(b *bucket) {
	to := b.head
	p.moved += int64(b.len())
	b.sealed = 0
	b.blocks = 1
	for from := to.next; from != nil; from = from.next {
		for taken, n := 0, from.Len; taken < n; {
			if to.Len == vector.BlockLen {
				b.sealed += to.Len
				b.blocks++
				to = to.next
				to.Len = 0
			}
			moved := copy(to.Keys[to.Len:], from.Keys[taken:n])
			if p.hasRefs {
				copy(to.Refs[to.Len:], from.Refs[taken:n])
			}
			to.Len += moved
			taken += moved
		}
	}
	if to != b.tail {
		p.release(to.next, b.tail)
		b.tail = to
		to.next = nil
	}
}
