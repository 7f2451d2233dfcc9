// Package topk keeps the best k values of a stream. Values gather in a buffer of at least
// 2k. When that fills, a selection cuts it back to little more than k, and the worst that
// is kept becomes the bar for those that follow. So a value costs O(1) in any order of
// arrival, and only the k that are left are ever sorted.
//
// Of equal values the earlier is better. Every step keeps those in their order, so
// their positions tell which that is.
//
// An item is a value and its priority. Without a priority function, a value is its own priority.
// The result is a copy, so that it keeps neither the buffer nor any other value alive.
package topk

import (
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/sizing"
)

const (
	// smallLen is the longest buffer that is allocated at once, and has its scratch
	// space on the stack, as long as the values are no larger than smallBytes.
	smallLen, smallBytes = 512, 128
	// shortRun is the longest run that is sorted by insertion.
	shortRun = 6
	// fewItems is a range in which even the worst pivots cost little.
	fewItems = 16
)

// A buffer holds the values that may yet be among the best.
type buffer[V, P any] struct {
	items    []sift.Entry[V, P]
	scratch  []sift.Entry[V, P]
	k, limit int // it is cut at limit
	bar      P   // a newcomer must precede this, if there has been a cut
	hasBar   bool
	// refusing says that a value that arrives now is a mistake of the sequence's. That is so while
	// the user's function runs, after it has panicked, and after the end. A range loop over the
	// sequence would make the same checks, but takes one more allocation.
	refusing bool
}

func newBuffer[V, P any](k int) *buffer[V, P] {
	return &buffer[V, P]{k: k, limit: limitFor(k)}
}

// limitFor returns the length at which to cut. More room means fewer cuts, so a small
// k, for which memory is no object, has 4k. A tiny one is simply kept sorted.
func limitFor(k int) int {
	if k < shortRun {
		return k + 1
	}
	k = min(k, sizing.MaxLen)
	return max(2*k, min(4*min(k, smallLen), smallLen))
}

func (b *buffer[V, P]) checkArrival() {
	if b.refusing {
		panic("heaps: the sequence went on after its loop had panicked or ended")
	}
}

func (b *buffer[V, P]) grow() {
	n := smallLen
	if len(b.items) > 0 || !b.isSmall() {
		n = sizing.Next(len(b.items), 1, sizing.Size((*sift.Entry[V, P])(nil)))
	}
	b.items = pieces.Resized(b.items, min(n, b.limit))
}

func (b *buffer[V, P]) isSmall() bool {
	return cap(b.items) <= smallLen && sizing.Size((*sift.Entry[V, P])(nil)) <= smallBytes
}

// keep drops all but the first n values, of which the last is the worst.
func (b *buffer[V, P]) keep(n int) {
	b.items = b.items[:n]
	b.bar = b.items[n-1].Priority
	b.hasBar = true
}
