package heaps_test

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func sequences[T any](runs [][]T) (seqs []iter.Seq[T]) {
	for _, run := range runs {
		seqs = append(seqs, slices.Values(run))
	}
	return seqs
}

// reader gives vs and then end, and fails the test if it is called after that.
func reader[T any](t *testing.T, vs []T, end error) func() (T, error) {
	return func() (v T, err error) {
		require.Error(t, end, "a reader was called after its end")
		if len(vs) == 0 {
			err, end = end, nil
		} else {
			v, vs = vs[0], vs[1:]
		}
		return v, err
	}
}

func readers[T any](t *testing.T, runs [][]T) (reads []func() (T, error)) {
	for _, run := range runs {
		reads = append(reads, reader(t, run, io.EOF))
	}
	return reads
}

// merged returns what each of the three merges makes of runs.
func merged[T cmp.Ordered](t *testing.T, runs [][]T) [][]T {
	return [][]T{
		slices.Collect(heaps.MergeSlices(runs...)),
		heaptest.Values(heaps.MergeReaders(readers(t, runs)...)),
		slices.Collect(heaps.Merge(sequences(runs)...)),
	}
}

func mergedFunc[T any](t *testing.T, compare func(a, b T) int, runs [][]T) [][]T {
	return [][]T{
		slices.Collect(heaps.MergeSlicesFunc(compare, runs...)),
		heaptest.Values(heaps.MergeReadersFunc(compare, readers(t, runs)...)),
		slices.Collect(heaps.MergeFunc(compare, sequences(runs)...)),
	}
}

// requireStableMerges deals keys to inputs by owners, and merges them in every way.
func requireStableMerges(t *testing.T, inputs int, keys []float64, owner func(i int) int, o heaptest.Order) {
	type tagged struct {
		key   float64
		input int
	}
	plain, withTags := make([][]float64, inputs), make([][]tagged, inputs)
	slices.Sort(keys)
	for i, key := range keys {
		input := owner(i)
		plain[input], withTags[input] = append(plain[input], key), append(withTags[input], tagged{key, input})
	}
	want := slices.Concat(withTags...)
	slices.SortStableFunc(want, func(a, b tagged) int { return cmp.Compare(a.key, b.key) })
	// The bits tell 0 from -0, and so show which input won a tie.
	same := func(w tagged, got float64) bool { return math.Float64bits(w.key) == math.Float64bits(got) }
	for _, got := range merged(t, plain) {
		require.True(t, slices.EqualFunc(want, got, same), "%v gave %v", plain, got)
	}
	compare := heaptest.Comparator[float64](o)
	for _, got := range mergedFunc(t, func(a, b tagged) int { return compare(a.key, b.key) }, withTags) {
		require.True(t, slices.EqualFunc(want, got, func(w, g tagged) bool { return same(w, g.key) && w.input == g.input }))
	}
}

func TestMergesMatchAStableSort(t *testing.T) {
	for seed := range 300 {
		random, inputs, input := heaptest.Seeded(seed), 1+seed%40, 0
		keys := randomFloats(random, 600)
		for i := range len(keys) / 8 {
			keys[i] = []float64{0, math.Copysign(math.NaN(), -1)}[i%2]
		}
		requireStableMerges(t, inputs, keys, func(int) int {
			if random.IntN(1+seed%7*5) == 0 {
				input = random.IntN(inputs)
			}
			return input
		}, heaptest.ComparatorOrders[seed%3])
	}
	assert.Equal(t, make([][]int, 3), merged[int](t, nil))
	assert.Equal(t, slices.Repeat([][]string{{"", "a", "b"}}, 3), merged(t, [][]string{{"a"}, nil, {"", "b"}}))
}

func FuzzMerges(f *testing.F) {
	f.Add(uint8(3), []byte("a few inputs, and one looooooooooooooong run"))
	f.Fuzz(func(t *testing.T, inputs uint8, script []byte) {
		keys := make([]float64, len(script))
		for i := range keys {
			keys[i] = heaptest.FloatKey(i * int(script[i]) % 61)
		}
		requireStableMerges(t, int(inputs)+1, keys, func(i int) int { return int(script[i]) % (int(inputs) + 1) }, heaptest.ComparatorOrders[inputs%3])
	})
}

