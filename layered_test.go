package heaps_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestComparisonsOnThePapersWorkload(t *testing.T) {
	for _, c := range []struct {
		depth           int
		perPush, perPop float64
	}{{2, 6, 60}, {3, 12, 100}, {4, 12, 100}} {
		t.Run(fmt.Sprint("M=", c.depth), func(t *testing.T) {
			t.Parallel()
			m := metered(c.depth)
			growth := workload.Growth[int]{Heap: m}
			growth.To(1 << 12)
			small := m.Pushes.Mean()
			growth.To(1 << 20)
			t.Logf("per push: %.1f to 2^12, %.1f to 2^20; per pop: %.1f", small, m.Pushes.Mean(), m.Pops.Mean())
			assert.LessOrEqual(t, m.Pushes.Mean(), c.perPush)
			assert.LessOrEqual(t, m.Pops.Mean(), c.perPop)
			assert.Less(t, m.Pushes.Mean()-small, 3.0, "a push's cost should stay nearly flat")
		})
	}
}

func TestAPresizedHeapTakesLittleMoreThanItsElements(t *testing.T) {
	const n = 1 << 20
	before := workload.LiveBytes()
	h := heaps.NewLayered[int](heaps.WithCapacity(n), heaps.WithMaxFirst())
	workload.Paper[int](n).Run(h)
	assert.InEpsilon(t, n*heaptest.IntBytes, workload.LiveBytes()-before, 0.01)
	assert.Positive(t, h.Len())
}

func TestArityFollowsThePapersFormula(t *testing.T) {
	// k = 2^round((log n)^((M-1)/M)), and at least 64.
	for depth, want := range map[int]map[int]int{
		1: {10: 2, 17: 2},
		2: {10: 64, 17: 64},
		3: {10: 64, 16: 64, 17: 128},
		4: {12: 64, 13: 128, 14: 128, 15: 256, 17: 256},
		9: {8: 64, 9: 128, 10: 256, 13: 1024},
	} {
		h := heaps.NewLayered[int](heaps.WithDepth(depth))
		require.Equal(t, depth, h.Depth())
		for logN := range 18 {
			for h.Len() < 1<<logN {
				h.Push(h.Len())
			}
			if k, listed := want[logN]; listed {
				assert.Equal(t, k, h.Arity(), "M=%d, n=2^%d", depth, logN)
			}
		}
	}
}

func TestArityFallsAtAQuarterOfTheSizeAtWhichItRose(t *testing.T) {
	h := heaps.NewLayered[int](heaps.WithDepth(4))
	heaptest.PushEach(h, heaptest.Scrambled(1<<13)...)
	for h.Len() > 1<<11 {
		require.Equal(t, 128, h.Arity(), "at size %d", h.Len())
		h.Pop()
	}
	require.Equal(t, 64, h.Arity())
	require.NoError(t, heaptest.CheckLayered(h))
}

func TestAPinnedArityStays(t *testing.T) {
	for _, k := range []int{2, 32, 1 << 16} {
		for depth := 2; depth <= 4; depth++ {
			h := heaps.NewLayered[int](heaps.WithDepth(depth), heaps.WithArity(k))
			keys := heaptest.Scrambled(max(1<<13, 3*k+5))
			heaptest.PushEach(h, keys...)
			require.Equal(t, k, h.Arity())
			require.NoError(t, heaptest.CheckLayered(h))
			for want := range 100 {
				got, _ := h.Pop()
				require.Equal(t, want, got)
			}
		}
	}
}

func TestAHugeDepthCostsNoMoreThanADeepOne(t *testing.T) {
	comparisons := func(depth int) int {
		m := metered(depth)
		workload.Paper[int](5000).Run(m)
		return m.Comparisons
	}
	assert.Equal(t, comparisons(100), comparisons(math.MaxInt))
	assert.Equal(t, math.MaxInt, heaps.NewLayered[int](heaps.WithDepth(math.MaxInt)).Depth())
}

// metered returns an empty max-first heap that counts its comparisons.
func metered(depth int) *heaptest.Meter[*heaps.Layered[int]] {
	m := new(heaptest.Meter[*heaps.Layered[int]])
	m.Heap = heaps.NewLayeredFunc(m.Compare, heaps.WithDepth(depth), heaps.WithMaxFirst())
	return m
}
