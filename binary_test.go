package heaps_test

import (
	"cmp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestABinaryPushCostsMoreAsTheHeapGrows(t *testing.T) {
	m := new(heaptest.Meter[*heaps.Binary[int]])
	m.Heap = heaps.NewBinaryFunc(m.Compare, heaps.WithMaxFirst())
	growth := workload.Growth[int]{Heap: m}
	growth.To(1 << 12)
	small := m.Pushes.Mean()
	growth.To(1 << 20)
	t.Logf("per push: %.1f to 2^12, %.1f to 2^20; per pop: %.1f", small, m.Pushes.Mean(), m.Pops.Mean())
	assert.InDelta(t, 8, m.Pushes.Mean()-small, 0.5, "one more comparison for each doubling")
}

// Beyond the cache, Replace has a sift of its own, and prefetches the paths of later sifts.
func TestReplaceOnALargeBinaryHeap(t *testing.T) {
	const n = 300_000
	for sign, opts := range map[int][]heaps.Option{1: nil, -1: {heaps.WithMaxFirst()}} {
		for _, h := range []*heaps.Binary[int]{
			heaps.NewBinary[int](opts...),
			heaps.NewBinaryFunc(cmp.Compare[int], opts...),
			heaps.NewBinaryBy(func(v int) int { return v }, opts...),
		} {
			keys := heaptest.Scrambled(n)
			for i := range keys {
				keys[i] *= sign
			}
			h.PushAll(keys...)
			for want := range 1000 {
				got, _ := h.Replace(sign * 2 * n)
				require.Equal(t, sign*want, got)
			}
			require.NoError(t, heaptest.CheckBinary(h))
		}
	}
}