func TestAMergeComparesLogMTimesAValueAndOnceInARun(t *testing.T) {
	const n = 1 << 16
	for _, inputs := range []int{2, 3, 8, 64, 100} {
		levels := math.Log2(float64(inputs))
		for run, most := range map[int]float64{1: levels + 0.2, 2: levels + 0.2, 100: 1.2} {
			calls := 0
			mergedFunc(t, func(a, b int) int { calls++; return a - b }, workload.SortedRuns(inputs, n, run, intKey))
			assert.Less(t, float64(calls)/(3*n), most, "%d inputs in runs of %d", inputs, run)
		}
	}
}

func TestMergesLoseNothingToUnsortedInputsOrALyingComparator(t *testing.T) {
	vs, random := heaptest.Scrambled(500), heaptest.Seeded(1)
	runs := slices.Collect(slices.Chunk(vs, 70))
	for _, got := range slices.Concat(merged(t, runs), mergedFunc(t, func(int, int) int { return random.IntN(9) - 1 }, runs)) {
		assert.Equal(t, heaptest.Ascending(500), slices.Sorted(slices.Values(got)))
	}
}

func TestMergeSlicesCanRunAgain(t *testing.T) {
	for _, seq := range []iter.Seq[int]{heaps.MergeSlices([]int{1, 3}, []int{2}), heaps.MergeSlicesFunc(cmp.Compare, []int{1, 3}, []int{2})} {
		assert.Equal(t, []int{1, 2}, heaptest.FirstOf(seq, 2))
		assert.Equal(t, []int{1, 2, 3}, slices.Collect(seq))
	}
}

var readerMerges = []func(...func() (int, error)) iter.Seq2[int, error]{
	heaps.MergeReaders[int],
	func(reads ...func() (int, error)) iter.Seq2[int, error] {
		return heaps.MergeReadersFunc(cmp.Compare, reads...)
	},
}

func TestAReadersErrorIsYieldedOnceAndEndsTheMerge(t *testing.T) {
	for _, merge := range readerMerges {
		for _, failure := range []error{errors.New("disk"), fmt.Errorf("cut short: %w", io.EOF)} {
			for good, want := range [][]any{{0, failure}, {1, nil, 2, nil, 0, failure}} {
				var got []any
				seq := merge(reader(t, []int{1, 3}, io.EOF), reader(t, []int{2}[:good], failure), reader(t, []int{9}, io.EOF))
				for range 2 {
					for v, err := range seq {
						got = append(got, v, err)
					}
				}
				assert.Equal(t, want, got)
			}
		}
	}
}

func TestAReaderIsCalledOnlyAfterTheLoopHasItsValue(t *testing.T) {
	for _, merge := range readerMerges {
		var log []string
		logged := func(name string, vs ...int) func() (int, error) {
			read := reader(t, vs, io.EOF)
			return func() (int, error) {
				log = append(log, name)
				return read()
			}
		}
		seq := merge(logged("a", 1, 3), logged("b", 2))
		for range 2 { // the second loop goes on from the break
			log = append(log, "loop")
			for v, err := range seq {
				require.NoError(t, err)
				if log = append(log, fmt.Sprint(v)); v == 2 {
					break
				}
			}
		}
		assert.Equal(t, []string{"loop", "a", "b", "1", "a", "2", "loop", "b", "3", "a"}, log)
	}
}

func TestAReaderMayReuseItsBuffer(t *testing.T) {
	var reads []func() (*int, error)
	for _, read := range readers(t, workload.SortedRuns(5, 1000, 20, intKey)) {
		buffer := new(int)
		reads = append(reads, func() (_ *int, err error) {
			*buffer, err = read()
			return buffer, err
		})
	}
	var got []int
	for p, err := range heaps.MergeReadersFunc(func(a, b *int) int { return *a - *b }, reads...) {
		require.NoError(t, err)
		got = append(got, *p)
	}
	assert.Equal(t, heaptest.Ascending(1000), got)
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
		assert.Equal(t, []int{0, 0, 1}, heaptest.FirstOf(merged, 3))
		assert.Equal(t, countingInput{read: 4}, inputs)
	}

	broken := func(func(int) bool) { panic("input") }
	assert.PanicsWithValue(t, "input", func() { heaptest.FirstOf(heaps.Merge(inputs.values, broken), 1) })
	assert.PanicsWithValue(t, "comparator", func() {
		heaptest.FirstOf(heaps.MergeFunc(func(int, int) int { panic("comparator") }, inputs.values, inputs.values), 1)
	})
	assert.Zero(t, inputs.running)
}

