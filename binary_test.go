package heaps_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestABinaryPushCostsMoreAsTheHeapGrows(t *testing.T) {
	m := metered(1) // a binary heap
	growth := workload.Growth[int]{Heap: m}
	growth.To(1 << 12)
	small := m.Pushes.Mean()
	growth.To(1 << 20)
	t.Logf("per push: %.1f to 2^12, %.1f to 2^20; per pop: %.1f", small, m.Pushes.Mean(), m.Pops.Mean())
	assert.InDelta(t, 8, m.Pushes.Mean()-small, 0.5, "one more comparison for each doubling")
}

// A few elements this large already count as beyond the cache.
func TestElementsLargerThanACacheLine(t *testing.T) {
	const n = 400
	q := heaps.NewQueue[[4096]byte, int]()
	for _, key := range heaptest.Scrambled(n) {
		q.Push([4096]byte{4095: byte(key)}, key)
	}
	for want := range n {
		value, got, _ := q.Pop()
		require.Equal(t, []int{want, want % 256}, []int{got, int(value[4095])})
	}
}
