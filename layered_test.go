package heaps_test

import (
	"cmp"
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/heaptest"
)

// A meter counts the comparisons that a heap makes in pushes and in pops.
type meter struct {
	sign            int // -1 reverses the order
	heap            heaptest.Heap[int]
	comparisons     int
	pushing, popped tally
}

type tally struct{ comparisons, ops int }

func (c tally) mean() float64 { return float64(c.comparisons) / float64(c.ops) }

func newMeter(s shape, opts ...heaps.Option) *meter {
	m := &meter{sign: 1}
	m.heap = newFunc(s, func(a, b int) int {
		m.comparisons++
		return m.sign * cmp.Compare(a, b)
	}, opts...)
	return m
}

func (m *meter) Push(v int) {
	before := m.comparisons
	m.heap.Push(v)
	m.pushing = tally{m.pushing.comparisons + m.comparisons - before, m.pushing.ops + 1}
}

func (m *meter) Pop() (int, bool) {
	before := m.comparisons
	v, ok := m.heap.Pop()
	m.popped = tally{m.popped.comparisons + m.comparisons - before, m.popped.ops + 1}
	return v, ok
}

func TestComparisonsOnThePapersWorkload(t *testing.T) {
	for _, c := range []struct {
		depth           int
		perPush, perPop float64
	}{{2, 6, 60}, {3, 12, 100}, {4, 12, 100}} {
		t.Run(fmt.Sprint("M=", c.depth), func(t *testing.T) {
			t.Parallel()
			m := newMeter(shape{typ: "Layered", depth: c.depth}, heaps.WithMaxFirst())
			growth := workload.Growth[int]{Heap: m}
			growth.To(1 << 12)
			small := m.pushing.mean()
			growth.To(1 << 20)
			t.Logf("per push: %.1f to 2^12, %.1f to 2^20; per pop: %.1f", small, m.pushing.mean(), m.popped.mean())
			assert.LessOrEqual(t, m.pushing.mean(), c.perPush)
			assert.LessOrEqual(t, m.popped.mean(), c.perPop)
			assert.Less(t, m.pushing.mean()-small, 3.0, "a push's cost should stay nearly flat")
		})
	}
}

func TestAPresizedHeapTakesLittleMoreThanItsElements(t *testing.T) {
	const n = 1 << 20
	before := workload.LiveBytes()
	h := heaps.NewLayered[int](heaps.WithCapacity(n), heaps.WithMaxFirst())
	workload.Paper[int](n).Run(h)
	assert.InEpsilon(t, n*intBytes, workload.LiveBytes()-before, 0.01)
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
	pushEach(h, scrambled(1<<13)...)
	for h.Len() > 1<<11 {
		require.Equal(t, 128, h.Arity(), "at size %d", h.Len())
		h.Pop()
	}
	require.Equal(t, 64, h.Arity())
	require.NoError(t, h.Check())
}

func TestAPinnedArityStays(t *testing.T) {
	for _, k := range []int{2, 32, 1 << 16} {
		for depth := 2; depth <= 4; depth++ {
			h := heaps.NewLayered[int](heaps.WithDepth(depth), heaps.WithArity(k))
			keys := scrambled(max(1<<13, 3*k+5))
			pushEach(h, keys...)
			require.Equal(t, k, h.Arity())
			require.NoError(t, h.Check())
			for want := range 100 {
				got, _ := h.Pop()
				require.Equal(t, want, got)
			}
		}
	}
}

func TestAHugeDepthCostsNoMoreThanADeepOne(t *testing.T) {
	comparisons := func(depth int) int {
		m := newMeter(shape{typ: "Layered", depth: depth}, heaps.WithMaxFirst())
		workload.Paper[int](5000).Run(m)
		return m.comparisons
	}
	assert.Equal(t, comparisons(100), comparisons(math.MaxInt))
	assert.Equal(t, math.MaxInt, heaps.NewLayered[int](heaps.WithDepth(math.MaxInt)).Depth())
}

func TestPresortedPushesTakeFewComparisonsInEitherDirection(t *testing.T) {
	const n = 50_000
	for _, s := range []shape{{typ: "Layered"}, {typ: "Layered", arity: 64}, {typ: "Queue"}, {typ: "Queue", stable: true}} {
		for _, v := range []variant[int]{{shape: s}, {shape: s.reversed()}} {
			for _, name := range []string{"ascending", "descending"} {
				m := newMeter(v.shape)
				pushEach(m, patterns[name](n)...)
				assert.Less(t, m.pushing.mean(), 2.2, "%v, %s", v, name)
				requireDrains(t, m.heap, v.sorted(ascending(n)))
			}
		}
	}
}
