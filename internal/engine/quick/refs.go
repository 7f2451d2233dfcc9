package quick

import (
	"fmt"
	"math"
	"math/bits"

	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/sizing"
)

// MaxLen is the most keys that can have references.
const MaxLen = min(math.MaxUint32, sizing.MaxLen)

// noRef is never issued.
const noRef = math.MaxUint32

// fewRefs is at least smallFront, since the stack of vacant references needs a table. It is
// among the thresholds in internal/suite/helper_variants_test.go.
const fewRefs = 256

// refs keeps track of the references that are vacant. The latest is kept apart, for the push that
// often follows a pop. The others wait in a stack of blocks that keys have left, so they take no
// memory of their own. A small queue has no block to spare, and uses bits.
type refs struct {
	spare  uint32               // the latest vacant reference, or noRef
	issued uint32               // every reference below this is held or vacant
	few    [fewRefs / 64]uint64 // a bit for each that fell vacant while only few had been issued
	stack  *block
}

// issue returns a vacant reference, or else the next unused.
func (e *hotEngine[_]) issue() (ref uint32) {
	ref = e.refs.spare
	e.refs.spare = noRef
	if ref == noRef {
		ref = e.refs.take(e.table)
	}
	return
}

// vacate takes back a reference.
func (e *hotEngine[_]) vacate(ref uint32) {
	if e.refs.spare != noRef {
		e.refs.stackSpare(e.table)
	}
	e.refs.spare = ref
}

func (r *refs) stackSpare(t *table) {
	if r.issued <= fewRefs {
		r.few[r.spare/64] |= 1 << (r.spare % 64)
		return
	}
	if r.stack == nil || r.stack.Len == vector.BlockLen {
		top := t.acquire()
		r.stack, top.next = top, r.stack
	}
	r.stack.Refs[uint8(r.stack.Len)] = r.spare
	r.stack.Len++
}

func (r *refs) take(t *table) uint32 {
	if top := r.stack; top != nil && top.Len == 0 && top.next != nil {
		r.stack = top.next
		t.release(top, top)
	}
	if top := r.stack; top != nil && top.Len > 0 {
		top.Len--
		return top.Refs[uint8(top.Len)]
	}
	for i := range r.few {
		if word := r.few[i]; word != 0 {
			r.few[i] &= word - 1
			return uint32(64*i + bits.TrailingZeros64(word))
		}
	}
	if r.issued == MaxLen {
		panic(fmt.Sprintf("heaps: the queue is full: it holds at most %d values", uint32(MaxLen)))
	}
	r.issued++
	return r.issued - 1
}

// resetRefs makes every reference unused.
func (e *Engine) resetRefs() {
	for top := e.refs.stack; top != nil; top = e.refs.stack {
		e.refs.stack = top.next
		e.table.release(top, top)
	}
	e.refs = refs{spare: noRef}
}

// heldRefs gives use the references of all the keys, some at a time. e must have references.
func (e *Engine) heldRefs(use func(refs []uint32)) {
	use(e.frontRefs[:len(e.front)])
	if e.table == nil {
		return
	}
	use(e.table.inboxRefs[:e.inboxCount])
	for _, b := range e.table.buckets[:e.bucketCount] {
		for at := b.head; at != nil; at = at.next {
			use(at.Refs[:at.Len])
		}
	}
}
