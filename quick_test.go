package heaps_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestQuickGivesATieToTheEarlierArrival(t *testing.T) {
	q := heaps.NewQuick[string, int]()
	q.Push("old", 1)
	got, _ := q.PushPop("new", 1)
	assert.Equal(t, "old", got)
}

func TestQuickRefusesBadOptions(t *testing.T) {
	heaptest.RequireMisuse(t, "nil Option", func() { heaps.NewQuick[int, int](nil) })
	heaptest.RequireMisuse(t, "too large", func() { heaps.NewQuick[int, int](heaps.WithCapacity(min(math.MaxInt, 1<<33))) })
	heaptest.RequireMisuse(t, "nil sequence", func() { heaps.NewQuick[int, int]().PushAll(nil) })
}

func TestShrinkingAQuickInItsPredicateDeletesNothing(t *testing.T) {
	q := heaps.NewQuick[int, int]()
	q.PushAll(slices.All(heaptest.Ascending(200)))
	heaptest.RequireMisuse(t, "predicate of DeleteFunc", func() { q.DeleteFunc(func(int, int) bool { q.Shrink(); return true }) })
	assert.Equal(t, heaptest.Ascending(200), heaptest.Values(q.Drain()))
}

// Otherwise a test of one path would go on with another, and give no sign.
func TestAQuickKeepsItsPathWhenItIsClonedOrShrunk(t *testing.T) {
	for path := range vector.Best() + 1 {
		q := heaptest.OnPath(path, heaps.NewQuick[int, int]())
		assert.Equal(t, path, heaptest.PathOf(q.Clone()))
		q.Shrink()
		assert.Equal(t, path, heaptest.PathOf(q))
	}
}

func TestLargeValuesInAQuickDoNotAllocate(t *testing.T) {
	const n = 2000
	q, keys := heaps.NewQuick[[129]int64, int](heaps.WithCapacity(n)), heaptest.Scrambled(n)
	assert.Zero(t, workload.AllocsPerRun(10, func() {
		for _, key := range keys {
			q.Push([129]int64{}, key)
		}
		for range keys {
			q.Pop()
		}
	}))
}

// quickPatterns give the i-th of n keys. Each is run in both directions.
var quickPatterns = map[string]func(i, n int) int{
	"rising":      func(i, _ int) int { return i },
	"random":      func(i, _ int) int { return int(uint32(i) * 2654435761 >> 2) },
	"all equal":   func(int, int) int { return 0 },
	"few":         func(i, _ int) int { return i * 79 % 5 },
	"ties of 3":   func(i, _ int) int { return i / 3 },
	"ties of 20":  func(i, _ int) int { return i / 20 },
	"ties of 100": func(i, _ int) int { return i / 100 },
	"ties of 300": func(i, _ int) int { return i / 300 },
	"zigzag":      func(i, _ int) int { return i / 20 * (i%2*2 - 1) },
	"sawtooth":    func(i, n int) int { return i % (n/7 + 1) },
}

func forEachQuickPattern(test func(name string, key func(i, n int) int, opts ...heaps.Option)) {
	for name, key := range quickPatterns {
		test(name, key)
		test(name+", greatest first", key, heaps.WithMaxFirst())
	}
}

func TestQuickTakesItsStatedMemoryOnAnyPattern(t *testing.T) {
	const n = 1 << 20
	forEachQuickPattern(func(name string, key func(i, n int) int, opts ...heaps.Option) {
		q := heaps.NewQuick[struct{}, int](opts...)
		assert.Less(t, workload.AllocatedBytes(func() {
			for i := range n {
				q.Push(struct{}{}, key(i, n))
			}
			q.Pop()
		}), uint64(9*n), name)
	})
}

// churn holds up to n more entries than q has: it fills, holds and falls back.
func churn[V any](q *heaps.Quick[V, int], n int, key func(i, n int) int) {
	var v V
	for i := range 3 * n {
		if i >= n {
			q.Pop()
		}
		q.Push(v, key(i, n))
	}
	for i := range n {
		if q.Pop(); i%3 == 0 {
			q.Push(v, key(i, n))
		}
	}
}

func TestQuickAllocatesNothingWithinItsCapacity(t *testing.T) {
	sizes := append(heaptest.Ascending(80), 100, 239, 240, 257, 500, 1000, 1025, 5000, 100_000)
	if !testing.Short() {
		sizes = append(sizes, 1_000_000)
	}
	forEachQuickPattern(func(name string, key func(i, n int) int, opts ...heaps.Option) {
		for _, n := range sizes {
			bare := heaps.NewQuick[struct{}, int](append(opts, heaps.WithCapacity(n))...)
			assert.Zero(t, workload.AllocationsOnce(func() { churn(bare, n, key) }), "%s, %d", name, n)
			if n > 5000 {
				continue
			}
			valued := heaps.NewQuick[int, int](append(opts, heaps.WithCapacity(n))...)
			assert.Zero(t, workload.AllocationsOnce(func() { churn(valued, n, key) }), "%s, %d, with values", name, n)
			for _, more := range []int{1, n, 8 * n} { // on top of what it holds
				valued.Grow(more)
				assert.Zero(t, workload.AllocationsOnce(func() { churn(valued, more, key) }), "%s, %d and then %d", name, n, more)
			}
		}
	})
}

// quickOfInts is a Quick as a workload sees it. Each value is its own priority.
type quickOfInts struct{ *heaps.Quick[int, int] }

func (q quickOfInts) Push(v int) { q.Quick.Push(v, v) }

func (q quickOfInts) Pop() (int, bool) {
	v, _, ok := q.Quick.Pop()
	return v, ok
}

// All that it ever allocates bounds its peak.
func TestQuicksMemoryIsCloseToItsContents(t *testing.T) {
	const n, entry = 1 << 20, 8 + 4 + heaptest.IntBytes
	for _, w := range workload.Ints {
		work := w.New(n)
		var opts []heaps.Option
		if work.MaxFirst {
			opts = append(opts, heaps.WithMaxFirst())
		}
		h := quickOfInts{heaps.NewQuick[int, int](opts...)}
		run := func() {
			for ops := 0; ops < 2*n; ops += work.Run(h) {
				if work.Fill == nil {
					h.Clear()
				}
			}
		}
		bytes := workload.AllocatedBytes(func() {
			if work.Fill != nil {
				work.Fill(h)
			}
			run()
		})
		t.Logf("%s: %.3f", w.Name, float64(bytes)/(n*entry))
		assert.Less(t, float64(bytes)/(n*entry), 1.25, w.Name)
	}
	assert.Less(t, workload.AllocatedBytes(func() {
		q := heaps.NewQuick[string, int]()
		for i := range 10 {
			q.Push("", i)
		}
		heaptest.Constructed = q
	}), uint64(1<<10))
}