func TestAFailureAtTheStartReadsNoFurther(t *testing.T) {
	failure := errors.New("disk")
	for _, merge := range readerMerges {
		var errs []error
		for _, err := range merge(reader[int](t, nil, failure), reader[int](t, nil, nil)) {
			errs = append(errs, err)
		}
		assert.Equal(t, []error{failure}, errs)
	}
}

func TestAMergeCopiesItsListOfInputs(t *testing.T) {
	runs := [][]int{{1, 3}, {2}}
	seqs, reads := sequences(runs), readers(t, runs)
	all := []iter.Seq[int]{heaps.MergeSlices(runs...), heaps.MergeSlicesFunc(cmp.Compare, runs...), heaps.Merge(seqs...), heaps.MergeFunc(cmp.Compare, seqs...)}
	read := heaps.MergeReaders(reads...)
	clear(runs)
	clear(seqs)
	clear(reads)
	for _, seq := range all {
		assert.Equal(t, []int{1, 2, 3}, slices.Collect(seq))
	}
	assert.Equal(t, []int{1, 2, 3}, heaptest.Values(read))
}

func TestAMergeGoesOnAfterAPanicWithNothingLost(t *testing.T) {
	for _, runs := range [][][]int{{{1, 3}, {2, 4}}, workload.SortedRuns(5, 60, 1, intKey), workload.SortedRuns(5, 90, 12, intKey)} {
		for fuse, blown := 1, true; blown; fuse++ {
			for _, withComparator := range []bool{false, true} {
				calls := 0
				burn := func() {
					if calls++; calls == fuse {
						panic("fuse")
					}
				}
				var reads []func() (int, error)
				for _, read := range readers(t, runs) {
					reads = append(reads, func() (int, error) { burn(); return read() })
				}
				seq, got := heaps.MergeReaders(reads...), []int(nil)
				if withComparator {
					seq = heaps.MergeReadersFunc(func(a, b int) int { burn(); return a - b }, reads...)
				}
				for range 2 {
					heaptest.Recovered(func() {
						for v, err := range seq {
							require.NoError(t, err)
							got = append(got, v)
						}
					})
				}
				require.Equal(t, slices.Sorted(slices.Values(slices.Concat(runs...))), got, "call %d", fuse)
				blown = calls >= fuse
			}
		}
	}
}

func TestAMergeLetsGoOfSpentInputsAndTheirLastValues(t *testing.T) {
	const inputs, size = 16, 1 << 20
	// Each input holds one large value, and none overlaps the next.
	large := func(i int) []string { return []string{strings.Repeat(string(rune('a'+i)), size)} }
	reads := func(lastError error) (all []func() (string, error)) {
		for i := range inputs {
			vs, given := large(i), false
			all = append(all, func() (string, error) {
				if given = !given; given {
					return vs[0], nil
				}
				return vs[0], lastError
			})
		}
		return all
	}
	seqs := func() (all []iter.Seq[string]) {
		for i := range inputs {
			all = append(all, slices.Values(large(i)))
		}
		return all
	}
	firsts := func(seq iter.Seq2[string, error]) iter.Seq[string] {
		return func(yield func(string) bool) { seq(func(v string, _ error) bool { return yield(v) }) }
	}
	before := workload.LiveBytes()
	held := func() int { return int(workload.LiveBytes()-before+size/2) / size }
	for name, merge := range map[string]func() iter.Seq[string]{
		"Merge":            func() iter.Seq[string] { return heaps.Merge(seqs()...) },
		"MergeFunc":        func() iter.Seq[string] { return heaps.MergeFunc(strings.Compare, seqs()...) },
		"MergeReaders":     func() iter.Seq[string] { return firsts(heaps.MergeReaders(reads(io.EOF)...)) },
		"MergeReadersFunc": func() iter.Seq[string] { return firsts(heaps.MergeReadersFunc(strings.Compare, reads(io.EOF)...)) },
	} {
		left := inputs
		for range merge() {
			require.LessOrEqual(t, held(), left, name)
			left--
		}
		require.Zero(t, left)
	}
	for _, end := range []error{io.EOF, errors.New("disk")} {
		seq := heaps.MergeReaders(reads(end)...)
		seq(func(string, error) bool { return true })
		assert.Zero(t, held(), "after %v", end)
		runtime.KeepAlive(seq)
	}
}

func intKey(i int) int { return i }

func TestMergeRunsOnAGoroutineThatIsLockedThroughout(t *testing.T) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	assert.Equal(t, []int{1, 2, 3}, slices.Collect(heaps.Merge(slices.Values([]int{1, 3}), slices.Values([]int{2}))))
}
