package heaps_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/workload"
)

// A meter counts the comparisons that a heap makes in pushes and in pops.
type meter struct {
	heap            workload.Heap[int]
	comparisons     int
	pushing, popped tally
}

type tally struct{ comparisons, ops int }

func (c tally) mean() float64 { return float64(c.comparisons) / float64(c.ops) }

func newMeter(s shape, opts ...heaps.Option) *meter {
	m := new(meter)
	m.heap = newFunc(s, func(a, b int) int {
		m.comparisons++
		return cmp.Compare(a, b)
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

// An owner that rises without its claim leaves a correct heap, but one in which
// every push of a run must lift it again.
func TestARisingOwnerTakesItsClaimAlong(t *testing.T) {
	const k = 64
	h := heaps.NewLayered[int](heaps.WithMaxFirst())
	pushEach(h, ascending(20*k+1)...)
	// The best group is the first of the last two to be attached.
	best := h.Array().Tail/k - 2
	assert.Equal(t, best-1, int(h.Array().Claims[0]))
}

// slotsChangedPerPush grows a max-first heap to n, and then counts the slots of
// its array that each further push of a new maximum changes.
func slotsChangedPerPush(depth, n int) float64 {
	const pushes, block = 256, 1024
	h := heaps.NewLayered[int32](heaps.WithDepth(depth), heaps.WithMaxFirst(), heaps.WithCapacity(n+2*block))
	for i := range n + 1 {
		h.Push(int32(i))
	}
	now := h.Array().Items[:n+block]
	before, changed := slices.Clone(now), 0
	for i := range pushes {
		h.Push(int32(n + 1 + i))
		for start := 0; start < len(now); start += block {
			if *(*[block]heaps.Element[int32])(now[start:]) == *(*[block]heaps.Element[int32])(before[start:]) {
				continue
			}
			for slot := start; slot < start+block; slot++ {
				if before[slot] != now[slot] {
					before[slot] = now[slot]
					changed++
				}
			}
		}
	}
	return float64(changed) / pushes
}

func TestAPushMovesFewElementsAtAnySize(t *testing.T) {
	for depth := 1; depth <= 4; depth++ {
		t.Run(fmt.Sprint("M=", depth), func(t *testing.T) {
			t.Parallel()
			small, large := slotsChangedPerPush(depth, 1<<12), slotsChangedPerPush(depth, 1<<20)
			t.Logf("slots changed per push: %.1f at 2^12, %.1f at 2^20", small, large)
			if depth == 1 {
				assert.Equal(t, []float64{13, 21}, []float64{small, large}, "a binary heap moves one for each level")
			} else {
				assert.Less(t, large-small, 3.0)
			}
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

func TestEachDepthAddsALayer(t *testing.T) {
	for depth, want := range map[int][]int{3: {1024, 8}, 4: {1024, 32, 4}, 5: {1024, 64, 8, 4}} {
		h := heaps.NewLayered[int](heaps.WithDepth(depth), heaps.WithArity(1024))
		var arities []int
		for _, layer := range h.Array().Layers {
			arities = append(arities, 1<<layer.Shift)
		}
		assert.Equal(t, want, arities, "M=%d", depth)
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

func TestTheTunedPathAgreesWithTheRecursion(t *testing.T) {
	for _, k := range []int{2, 4, 16, 64} {
		opts := []heaps.Option{heaps.WithArity(k), heaps.WithMaxFirst()}
		tuned, reference := heaps.NewLayered[int](opts...), heaps.NewReference(cmp.Compare[int], opts...)
		random := seeded(k)
		for step := range 40_000 {
			if key := step/4 + random.IntN(1000); random.IntN(40_000) > step {
				tuned.Push(key)
				reference.Push(key)
				continue
			}
			want, _ := reference.Pop()
			if got, _ := tuned.Pop(); got != want {
				require.Equal(t, want, got, "k=%d, step %d", k, step)
			}
		}
		requireDrains(t, tuned, slices.Collect(reference.Drain()))
	}
}
