package layered

import "github.com/heaps/heaps/internal/pieces"

// The arithmetic of a k-ary tree of groups, which package depth2 shares. k is 1<<shift.

const (
	// MinArity is the floor under the paper's formula for the outer k.
	// BenchmarkArity chose it; see docs/paper.md. It is among the thresholds in
	// internal/suite/helper_variants_test.go, and so are the first sizes at which k changes.
	MinArity = 64
	// MaxArity is the greatest k: a claim has 16 bits.
	MaxArity = 1 << 16
)

// InnerSlots counts the slots of the groups that have a child, in a heap of n slots.
func InnerSlots(n int, shift uint) int {
	if n <= 1<<shift {
		return 0
	}
	lastGroup := (n - 1) >> shift
	return ((lastGroup-1)>>shift + 1) << shift
}

// Extend lengthens a slice that has an element for each slot, to n. A new slot starts by claiming
// the child with its own number, and newElement turns that number into the slot's element.
func Extend[R any](slots []R, n int, shift uint, newElement func(own uint16) R) []R {
	for slot := len(slots); slot < n; slot++ {
		slots = pieces.Append(slots, newElement(uint16(slot&(1<<shift-1))))
	}
	return slots
}
