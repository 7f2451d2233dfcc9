package quick

import (
	"math"
	"reflect"
	"slices"

	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/sizing"
)

// Check returns a broken invariant of e and its values, if any.
func Check[V any](e *Engine, vs Values[V]) error {
	var c invariant.Checker
	c.Require((len(e.front) == 0) == (e.Len == 0), "the front is empty, and the queue is not")
	c.Require(e.Len > 0 || e.bucketCount == 0 && e.refs == refs{spare: noRef}, "buckets or references have outlived their keys")
	c.Require(e.bucketCount > 0 || e.nearestPivot == 0 && e.inboxCount == 0, "a pivot or the inbox has outlived the buckets")
	held, n := make([]bool, e.refs.issued), 0
	use := func(ref uint32) {
		if e.hasRefs && c.Require(ref < e.refs.issued && !held[ref], "a reference is used twice, or was not issued") {
			held[ref] = true
		}
	}
	for _, ref := range e.All {
		use(ref)
		n++
	}
	c.Require(n == e.Len, "Len is wrong")
	blocks, hasPointers := e.checkOrder(&c), sizing.HasPointers(reflect.TypeFor[V]())
	vacant := func(ref uint32) {
		use(ref)
		c.Require(!hasPointers || reflect.ValueOf(At(vs, ref)).Elem().IsZero(), "a vacant place holds a value")
	}
	if e.hasRefs && e.refs.spare != noRef {
		vacant(e.refs.spare)
	}
	for ref := range marks.Set(e.refs.few[:]).All {
		vacant(uint32(ref))
	}
	for b := e.refs.stack; b != nil; b, blocks = b.next, blocks+1 {
		for _, ref := range b.Refs[:b.Len] {
			vacant(ref)
		}
	}
	c.Require(!slices.Contains(held, false), "a reference is neither held nor vacant")
	if t := e.table; t != nil {
		for b := t.free; b != nil; b = b.next {
			blocks++
		}
		c.Require(blocks == t.made, "a block is lost, or in two chains")
	}
	return c.Err
}

// checkOrder checks the keys against the pivots, and counts the buckets' blocks.
func (e *Engine) checkOrder(c *invariant.Checker) (blocks int) {
	greatest := int64(math.MinInt64)
	for _, key := range slices.Backward(e.front) {
		c.Require(key >= greatest, "the front is not sorted")
		greatest = key
	}
	for i := e.bucketCount - 1; i >= 0; i-- {
		b, pivot := &e.table.buckets[i], e.table.pivots[i]
		n, earlier := 0, blocks
		c.Require(pivot >= greatest, "a pivot is less than a nearer key or pivot")
		c.Require(i < e.bucketCount-1 || !b.uniform || len(e.front) > 0 && e.front[0] == pivot, "the front lacks the key of a uniform bucket beside it")
		c.Require(i < e.bucketCount-1 || pivot == e.nearestPivot, "the limit is not the nearest pivot")
		greatest = pivot
		for at := b.head; at != nil; at, blocks = at.next, blocks+1 {
			c.Require((at.next == nil) == (at == b.tail), "a chain does not end at its tail")
			for _, key := range at.Keys[:at.Len] {
				c.Require(key == pivot || key > pivot && !b.uniform, "a key does not belong under its pivot")
				greatest, n = max(greatest, key), n+1
			}
		}
		c.Require(n == b.len() && blocks-earlier == b.blocks, "a bucket's length is wrong")
		c.Require(b.blocks == 1 || n >= 240 && (b.blocks-2)*240 <= n, "a bucket has too many partly full blocks")
	}
	for i := e.bucketCount; i < maxBuckets && e.table != nil; i++ {
		c.Require(e.table.pivots[i] == math.MinInt64, "a pivot has no bucket")
	}
	return blocks
}
