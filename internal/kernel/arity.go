package kernel

import (
	"math"
	"math/bits"
)

const (
	// MinArity is the floor under the paper's formula for the outer k.
	// BenchmarkArity chose it; see docs/benchmarks.md.
	MinArity = 64
	// MaxArity is the greatest k: a claim has 16 bits.
	MaxArity = 1 << 16

	// maxDepth is beyond the deepest M that changes any k. From there on, the
	// formula rounds to k = N for every N up to MaxArity.
	maxDepth = 128
)

// paperShift returns log2 of the paper's k = 2^((log N)^((M-1)/M)), rounded.
func paperShift(logN uint, depth int) uint {
	m := float64(depth)
	return uint(math.Round(math.Pow(float64(logN), (m-1)/m)))
}

// outerShift returns log2 of k for a whole heap of n entries.
func outerShift(n, depth int) uint {
	return min(max(paperShift(log2(n), depth), log2(MinArity)), log2(MaxArity))
}

// layerShifts returns log2 of k for each layer, from the outer one inward. A
// group is a heap of depth M-1 and size k, so the formula recurses on k. A
// layer that would be one single group changes nothing, and is left out.
func layerShifts(outer uint, depth int) []uint {
	shifts := []uint{outer}
	for m := depth - 1; m >= 2; m-- {
		size := shifts[len(shifts)-1]
		if shift := paperShift(size, m); shift < size {
			shifts = append(shifts, shift)
		}
	}
	return shifts
}

// log2 rounds down, and is 0 for 0.
func log2(n int) uint { return uint(bits.Len(uint(n|1))) - 1 }

// The groups of a layer are numbered in array order from the root group, 0.
// Group g has the k children g*k+1 to g*k+k, and a claim is a number below k.

// childGroup returns the group named by a claim in the group that starts at
// slot start.
func childGroup(start int, claim uint16) int { return start + 1 + int(claim) }

// parentGroup is the inverse of childGroup.
func parentGroup(group int, shift uint) (start int, claim uint16) {
	start = groupStart(group-1, shift)
	return start, uint16(group - 1 - start)
}

// groupStart returns the first slot of the group that holds slot.
func groupStart(slot int, shift uint) int { return slot >> shift << shift }

// innerSlots counts the slots of the groups that have a child, in a heap of n
// slots.
func innerSlots(n int, shift uint) int {
	if n <= 1<<shift {
		return 0
	}
	start, _ := parentGroup((n-1)>>shift, shift)
	return start + 1<<shift
}

// extendClaims lengthens claims to n. Each new slot claims the child with its
// own number, so the same filling serves for the inverse.
func extendClaims(claims []uint16, n int, shift uint) []uint16 {
	for slot := len(claims); slot < n; slot++ {
		claims = append(claims, uint16(slot-groupStart(slot, shift)))
	}
	return claims
}
