package topk

import (
	"math"
	"math/bits"
	"slices"

	"github.com/heaps/heaps/internal/pieces"
)

// Pivots are chosen by position, so this is compiled once.

// A ranking reports whether the item at i has a priority that leaves strictly before that at j.
type ranking func(i, j int) bool

// precedes breaks a tie by position, as a partition does.
func (before ranking) precedes(i, j int) bool {
	if i < j {
		return !before(j, i)
	}
	return before(i, j)
}

// likelyPivot returns the position of an item whose rank among n should be near aim. It
// takes about √n samples, one from anywhere in each stretch, so no period hides from it.
func likelyPivot(n, aim int, before ranking) int {
	const golden = 0x9e3779b97f4a7c15
	var space [smallLen]int
	samples := space[:min(int(math.Sqrt(float64(n))), len(space))]
	stretch := n / len(samples)
	for i := range samples {
		offset, _ := bits.Mul64(uint64(i+n)*golden, uint64(stretch))
		samples[i] = i*stretch + int(offset)
	}
	return before.nth(samples, min(aim/stretch, len(samples)-1))
}

// surePivot returns the position of an item with about 3n/10 or more on either side.
func surePivot(n int, before ranking) int {
	var space [smallLen]int
	positions := pieces.Grow(space[:0], n)
	for i := range n {
		positions = append(positions, i)
	}
	return before.medianOfMedians(positions)
}

// medianOfMedians is that of Blum, Floyd, Pratt, Rivest and Tarjan. It permutes positions.
func (before ranking) medianOfMedians(positions []int) int {
	medians := 0
	for start := 0; start < len(positions); start, medians = start+5, medians+1 {
		group := positions[start:min(start+5, len(positions))]
		before.sort(group)
		positions[medians], group[len(group)/2] = group[len(group)/2], positions[medians]
	}
	return before.nth(positions[:medians], medians/2)
}

// nth returns the position with the given rank, in O(n) at worst. It permutes positions.
func (before ranking) nth(positions []int, rank int) int {
	for len(positions) > shortRun {
		pivot, below, last := before.medianOfMedians(positions), 0, len(positions)-1
		positions[slices.Index(positions, pivot)], positions[last] = positions[last], pivot
		for i, p := range positions[:last] {
			if before.precedes(p, pivot) {
				positions[i], positions[below] = positions[below], p
				below++
			}
		}
		switch {
		case rank == below:
			return pivot
		case rank < below:
			positions = positions[:below]
		default:
			positions, rank = positions[below:last], rank-below-1
		}
	}
	before.sort(positions)
	return positions[rank]
}

func (before ranking) sort(few []int) {
	for next := range few {
		for i := next; i > 0 && before.precedes(few[i], few[i-1]); i-- {
			few[i], few[i-1] = few[i-1], few[i]
		}
	}
}
