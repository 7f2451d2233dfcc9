package layered

import (
	"math"

	"github.com/heaps/heaps/internal/sift"
)

// maxDepth is beyond the deepest M that changes any k. From there on, the formula
// rounds to k = N for every N up to the greatest k.
const maxDepth = 128

// paperShift returns log2 of the paper's k = 2^((log N)^((M-1)/M)), rounded.
func paperShift(logN uint, depth int) uint {
	m := float64(depth)
	return uint(math.Round(math.Pow(float64(logN), (m-1)/m)))
}

// outerShift returns log2 of k for a whole heap of n entries.
func outerShift(n, depth int) uint {
	return min(max(paperShift(sift.Log2(n), depth), sift.Log2(MinArity)), sift.Log2(MaxArity))
}

// appendShifts appends log2 of k for each layer, from the outer one inward. A
// group is a heap of depth M-1 and size k, so the formula recurses on k. A
// layer that would be one single group changes nothing, and is left out.
func appendShifts(shifts []uint, outer uint, depth int) []uint {
	shifts = append(shifts, outer)
	for m := depth - 1; m >= 2; m-- {
		size := shifts[len(shifts)-1]
		if shift := paperShift(size, m); shift < size {
			shifts = append(shifts, shift)
		}
	}
	return shifts
}
