// Package adopter is a program on old dependencies. CI adds heaps.go to it, and
// checks that it still compiles and that no version has moved.
package adopter

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/exp/slices"
)

// Later versions of SortFunc want a comparator that returns an int.
func TestSortWithALess(t *testing.T) {
	vs := []int{2, 1}
	slices.SortFunc(vs, func(a, b int) bool { return a < b })
	assert.Equal(t, []int{1, 2}, vs)
}
