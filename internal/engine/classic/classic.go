// Package classic is the swapping binary heap, on positions. It makes the calls that
// container/heap makes, in the same order, for any arguments and any answers.
//
// Its functions compile into a user's own function, by the means that package inline explains.
// There less and swap are known, and are inlined in turn.
package classic

import (
	"runtime"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

type (
	// Less reports whether the element at i must leave before the one at j.
	Less = func(i, j int) bool
	// Swap exchanges the elements at i and j.
	Swap = func(i, j int)
)

// Heapify orders the first n elements.
func Heapify[L ~Less](n int, less L, swap Swap) {
	inline.Middle(func() {
		for i := n/2 - 1; i >= 0; i-- {
			SiftDown(i, n, less, swap)
		}
	})
}

// Fix moves the element at i down or up to its place among the first n.
func Fix[L ~Less](i, n int, less L, swap Swap) {
	inline.Middle(func() {
		if SiftDown(i, n, less, swap) == i {
			SiftUp(i, less, swap)
		}
	})
}

// SiftUp moves the element at i up to its place. 0 and -1 are their own parents.
func SiftUp[L ~Less](i int, less L, swap Swap) {
	for parent := (i - 1) / 2; parent != i && less(i, parent); i, parent = parent, (parent-1)/2 {
		swap(parent, i)
	}
}

// cached is how many positions near the top tend to stay in cache. On BenchmarkHold
// at 2^19, 1024 is no faster, and 8192 is slower.
const cached = 2048

// SiftDown moves the element at i down to its place among the first n, and returns that.
//
// Which child leads is a coin toss, so in cache it is picked with no branch. Further
// down a branch is better: its guess starts the next load early.
func SiftDown[L ~Less](i, n int, less L, swap Swap) int {
	inline.Inner(func() {
		for child := 2*i + 1; 0 <= child && child < n; child = 2*i + 1 {
			if child+1 < n {
				right := less(child+1, child)
				if child < cached {
					child += order.Bit(right)
				} else if right {
					child++
					runtime.KeepAlive(false) // or the compiler would remove the branch
				}
			}
			if !less(child, i) {
				break
			}
			swap(i, child)
			i = child
		}
	})
	return i
}
