package suite

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
)

// A user's test may compare two structs that each hold a heap. So a heap must keep no raw address,
// as a reflect.Value does.
func TestHeapsWithTheSameHistoryAreDeeplyEqual(t *testing.T) {
	for name, build := range map[string]func() any{
		"Binary":    func() any { h := heaps.NewBinary[int](); h.Push(1); return h },
		"Layered":   func() any { h := heaps.NewLayered[int](); h.Push(1); return h },
		"Layered3":  func() any { h := heaps.NewLayered[int](heaps.WithDepth(3)); h.Push(1); return h },
		"Fibonacci": func() any { h := heaps.NewFibonacci[int](); h.Push(1); return h },
		"Queue":     func() any { q := heaps.NewQueue[int, int](); q.Push(0, 1); return q },
		"MinMax":    func() any { q := heaps.NewMinMax[int, int](); q.Push(0, 1); return q },
	} {
		one, other := build(), build()
		assert.True(t, assert.ObjectsAreEqual(one, other), name)
	}
}
