package layered

// The index arithmetic of a k-ary tree of groups, mostly for package depth2. k is 1<<shift.
//
// Groups are numbered in array order from the root group, 0. Group g has the k
// children g*k+1 to g*k+k. Each slot of a group with children claims one of them,
// by a number below k.

const (
	// MinArity is the floor under the paper's formula for the outer k.
	// BenchmarkArity chose it; see docs/paper.md.
	MinArity = 64
	// MaxArity is the greatest k: a claim has 16 bits.
	MaxArity = 1 << 16
)

// Child returns the group named by a claim in the group that starts at slot start.
func Child[I ~int](start I, claim uint16) I { return start + 1 + I(claim) }

// Parent is the inverse of [Child].
func Parent(group int, shift uint) (start int, claim uint16) {
	start = Start(group-1, shift)
	return start, uint16(group - 1 - start)
}

// Start returns the first slot of the group that holds slot.
func Start(slot int, shift uint) int { return slot >> shift << shift }

// InnerSlots counts the slots of the groups that have a child, in a heap of n slots.
func InnerSlots(n int, shift uint) int {
	if n <= 1<<shift {
		return 0
	}
	start, _ := Parent((n-1)>>shift, shift)
	return start + 1<<shift
}

// ExtendClaims lengthens claims to n. Each new slot claims the child with its own
// number.
func ExtendClaims(claims []uint16, n int, shift uint) []uint16 {
	for slot := len(claims); slot < n; slot++ {
		claims = append(claims, uint16(slot-Start(slot, shift)))
	}
	return claims
}
