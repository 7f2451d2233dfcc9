// Package indexed is a 4-ary heap whose entries can be found again. Each value
// has a slot, which stays put while its priority moves:
//
//	Slots  by slot: the value, and a tag that its owner chose
//	at     by slot: the position in the heap; for a vacant slot, the next vacant one
//	heap   by position: a priority and its slot
//
// A sift therefore moves no value, and the engine is compiled once for each type
// of priority. Under a comparator, every operation makes all its comparisons before
// its first write.
package indexed

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// An engine keeps the priorities in order.
type engine[P any] interface {
	// place fills the hole at position from with a slot and its priority, and leaves
	// n entries: one more than now, as many, or one less.
	place(from, n int, slot int32, p P)
	// promote gives p to the entry at a position, if p precedes its priority.
	promote(position int, p P) bool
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

// arity is the number of children. With four, three entries in four are leaves and
// most changes move nothing. On BenchmarkIndexed that is half as fast again as two.
const arity = 4

// nearEntries is how far a search goes with no branch. Further down, loads miss the
// cache, and a predicted branch starts the next one early.
const nearEntries = 1 << 12

func parent(position int) int     { return (position - 1) >> 2 }
func firstChild(position int) int { return arity*position + 1 }

// layout is the [array.Layout] of the heap.
type layout struct{ array.BinaryLayout }

func (layout) Arity() int { return arity }

func (layout) Successors(_, n, i int, to []int) []int {
	for child := firstChild(i); child < min(firstChild(i+1), n); child++ {
		to = append(to, child)
	}
	return to
}

// shift moves one entry.
func shift[P any](items []sift.Entry[int32, P], at []int32, from, to int) {
	e := items[from]
	items[to], at[e.Value] = e, int32(to)
}

// moveHole moves a hole to an ancestor or a descendant, and shifts the entries between.
func moveHole[P any](items []sift.Entry[int32, P], at []int32, from, to int) {
	for ; from > to; from = parent(from) {
		shift(items, at, parent(from), from)
	}
	for e := items[to]; to > from; {
		to = parent(to)
		at[e.Value] = int32(to)
		e, items[to] = items[to], e
	}
}
