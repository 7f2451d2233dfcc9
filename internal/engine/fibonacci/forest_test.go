package fibonacci

import (
	"runtime/debug"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/order"
)

// A tree can be a single path of n nodes. Recursing down it would overflow the
// stack that this test allows.
func TestNothingRecursesDownALongPath(t *testing.T) {
	const n = 100_000
	f := NewOrdered(order.Ordered[int]{})
	f.Push(n)
	f.Push(n + 1)
	for v := n - 1; v >= 0; v-- {
		f.Push(-1)
		f.Push(v)
		spare := f.Insert(2 * n)
		f.Pop()
		f.Remove(spare)
	}
	height := 0
	for node := f.first; node != nil; node = node.child {
		height++
	}
	require.Greater(t, height, n/2)

	defer debug.SetMaxStack(debug.SetMaxStack(256 << 10))
	clone := f.Clone()
	assert.Len(t, slices.Collect(clone.All), n+2)
	assert.True(t, slices.Equal(slices.Sorted(clone.All), slices.Collect(clone.Sorted)))
	assert.Equal(t, n/2+1, clone.DeleteFunc(func(v int) bool { return v%2 == 0 }))
	f.Clear()
	assert.Zero(t, f.Len)
}
