// Package marks is how DeleteFunc remembers the entries that its predicate picks, so that none need
// move until the predicate has seen them all.
package marks

import (
	"math/bits"
	"slices"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// A Set is the positions of some entries. An empty Set is nil.
type Set []uint64

// Add marks entry i of n.
func (m *Set) Add(i, n int) { m.addWord(i/64, 1<<(i%64), n) }

func (m *Set) addWord(index int, word uint64, n int) {
	if *m == nil {
		*m = make(Set, n/64+1)
	}
	(*m)[index] |= word
}

// Has reports whether entry i is marked.
func (m Set) Has(i int) bool { return m != nil && m[uint(i)/64]>>(uint(i)%64)&1 != 0 }

// HasAny reports whether any of the n entries from start is marked. n is a power of two, and start
// is a multiple of it.
func (m Set) HasAny(start, n int) bool {
	if n < 64 {
		return m[start/64]>>(start%64)&(1<<n-1) != 0
	}
	return slices.ContainsFunc(m[start/64:min((start+n)/64, len(m))], func(word uint64) bool { return word != 0 })
}

// Count returns the number of marks.
func (m Set) Count() (n int) {
	for _, word := range m {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the marked entries in order.
func (m Set) All(yield func(int) bool) {
	for index, word := range m {
		for ; word != 0; word &= word - 1 {
			if !yield(index*64 + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}

// Pick marks those of the entries from start to end that match, out of n in all. It panics if
// match changes the heap. It compiles into its caller, so that the user's predicate is the only
// call for each entry.
func Pick[F ~func(int) bool](m *Set, g *guard.Guard, start, end, n int, match F) {
	inline.Inner(func() {
		changes := g.Changes()
		for i := uint(start); i < uint(end); {
			index, word := i/64, uint64(0)
			for stop := min(i|63+1, uint(end)); i < stop; i++ {
				word |= uint64(order.Bit(match(int(i)))) << (i % 64)
				g.RequireUnchanged(changes, guard.Predicate)
			}
			if word != 0 {
				m.addWord(int(index), word, n)
			}
		}
	})
}
