package heaps_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestMinMaxHasNoFirst(t *testing.T) {
	heaptest.RequireMisuse(t, "MinMax cannot honour WithMaxFirst", func() { heaps.NewMinMax[int, int](heaps.WithMaxFirst()) })
	heaptest.RequireMisuse(t, "MinMax cannot honour WithMaxFirst", func() { heaps.NewMinMaxFunc[int](cmp.Compare[int], heaps.WithMaxFirst()) })
}

func TestEverySmallMinMaxGivesBothEndsWithTheirValues(t *testing.T) {
	const n = 7
	for keys := range heaptest.Permutations(heaptest.Ascending(n)) {
		filled := heaps.NewMinMax[int, int]()
		for _, key := range keys {
			filled.Push(-key, key)
		}
		for ends := range 1 << (n - 3) { // a bit for each pop
			q, want := filled.Clone(), heaptest.Ascending(n)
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
	return []*heaps.MinMax[int, int]{heaps.NewMinMax[int, int](opts...), heaps.NewMinMaxFunc[int](heaptest.Comparator[int](heaptest.LessOr1), opts...)}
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
		require.Equal(t, []int{1007, 1006, 1005, 1004, 1003, 1002, 1001, 1000}, heaptest.Values(q.DrainMax()))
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

func TestEverySmallBatchMakesAMinMax(t *testing.T) {
	for n := range 8 {
		for keys := range heaptest.Permutations(heaptest.Ascending(n)) {
			q := heaps.NewMinMax[int, int]()
			if q.PushAll(slices.All(keys)); heaptest.CheckMinMax(q) != nil {
				require.NoError(t, heaptest.CheckMinMax(q), keys)
			}
		}
	}
}

func TestPushAllOnAMinMaxKeepsWhatABadSequenceYielded(t *testing.T) {
	for _, q := range slices.Concat(minMaxes(), minMaxes(heaps.WithStableTies())) {
		heaptest.RequireMisuse(t, "sequence of PushAll changed the queue", func() {
			q.PushAll(func(yield func(int, int) bool) { yield(3, 3); yield(2, 2); q.Push(1, 1) })
		})
		q.PushAll(q.All())
		require.NoError(t, heaptest.CheckMinMax(q))
		require.Equal(t, []int{1, 1, 2, 2, 3, 3}, heaptest.Values(q.DrainMin()))
	}
}

func TestPushPopInAMinMaxIsOneSiftOrOneComparison(t *testing.T) {
	const logN = 10
	for _, opts := range [][]heaps.Option{nil, {heaps.WithStableTies()}} {
		comparisons := 0
		q := heaps.NewMinMaxFunc[int](func(a, b int) int {
			comparisons++
			return cmp.Compare(a, b)
		}, opts...)
		for _, p := range heaptest.Scrambled(1 << logN) {
			q.Push(0, p)
		}
		comparisons = 0
		q.PushPopMax(0, 1<<logN)
		q.PushPopMin(0, -1)
		require.Equal(t, 2, comparisons)
		for _, p := range heaptest.Scrambled(100) {
			q.PushPopMax(0, 9*p)
		}
		require.Less(t, comparisons, 100*(logN+4))
	}
}
