// Package classic is the swapping binary heap, on positions. It makes the calls that
// container/heap makes, in the same order, for any arguments and any answers.
//
// Its shape lets it compile into a user's own function, where less and swap are known
// and are inlined in turn. A function is inlined only if it is cheap. But a literal
// costs little whatever its body, and is inlined itself if it is called just once. So
// each long body is a literal, handed to a function that calls it. Where the compiler
// declines, this is the same code with a few more calls.
package classic

import (
	"runtime"

	"github.com/heaps/heaps/internal/order"
)

type (
	// Less reports whether the element at i must leave before the one at j.
	Less = func(i, j int) bool
	// Swap exchanges the elements at i and j.
	Swap = func(i, j int)
)

// No function is inlined within itself, so each level of nesting has its own.
func inlineStep[F ~func()](body F) { body() }
func inlineLoop[F ~func()](body F) { body() }

// Heapify orders the first n elements.
func Heapify[L ~Less](n int, less L, swap Swap) {
	inlineStep(func() {
		for i := n/2 - 1; i >= 0; i-- {
			Sink(i, n, less, swap)
		}
	})
}

// Settle moves the element at i down or up to its place among the first n.
func Settle[L ~Less](i, n int, less L, swap Swap) {
	inlineStep(func() {
		if Sink(i, n, less, swap) == i {
			Rise(i, less, swap)
		}
	})
}

// Rise moves the element at i up to its place. 0 and -1 are their own parents.
func Rise[L ~Less](i int, less L, swap Swap) {
	for parent := (i - 1) / 2; parent != i && less(i, parent); i, parent = parent, (parent-1)/2 {
		swap(parent, i)
	}
}

// cached is how many positions near the top tend to stay in cache. On BenchmarkHold
// at 2^19, 1024 is no faster, and 8192 is slower.
const cached = 2048

// Sink moves the element at i down to its place among the first n, and returns that.
//
// Which child leads is a coin toss, so in cache it is picked with no branch. Further
// down a branch is better: its guess starts the next load early.
func Sink[L ~Less](i, n int, less L, swap Swap) int {
	inlineLoop(func() {
		for child := 2*i + 1; 0 <= child && child < n; child = 2*i + 1 {
			if child+1 < n {
				if right := less(child+1, child); child < cached {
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
