package heaps_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
)

func TestMinMaxHasNoFirst(t *testing.T) {
	requireMisuse(t, "MinMax cannot honour WithMaxFirst", func() { heaps.NewMinMax[int, int](heaps.WithMaxFirst()) })
	requireMisuse(t, "MinMax cannot honour WithMaxFirst", func() { heaps.NewMinMaxFunc[int](cmp.Compare[int], heaps.WithMaxFirst()) })
}

func TestEverySmallMinMaxGivesBothEndsWithTheirValues(t *testing.T) {
	const n = 7
	for keys := range permutations(ascending(n)) {
		filled := heaps.NewMinMax[int, int]()
		for _, key := range keys {
			filled.Push(-key, key)
		}
		for ends := range 1 << (n - 3) { // a bit for each pop
			q, want := filled.Clone(), ascending(n)
			for ; len(want) > 0; ends >>= 1 {
				pop, next, rest := q.PopMin, want[0], want[1:]
				if ends&1 != 0 {
					pop, next, rest = q.PopMax, want[len(want)-1], want[:len(want)-1]
				}
				if v, p, _ := pop(); v != -next || p != next {
					require.Failf(t, "wrong pop", "pushed %v: got %d, %d, want priority %d", keys, v, p, next)
				}
				want = rest
			}
		}
	}
}

func minMaxes(opts ...heaps.Option) []*heaps.MinMax[int, int] {
	return []*heaps.MinMax[int, int]{heaps.NewMinMax[int, int](opts...), heaps.NewMinMaxFunc[int](comparator[int](lessOr1), opts...)}
}

func TestAStableBoundedQueueServesInTurnAndEvictsTheNewest(t *testing.T) {
	for _, q := range minMaxes(heaps.WithStableTies()) {
		q.PushAll(slices.All(make([]int, 8)))
		for job := range 1000 {
			evicted, _ := q.PushPopMax(-1, 0)
			served, _, _ := q.PopMin()
			require.Equal(t, []int{-1, job}, []int{evicted, served})
			q.Push(job+8, 0)
		}
		require.Equal(t, []int{1007, 1006, 1005, 1004, 1003, 1002, 1001, 1000}, values(q.DrainMax()))
	}
}

func TestPushPopOnATieInAMinMax(t *testing.T) {
	const old, newcomer = 1, 2
	for fromMin, opts := range map[int][]heaps.Option{newcomer: nil, old: {heaps.WithStableTies()}} {
		for _, q := range minMaxes(opts...) {
			q.Push(old, 5)
			high, _ := q.PushPopMax(newcomer, 5)
			low, _ := q.PushPopMin(newcomer, 5)
			require.Equal(t, []int{newcomer, fromMin}, []int{high, low})
		}
	}
}

func TestPushPopInAMinMaxIsOneSiftOrOneComparison(t *testing.T) {
	const logN = 10
	forEach(t, []shape{{typ: "MinMax"}, {typ: "MinMax", stable: true}}, func(t *testing.T, s shape) {
		m := newMeter(s)
		pushEach(m, scrambled(1<<logN)...)
		h := m.heap.(minMax[int])
		m.comparisons = 0
		h.PushPopMax(0, 1<<logN)
		h.PushPopMin(0, -1)
		require.Equal(t, 2, m.comparisons)
		for _, p := range scrambled(100) {
			h.PushPopMax(0, 9*p)
		}
		require.Less(t, m.comparisons, 100*(logN+4))
	})
}

func TestEverySmallBatchMakesAMinMax(t *testing.T) {
	for n := range 8 {
		for keys := range permutations(ascending(n)) {
			q := heaps.NewMinMax[int, int]()
			if q.PushAll(slices.All(keys)); q.Check() != nil {
				require.NoError(t, q.Check(), keys)
			}
		}
	}
}

func TestPushAllOnAMinMaxKeepsWhatABadSequenceYielded(t *testing.T) {
	for _, q := range slices.Concat(minMaxes(), minMaxes(heaps.WithStableTies())) {
		requireMisuse(t, "sequence of PushAll changed the queue", func() {
			q.PushAll(func(yield func(int, int) bool) { yield(3, 3); yield(2, 2); q.Push(1, 1) })
		})
		q.PushAll(q.All())
		require.NoError(t, q.Check())
		require.Equal(t, []int{1, 1, 2, 2, 3, 3}, values(q.DrainMin()))
	}
}
