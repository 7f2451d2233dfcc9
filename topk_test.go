package heaps_test

import (
	"cmp"
	"iter"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// randomFloats returns fewer than n floats, with ties, NaNs and both zeros.
func randomFloats(random *rand.Rand, n int) []float64 {
	vs := make([]float64, random.IntN(n))
	for i := range vs {
		vs[i] = heaptest.FloatKey(random.IntN(400) - 200)
	}
	return vs
}

func TestSmallestAndLargestMatchASort(t *testing.T) {
	for seed := range 300 {
		random := heaptest.Seeded(seed)
		vs := randomFloats(random, 400)
		k, seq := random.IntN(310)-1, slices.Values(vs)
		want, kept := slices.Sorted(seq), min(max(k, 0), len(vs))
		heaptest.RequireSame(t, want[:kept], heaps.Smallest(seq, k))
		heaptest.RequireSame(t, want[:kept], heaps.SmallestFunc(seq, k, cmp.Compare))
		slices.Reverse(want)
		heaptest.RequireSame(t, want[:kept], heaps.Largest(seq, k))
		heaptest.RequireSame(t, want[:kept], heaps.LargestFunc(seq, k, cmp.Compare))
	}
}

func TestTopKIsTheStartOfAStableSort(t *testing.T) {
	for _, o := range heaptest.ComparatorOrders {
		compare := heaptest.Comparator[int](o)
		byLength := func(a, b string) int { return compare(len(a), len(b)) }
		assert.Equal(t, []string{"a", "b"}, heaps.SmallestFunc(strings.FieldsSeq("a b"), 2, byLength))
		assert.Equal(t, []string{"c", "aa"}, heaps.SmallestFunc(strings.FieldsSeq("aa bb c"), 2, byLength))
		assert.Equal(t, []int{3}, heaps.LargestFunc(slices.Values([]int{1, 2, 3}), 1, compare))

		vs, byTens := heaptest.Scrambled(200), func(a, b int) int { return compare(a/10, b/10) }
		up := slices.SortedStableFunc(slices.Values(vs), func(a, b int) int { return a/10 - b/10 })
		down := slices.SortedStableFunc(slices.Values(vs), func(a, b int) int { return b/10 - a/10 })
		for k := 1; k < 210; k += 7 {
			require.Equal(t, up[:min(k, 200)], heaps.SmallestFunc(slices.Values(vs), k, byTens))
			require.Equal(t, down[:min(k, 200)], heaps.LargestFunc(slices.Values(vs), k, byTens))
		}
	}
}

// The values are indexes, so a tie that is out of turn shows.
func TestTopKByPriorityIsTopKByComparingPriorities(t *testing.T) {
	for seed := range 200 {
		random := heaptest.Seeded(seed)
		priorities := randomFloats(random, 3000)
		indexes, k := heaptest.Ascending(len(priorities)), 1+random.IntN(1<<random.IntN(12))
		seq, asked := slices.Values(indexes), []int{}
		priority := func(i int) float64 {
			asked = append(asked, i)
			return priorities[i]
		}
		compare := func(i, j int) int { return cmp.Compare(priorities[i], priorities[j]) }
		require.Equal(t, heaps.SmallestFunc(seq, k, compare), heaps.SmallestBy(seq, k, priority))
		require.Equal(t, heaps.LargestFunc(seq, k, compare), heaps.LargestBy(seq, k, priority))
		require.True(t, slices.Equal(slices.Repeat(indexes, 2), asked), "each priority is taken once, in turn")
	}
}

func TestTopKByPriorityChecksItsArgumentsAndRunsNothingForNoValues(t *testing.T) {
	seq, priority := func(func(int) bool) { t.Error("the sequence ran") }, func(int) int { panic("priority") }
	for _, best := range []func(iter.Seq[int], int, func(int) int) []int{heaps.SmallestBy[int, int], heaps.LargestBy[int, int]} {
		for _, k := range []int{0, -1} {
			assert.Nil(t, best(seq, k, priority))
			heaptest.RequireMisuse(t, "nil sequence", func() { best(nil, k, priority) })
			heaptest.RequireMisuse(t, "nil priority function", func() { best(seq, k, nil) })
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
	assert.Panics(t, func() { heaps.SmallestBy(swallowing, 1, func(int) int { panic("priority") }) })
}

func TestASequenceCannotGoOnAfterAPanicOrItsEnd(t *testing.T) {
	var kept func(int) bool
	got := heaps.Smallest(func(yield func(int) bool) { kept = yield; yield(2) }, 1)
	heaptest.RequireMisuse(t, "the sequence went on", func() { kept(1) })
	assert.Equal(t, []int{2}, got)

	stubborn := func(yield func(int) bool) {
		for v := range 3 {
			if heaptest.Recovered(func() { yield(v) }) != nil {
				heaptest.RequireMisuse(t, "the sequence went on", func() { yield(v) })
			}
		}
	}
	heaptest.RequireMisuse(t, "the sequence went on", func() { heaps.SmallestFunc(stubborn, 1, func(int, int) int { panic("comparator") }) })
}

func TestTopKIsStableAndCheapOnEveryPattern(t *testing.T) {
	const n = 20_000
	for name, pattern := range heaptest.Patterns {
		for _, tied := range []int{1, 7} {
			var all []heaptest.Item
			for id, key := range pattern(n) {
				all = append(all, heaptest.Item{Key: key / tied, ID: id})
			}
			for _, sign := range []int{1, -1} {
				calls := 0
				compare := func(a, b heaptest.Item) int { calls++; return sign * (a.Key - b.Key) }
				want := slices.SortedStableFunc(slices.Values(all), compare)
				for _, k := range []int{1, 5, 6, 7, 100, 128, 257, 600, n / 5, n - 1, n} {
					calls = 0
					require.True(t, slices.Equal(want[:k], heaps.SmallestFunc(slices.Values(all), k, compare)), "%s, k=%d", name, k)
					assert.Less(t, float64(calls), 7*n+1.1*float64(k)*math.Log2(float64(k)), "%s, k=%d", name, k)
				}
			}
		}
	}
}

// selectionCost returns the comparisons for each of n values, less those of sorting the last k.
func selectionCost(t *testing.T, n, k int, compare func(a, b int) int) float64 {
	calls, whileReading := 0, 0
	got := heaps.SmallestFunc(func(yield func(int) bool) {
		for i := range n {
			yield(i)
		}
		whileReading = calls
	}, k, func(a, b int) int { calls++; return compare(a, b) })
	assert.Less(t, float64(calls-whileReading), float64(k)*(40+math.Log2(float64(k))), "k=%d", k)
	want := heaptest.Ascending(n)
	slices.SortStableFunc(want, compare)
	require.True(t, slices.Equal(want[:k], got), "k=%d", k)
	return float64(whileReading) / float64(n)
}

func TestPagesOfAnyLengthCostTopKNoMore(t *testing.T) {
	for _, k := range []int{100, 1000, 20_000} {
		for _, page := range []int{k, k / 2, k / 3, 2 * k, 141} {
			key := func(i int) int { return i%page - i/page*page } // each page is better, and starts with its best
			assert.Less(t, selectionCost(t, 12*k, k, func(a, b int) int { return key(a) - key(b) }), 7.0, "k=%d, page=%d", k, page)
		}
	}
}

// McIlroy's adversary decides each value as late as it can, to spoil every pivot. With the
// sign turned, a pivot is worse than all that is undecided, so each newcomer gets in.
func TestAnAdversaryCannotMakeTopKsCostGrow(t *testing.T) {
	for _, k := range []int{100, 1000, 20_000} {
		for _, sign := range []int{1, -1} {
			const undecided = math.MaxInt
			values, decided, candidate := slices.Repeat([]int{undecided}, 8*k), 0, 0
			cost := selectionCost(t, len(values), k, func(a, b int) int {
				if values[a] == undecided && values[b] == undecided {
					if a != candidate {
						candidate = b
					}
					values[candidate], decided = decided, decided+1
				}
				if values[a] == undecided {
					candidate = a
				} else if values[b] == undecided {
					candidate = b
				}
				return sign * cmp.Compare(values[a], values[b])
			})
			assert.Less(t, cost, 12.0, "k=%d", k)
		}
	}
}

func TestTopKDoublesNothingUnderALyingComparator(t *testing.T) {
	random := heaptest.Seeded(1)
	for _, lie := range []func(int, int) int{
		func(int, int) int { return -1 }, func(int, int) int { return 1 }, func(int, int) int { return random.IntN(3) - 1 },
	} {
		for _, k := range []int{3, 100, 700, 3000} {
			got := heaps.LargestFunc(slices.Values(heaptest.Ascending(3000)), k, lie)
			assert.Len(t, slices.Compact(slices.Sorted(slices.Values(got))), k)
		}
	}
}

func TestTopKAllocatesAtMostFourTimesForASmallK(t *testing.T) {
	for name, pattern := range heaptest.Patterns {
		seq := slices.Values(pattern(5000))
		for _, k := range []int{1, 5, 6, 100} {
			assert.LessOrEqual(t, workload.AllocsPerRun(1, func() { heaps.Largest(seq, k) }), 4.0, name)
			assert.LessOrEqual(t, workload.AllocsPerRun(1, func() { heaps.LargestFunc(seq, k, subtract) }), 4.0, name)
		}
	}
}

func subtract(a, b int) int { return a - b }

func TestTopKsResultKeepsNoOtherValueAlive(t *testing.T) {
	for _, k := range []int{2, 100, 1000} {
		var watched []weak.Pointer[heaptest.Payload]
		got := heaps.LargestFunc(func(yield func(*heaptest.Payload) bool) {
			for key := range 3500 {
				p := &heaptest.Payload{Key: key}
				watched = append(watched, weak.Make(p))
				yield(p)
			}
		}, k, func(a, b *heaptest.Payload) int { return a.Key - b.Key })
		runtime.GC()
		assert.Len(t, slices.DeleteFunc(watched, func(w weak.Pointer[heaptest.Payload]) bool { return w.Value() == nil }), k)
		assert.Len(t, got, k)
	}
}

func TestTopKsResultTakesLittleMoreThanItsValues(t *testing.T) {
	seq := slices.Values(heaptest.Scrambled(200_000))
	for _, k := range []int{20_000, 33_000, 70_000, 140_000} {
		before, got := workload.LiveBytes(), heaps.Smallest(seq, k)
		assert.Less(t, workload.LiveBytes()-before, int64(k*heaptest.IntBytes*4/3), k)
		assert.Len(t, got, k)
	}
	runtime.KeepAlive(seq)
}

// testKeptBytes weighs many results at once, since one is less than the collector's own slack.
func testKeptBytes[T any](t *testing.T, best func(iter.Seq[T], int) []T) {
	const copies = 200
	size, results := int(reflect.TypeFor[T]().Size()), make([][]T, copies)
	for _, c := range [][2]int{{0, 128}, {1, 128}, {1, 5}, {3, 1000}, {40, 128}, {500, 6}, {500, 128}} {
		seq, k := slices.Values(make([]T, c[0])), c[1]
		clear(results)
		before := workload.LiveBytes()
		for i := range results {
			results[i] = best(seq, k)
		}
		assert.LessOrEqual(t, (workload.LiveBytes()-before)/copies, int64(2*min(c[0], k)*size+256), "%d values of %d bytes, k=%d", c[0], size, k)
		runtime.KeepAlive(seq)
		runtime.KeepAlive(results)
	}
}

func TestAShortTopKKeepsAtMostTwiceItsSize(t *testing.T) {
	type row [128]byte
	testKeptBytes(t, heaps.Smallest[int])
	testKeptBytes(t, func(seq iter.Seq[row], k int) []row { return heaps.SmallestBy(seq, k, func(row) int { return 0 }) })
	testKeptBytes(t, func(seq iter.Seq[row], k int) []row {
		return heaps.LargestFunc(seq, k, func(row, row) int { return 0 })
	})
}

func TestTopKOfLargeValues(t *testing.T) {
	type large [40]int
	var all []large
	for _, key := range heaptest.Scrambled(500) {
		all = append(all, large{key})
	}
	for i, v := range heaps.SmallestFunc(slices.Values(all), 20, func(a, b large) int { return a[0] - b[0] }) {
		assert.Equal(t, large{i}, v)
	}
}

func TestTheLargestAmongNaNs(t *testing.T) {
	nan := math.NaN()
	for vs := range heaptest.Permutations([]float64{1, nan, 2, nan, 0, nan}) {
		require.Equal(t, []float64{2, 1, 0}, heaps.Largest(slices.Values(vs), 3))
		require.Equal(t, []float64{2, 1, 0}, heaps.LargestFunc(slices.Values(vs), 3, cmp.Compare))
		heaptest.RequireSame(t, []float64{nan, nan, nan, 0}, heaps.Smallest(slices.Values(vs), 4))
	}
}

func TestSmallestTakesMemoryOnlyForWhatItKeeps(t *testing.T) {
	assert.Equal(t, []int{1, 2}, heaps.Smallest(slices.Values([]int{2, 1}), math.MaxInt))
	assert.Nil(t, heaps.Smallest(func(func(int) bool) { t.Error("the sequence ran") }, 0))

	vs := heaptest.Ascending(100_000)
	assert.Less(t, workload.AllocatedBytes(func() { heaps.Largest(slices.Values(vs), 10) }), uint64(len(vs)/2))
	for _, k := range []int{300, 1000, 5000} { // a buffer that doubles to 2k, its scratch, and the result
		assert.Less(t, workload.AllocatedBytes(func() { heaps.Largest(slices.Values(vs), k) }), uint64(9*k*heaptest.IntBytes), k)
	}
}
