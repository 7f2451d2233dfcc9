// Package flat keeps an array as one binary heap under a comparator, for the binary
// and layered engines. Each operation finds the place first, and then writes.
//
// A small array is kept sorted, which is still a heap. A push then scans it with one
// mispredicted branch, and a pop compares nothing. A sift mispredicts at every other
// level, and that costs more than the comparisons that it saves.
package flat

// The bounds on a sorted array. With a comparator on an int, sorting wins to well
// beyond maxSorted; but past it, it makes more comparisons than a heap does.
const (
	maxSorted      = 24
	maxSortedBytes = 1 << 10
)

// A State says whether the array is sorted.
type State struct {
	Sorted bool
	limit  uint8 // the most entries that are kept sorted
}

// New returns the State of an empty array of entries of the given size.
func New(entrySize int) State {
	return State{Sorted: true, limit: uint8(min(maxSorted, maxSortedBytes/entrySize))}
}
