package binary

import (
	"github.com/heaps/heaps/internal/array"
)

// The bounds on a sorted array. On BenchmarkHold sorting is a tenth faster at
// maxSorted, and beyond it soon makes more comparisons than a heap does. maxSorted is among the
// thresholds in internal/suite/helper_variants_test.go.
const (
	maxSorted      = 16
	maxSortedBytes = 1 << 10
)

// A State is what is known about the array, beyond its being a heap. It is an
// [array.Layout].
type State struct {
	array.BinaryLayout
	sorted bool  // always true of an empty array
	second uint8 // the child of the root that leaves first, or 0 if unknown
	limit  uint8 // the most entries that are kept sorted
}

// Forget drops all that s knows. Call it when other code has reordered the array.
func (s *State) Forget() {
	s.sorted = false
	s.second = 0
}

// Init readies the State of an empty array, for entries of the given size.
func (s *State) Init(entrySize int) {
	s.sorted = true
	s.limit = uint8(min(maxSorted, maxSortedBytes/entrySize))
}
