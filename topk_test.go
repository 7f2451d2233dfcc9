package heaps_test

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
)

// randomFloats returns fewer than n floats, with ties, NaNs and both zeros.
func randomFloats(random *rand.Rand, n int) []float64 {
	vs := make([]float64, random.IntN(n))
	for i := range vs {
		vs[i] = floatKey(random.IntN(400) - 200)
	}
	return vs
}

func TestSmallestAndLargestMatchASort(t *testing.T) {
	for seed := range 300 {
		random := seeded(seed)
		vs := randomFloats(random, 400)
		k, seq := random.IntN(310)-1, slices.Values(vs)
		want, kept := slices.Sorted(seq), min(max(k, 0), len(vs))
		requireSame(t, want[:kept], heaps.Smallest(seq, k))
		requireSame(t, want[:kept], heaps.SmallestFunc(seq, k, cmp.Compare))
		slices.Reverse(want)
		requireSame(t, want[:kept], heaps.Largest(seq, k))
		requireSame(t, want[:kept], heaps.LargestFunc(seq, k, cmp.Compare))
	}
}

var comparatorOrders = []order{threeWay, lessOr0, lessOr1}

func TestTopKIsTheStartOfAStableSort(t *testing.T) {
	for _, o := range comparatorOrders {
		compare := comparator[int](o)
		byLength := func(a, b string) int { return compare(len(a), len(b)) }
		assert.Equal(t, []string{"a", "b"}, heaps.SmallestFunc(strings.FieldsSeq("a b"), 2, byLength))
		assert.Equal(t, []string{"c", "aa"}, heaps.SmallestFunc(strings.FieldsSeq("aa bb c"), 2, byLength))
		assert.Equal(t, []int{3}, heaps.LargestFunc(slices.Values([]int{1, 2, 3}), 1, compare))

		vs, byTens := scrambled(200), func(a, b int) int { return compare(a/10, b/10) }
		up := slices.SortedStableFunc(slices.Values(vs), func(a, b int) int { return a/10 - b/10 })
		down := slices.SortedStableFunc(slices.Values(vs), func(a, b int) int { return b/10 - a/10 })
		for k := 1; k < 210; k += 7 {
			require.Equal(t, up[:min(k, 200)], heaps.SmallestFunc(slices.Values(vs), k, byTens))
			require.Equal(t, down[:min(k, 200)], heaps.LargestFunc(slices.Values(vs), k, byTens))
		}
	}
}

func TestASequenceCannotSwallowAPanic(t *testing.T) {
	swallowing := func(yield func(int) bool) {
		defer func() { _ = recover() }()
		slices.Values([]int{3, 2, 1})(yield)
	}
	broken := func(int, int) int { panic("comparator") }
	assert.Panics(t, func() { heaps.SmallestFunc(swallowing, 1, broken) })
	assert.Panics(t, func() { heaps.LargestFunc(swallowing, 1, broken) })
}

func TestTheLargestAmongNaNs(t *testing.T) {
	nan := math.NaN()
	for vs := range permutations([]float64{1, nan, 2, nan, 0, nan}) {
		require.Equal(t, []float64{2, 1, 0}, heaps.Largest(slices.Values(vs), 3))
		require.Equal(t, []float64{2, 1, 0}, heaps.LargestFunc(slices.Values(vs), 3, cmp.Compare))
		requireSame(t, []float64{nan, nan, nan, 0}, heaps.Smallest(slices.Values(vs), 4))
	}
}

func TestSmallestTakesMemoryOnlyForWhatItKeeps(t *testing.T) {
	assert.Equal(t, []int{1, 2}, heaps.Smallest(slices.Values([]int{2, 1}), math.MaxInt))
	assert.Nil(t, heaps.Smallest(func(func(int) bool) { t.Error("the sequence ran") }, 0))

	vs := ascending(100_000)
	assert.Less(t, allocatedBytes(func() { heaps.Largest(slices.Values(vs), 10) }), uint64(len(vs)/2))
}
