package heaps_test

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/heaps/heaps"
)

var floats = rapid.Map(rapid.IntRange(-200, 200), floatKey)

func TestSmallestAndLargestMatchASort(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		vs := rapid.SliceOfN(floats, rapid.IntRange(0, 300).Draw(t, "least length"), 400).Draw(t, "values")
		k, seq := rapid.IntRange(-1, 310).Draw(t, "k"), slices.Values(vs)
		want, kept := slices.Sorted(seq), min(max(k, 0), len(vs))
		requireSame(t, want[:kept], heaps.Smallest(seq, k))
		requireSame(t, want[:kept], heaps.SmallestFunc(seq, k, cmp.Compare))
		slices.Reverse(want)
		requireSame(t, want[:kept], heaps.Largest(seq, k))
		requireSame(t, want[:kept], heaps.LargestFunc(seq, k, cmp.Compare))
	})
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

func TestMergeMatchesAStableSort(t *testing.T) {
	type tagged struct {
		key   float64
		input int
	}
	byKey := func(a, b tagged) int { return cmp.Compare(a.key, b.key) }
	rapid.Check(t, func(t *rapid.T) {
		var plain []iter.Seq[float64]
		var withTags []iter.Seq[tagged]
		var want []tagged
		for input, keys := range rapid.SliceOfN(rapid.SliceOf(floats), 0, 200).Draw(t, "inputs") {
			slices.Sort(keys)
			start := len(want)
			for _, key := range keys {
				want = append(want, tagged{key, input})
			}
			plain, withTags = append(plain, slices.Values(keys)), append(withTags, slices.Values(slices.Clone(want[start:])))
		}
		slices.SortStableFunc(want, byKey)
		require.True(t, slices.EqualFunc(want, slices.Collect(heaps.MergeFunc(byKey, withTags...)), func(w, got tagged) bool {
			return byKey(w, got) == 0 && w.input == got.input
		}))
		// The bits tell 0 from -0, and so show which input won a tie.
		require.True(t, slices.EqualFunc(want, slices.Collect(heaps.Merge(plain...)), func(w tagged, got float64) bool {
			return math.Float64bits(w.key) == math.Float64bits(got)
		}))
	})
}

// A countingInput yields 0, 1, 2, ... for ever.
type countingInput struct{ read, running int }

func (c *countingInput) values(yield func(int) bool) {
	c.running++
	defer func() { c.running-- }()
	for v := 0; ; v++ {
		if c.read++; !yield(v) {
			return
		}
	}
}

func TestMergeIsLazyAndStopsItsInputs(t *testing.T) {
	var inputs countingInput
	merged := heaps.Merge(inputs.values, inputs.values)
	require.Zero(t, inputs.read)
	for range 2 { // it can run again
		inputs.read = 0
		assert.Equal(t, []int{0, 0, 1}, firstOf(merged, 3))
		assert.Equal(t, countingInput{read: 4}, inputs)
	}

	broken := func(func(int) bool) { panic("input") }
	assert.PanicsWithValue(t, "input", func() { firstOf(heaps.Merge(inputs.values, broken), 1) })
	assert.PanicsWithValue(t, "comparator", func() {
		firstOf(heaps.MergeFunc(func(int, int) int { panic("comparator") }, inputs.values, inputs.values), 1)
	})
	assert.Zero(t, inputs.running)
}

func TestMergeOfUnsortedInputsLosesNothing(t *testing.T) {
	vs := scrambled(100)
	assert.ElementsMatch(t, vs, slices.Collect(heaps.Merge(slices.Values(vs[:40]), slices.Values(vs[40:]))))
}
