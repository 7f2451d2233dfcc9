// Package indexed is a binary heap whose entries can be found again. Each value
// has a slot, which stays put while its priority moves:
//
//	Slots  by slot: the value, and a tag that its owner chose
//	at     by slot: the position in the heap; for a vacant slot, the next vacant one
//	heap   by position: a priority and its slot
//
// A sift therefore moves no value, and the engine is compiled once for each type
// of priority. Every operation makes all its comparisons before its first write.
package indexed

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// An engine keeps the priorities in order.
type engine[P any] interface {
	// put gives p to the slot whose entry is at position from, or to a new entry if
	// from is the length.
	put(slot int32, from int, p P)
	// take removes the entry at position from.
	take(from int) sift.Entry[int32, P]
	// empty returns a new heap in the same order.
	empty() (heap[P], records)
}

// A heap is an engine and a view of its entries.
type heap[P any] struct {
	engine engine[P]
	items  *[]sift.Entry[int32, P]
}

// records are the parts of an engine that have no type parameter.
type records struct {
	Core *array.Core
	at   *[]int32
}

// move fills the hole at position from. It puts e at position to, an ancestor or
// a descendant, and shifts the entries between.
func move[P any](items []sift.Entry[int32, P], at []int32, from, to int, e sift.Entry[int32, P]) {
	for ; from > to; from = sift.Parent(from) {
		above := items[sift.Parent(from)]
		items[from], at[above.Value] = above, int32(from)
	}
	for ; to > from; to = sift.Parent(to) {
		at[e.Value] = int32(to)
		e, items[to] = items[to], e
	}
	items[to], at[e.Value] = e, int32(to)
}
