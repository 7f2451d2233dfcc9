package suite

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// The documented costs, in comparisons and bytes. Time is for the benchmarks.

// From n to 10n, log n grows by less than two fifths.
func TestComparisonsPerOperationGrowAsTheLogarithm(t *testing.T) {
	forEach(t, shapes, func(t *testing.T, s shape) {
		growth := 1.6
		if s.depth == math.MaxInt {
			growth *= 1.5 // it gains layers as it grows, and each makes a pop dearer
		}
		for name, pattern := range heaptest.Patterns {
			costs := func(n int) (perPush, perPop, perWobble float64) {
				m := newMeter(s)
				heaptest.PushEach(m, pattern(n)...)
				perPush = m.Pushes.Mean()
				m.Pop() // Fibonacci consolidates here
				m.Push(0)
				before := m.Comparisons
				ops := heaptest.Wobble(m, pattern(1000))
				perWobble = float64(m.Comparisons-before) / float64(ops)
				m.Pops = heaptest.Tally{}
				for range n {
					m.Pop()
				}
				return perPush, m.Pops.Mean(), perWobble
			}
			// Both sizes are borders: of groups, and 8192 of a layout at depth 4.
			push, pop, wobbling := costs(768)
			push10, pop10, wobbling10 := costs(8192)
			assert.LessOrEqual(t, push10, growth*push+2, "push, %s", name)
			assert.LessOrEqual(t, pop10, growth*pop+2, "pop, %s", name)
			assert.LessOrEqual(t, wobbling10, growth*wobbling+2, "wobble, %s", name)
		}
	})
}

func TestBulkOperationsAreLinearAndSortedIsLazy(t *testing.T) {
	const n = 50_000
	forEach(t, shapes, func(t *testing.T, s shape) {
		for name, pattern := range heaptest.Patterns {
			m := newMeter(s)
			h := heaptest.Need[heaptest.Filter[int]](t, m.Heap)
			cost := func(f func()) int {
				m.Comparisons = 0
				f()
				return m.Comparisons
			}
			calls := 0
			if adder, ok := h.(heaptest.Adder[int]); ok {
				assert.Less(t, cost(func() { adder.PushAll(pattern(n)...) }), 5*n, "PushAll, %s", name)
			} else {
				heaptest.PushEach(h, pattern(n)...)
			}
			assert.Less(t, cost(func() { h.DeleteFunc(func(int) bool { calls++; return calls%9 == 1 }) }), 5*n, "DeleteFunc, %s", name)
			assert.Equal(t, n, calls)
			m.Reversed = true
			assert.Less(t, cost(h.(heaptest.Reorderer).Reorder), 5*n, "Reorder, %s", name)
			h.Pop()
			if h, ok := h.(heaptest.Walker[int]); ok {
				assert.Less(t, cost(func() { heaptest.FirstOf(h.Sorted(), 10) }), 600, "Sorted, %s", name)
			}
		}
	})
}

func TestMemoryIsLinear(t *testing.T) {
	inTurn(t, orderedShapes, func(t *testing.T, s shape) {
		for _, name := range []string{"random", "all equal"} {
			perElement := func(n int) float64 {
				keys := heaptest.Patterns[name](n)
				return float64(workload.AllocatedBytes(func() { heaptest.PushEach(newOrdered[int](s), keys...) })) / float64(n)
			}
			// Doubling alone can swing this twofold.
			assert.Less(t, perElement(20_000), 2*perElement(2000), name)
		}
	})
}

func TestSteadyPushesAndPopsDoNotAllocate(t *testing.T) {
	keys := heaptest.Scrambled(200)
	inTurn(t, variants[int](), func(t *testing.T, v variant[int]) {
		if v.typ == "Fibonacci" || v.typ == "Keyed" {
			t.Skip("each push allocates a node, or the test's key")
		}
		var h workload.Heap[int] = v.new() // converted here, for PushEach's reason
		heaptest.PushEach(h, heaptest.Scrambled(1<<13)...)
		assert.Zero(t, workload.AllocsPerRun(10, func() { heaptest.Wobble(h, keys) }))
	})

	q := heaps.NewKeyed[int, int]()
	assert.Zero(t, workload.AllocsPerRun(10, func() {
		for i, key := range keys {
			q.Set(key%5, i)
			q.Set(5, key)
			q.Pop()
		}
	}))
}

func TestReservedRoomIsEnough(t *testing.T) {
	inTurn(t, orderedShapes, func(t *testing.T, s shape) {
		heaptest.Need[heaptest.Grower](t, newOrdered[int](s))
		if s.depth > 4 {
			t.Skip("a heap this deep lays itself out afresh as it grows")
		}
		for _, n := range append(sizesFrom(1), 5000) {
			keys := heaptest.Scrambled(n)
			var reserved []heaptest.Heap[int]
			for range 3 {
				grown := newOrdered[int](s)
				if s.typ != "Quick" {
					grown = newFunc(s, cmp.Compare[int])
				}
				grown.(heaptest.Grower).Grow(n)
				reserved = append(reserved, grown, newOrdered[int](s, heaps.WithCapacity(n)))
			}
			assert.Zero(t, workload.AllocsPerRun(2, func() {
				heaptest.PushEach(reserved[0], keys...)
				heaptest.PushEach(reserved[1], keys...)
				reserved = reserved[2:]
			}), "n=%d", n)
		}
	})
}

func TestManySmallGrowsTakeLinearMemory(t *testing.T) {
	const n = 2000
	inTurn(t, orderedShapes, func(t *testing.T, s shape) {
		h := newOrdered[int](s)
		grower := heaptest.Need[heaptest.Grower](t, h)
		assert.Less(t, workload.AllocatedBytes(func() {
			for i := range n {
				grower.Grow(1)
				h.Push(i)
			}
		}), uint64(1000*n))
	})
}

func TestShrinkGivesBackStorage(t *testing.T) {
	inTurn(t, orderedShapes, func(t *testing.T, s shape) {
		before, h := workload.LiveBytes(), newOrdered[int](s)
		sized := heaptest.Need[heaptest.Shrinker](t, h)
		heaptest.PushEach(h, heaptest.Ascending(100_000)...)
		h.Clear()
		heaptest.PushEach(h, 2, 1)
		sized.Shrink()
		require.Less(t, workload.LiveBytes()-before, int64(16<<10), s)
		heaptest.RequireDrains(t, h, []int{1, 2})
	})
}

func TestAConstructorAllocatesAtMostTwiceAndOnceForItsOptions(t *testing.T) {
	type options = []heaps.Option
	compare := func(a, b int) int { return a - b }
	constructors := map[string][]func(options) any{
		"Layered": {
			func(o options) any { return heaps.NewLayered[int](o...) },
			func(o options) any { return heaps.NewLayeredFunc(compare, o...) },
			func(o options) any { return heaps.NewLayeredBy(itself[int], o...) },
		},
		"Binary": {
			func(o options) any { return heaps.NewBinary[int](o...) },
			func(o options) any { return heaps.NewBinaryFunc(compare, o...) },
			func(o options) any { return heaps.NewBinaryBy(itself[int], o...) },
		},
		"Fibonacci": {
			func(o options) any { return heaps.NewFibonacci[int](o...) },
			func(o options) any { return heaps.NewFibonacciFunc(compare, o...) },
		},
		"Queue": {
			func(o options) any { return heaps.NewQueue[int, int](o...) },
			func(o options) any { return heaps.NewQueueFunc[int](compare, o...) },
		},
		"Keyed": {
			func(o options) any { return heaps.NewKeyed[int, int](o...) },
			func(o options) any { return heaps.NewKeyedFunc[int](compare, o...) },
		},
		"Indexed": {
			func(o options) any { return heaps.NewIndexed[int, int](o...) },
			func(o options) any { return heaps.NewIndexedFunc[int](compare, o...) },
		},
		"MinMax": {
			func(o options) any { return heaps.NewMinMax[int, int](o...) },
			func(o options) any { return heaps.NewMinMaxFunc[int](compare, o...) },
		},
		"Quick": {func(o options) any { return heaps.NewQuick[int, int](o...) }},
	}
	inTurn(t, orderedShapes, func(t *testing.T, s shape) {
		require.NotEmpty(t, constructors[s.typ])
		for _, opts := range []options{s.options(nil), s.reversed().options(nil)} {
			for _, construct := range constructors[s.typ] {
				assert.LessOrEqual(t, workload.AllocsPerRun(40, func() { heaptest.Constructed = construct(opts) }), float64(2+min(1, len(opts))))
			}
		}
	})
}

func TestAReplacementThatStaysFirstTakesTwoComparisons(t *testing.T) {
	for _, s := range []shape{{typ: "Binary"}, {typ: "Layered"}} {
		m := newMeter(s)
		heaptest.PushEach(m, heaptest.Scrambled(1000)...)
		m.Comparisons = 0
		m.Heap.(heaptest.Replacer[int]).Replace(-1)
		assert.Equal(t, 2, m.Comparisons, s)
		m.Heap.(heaptest.Replacer[int]).Replace(0)
		assert.Equal(t, 3, m.Comparisons, "%v: the next takes one", s)
	}
}

func TestLargeElementsDoNotAllocate(t *testing.T) {
	type large struct {
		Key int
		_   [128]int64
	}
	const n = 5000
	keys := slices.Concat(heaptest.Ascending(n/2), heaptest.Scrambled(n/2))
	inTurn(t, shapes, func(t *testing.T, s shape) {
		if s.typ == "Fibonacci" || s.typ == "Keyed" || s.depth > 4 {
			t.Skip("a push allocates a node, the test's key, or a new layout")
		}
		h := newFunc(s, func(a, b large) int { return b.Key - a.Key }, heaps.WithCapacity(n))
		assert.Zero(t, workload.AllocsPerRun(1, func() {
			for _, key := range keys {
				h.Push(large{Key: key})
			}
			for range keys {
				h.Pop()
			}
		}))
	})
}

// Bytes stand in for time: a copy of the old storage would show in both.
func TestACloneAfterABurstIsSmall(t *testing.T) {
	const n = 1 << 16
	inTurn(t, orderedShapes, func(t *testing.T, s shape) {
		h := fill(newOrdered[int](s, heaps.WithCapacity(n)), heaptest.Ascending(n)).heap
		for h.Len() > 1 {
			h.Pop()
		}
		if s.typ == "Indexed" { // whose clone keeps every ticket's slot
			h.(heaptest.Shrinker).Shrink()
		}
		assert.Less(t, workload.AllocatedBytes(func() { heaptest.Constructed = h.Clone() }), uint64(8<<10))
		heaptest.RequireDrains(t, h.Clone(), []int{n - 1})
	})
}

func TestSortedOverManyRootsIsLinear(t *testing.T) {
	const n = 20_000
	for name, pattern := range heaptest.Patterns {
		m := newMeter(shape{typ: "Fibonacci"})
		heaptest.PushEach(m, pattern(n)...)
		m.Comparisons = 0
		heaptest.FirstOf(m.Heap.(heaptest.Walker[int]).Sorted(), 3)
		assert.Less(t, m.Comparisons, 3*n, name)
	}
}

func TestTheArgumentsOfABulkMethodStayOnTheStack(t *testing.T) {
	layered, binary, key := heaps.NewLayered[int](heaps.WithCapacity(8)), heaps.NewBinary[int](heaps.WithCapacity(8)), 2
	assert.Zero(t, workload.AllocsPerRun(10, func() {
		calls := 0
		layered.PushAll(1, key, 3)
		binary.PushAll(1, key, 3)
		layered.DeleteFunc(func(int) bool { calls++; return false })
		binary.DeleteFunc(func(int) bool { calls++; return false })
		layered.Clear()
		binary.Clear()
	}))
}

// container/heap takes 3 comparisons on equal keys. The bounds for random keys are what they take
// if no tie is looked for.
func TestEqualPrioritiesAreCheapAndRandomOnesNoDearer(t *testing.T) {
	const n = 1 << 14
	for s, most := range map[shape][2]float64{
		{typ: "Layered"}: {3, 14.983}, {typ: "Binary"}: {3, 14.983}, {typ: "Queue"}: {3, 14.983}, {typ: "MinMax"}: {4, 15.965},
	} {
		cost := func(s shape, keys []int) float64 {
			m := newMeter(s)
			heaptest.PushEach(m, keys...)
			for range n {
				m.Pop()
			}
			return float64(m.Comparisons) / n
		}
		assert.LessOrEqual(t, cost(s, make([]int, n)), most[0], s)
		assert.LessOrEqual(t, cost(s.reversed(), make([]int, n)), most[0], s)
		assert.LessOrEqual(t, cost(s, heaptest.Scrambled(n)), most[1], s)
	}
}

func TestPresortedPushesTakeFewComparisonsInEitherDirection(t *testing.T) {
	const n = 50_000
	for _, s := range []shape{{typ: "Layered"}, {typ: "Layered", arity: 64}, {typ: "Queue"}} {
		for _, v := range []variant[int]{{shape: s}, {shape: s.reversed()}} {
			for _, name := range []string{"ascending", "descending"} {
				m := newMeter(v.shape)
				heaptest.PushEach(m, heaptest.Patterns[name](n)...)
				assert.Less(t, m.Pushes.Mean(), 2.2, "%v, %s", v, name)
				heaptest.RequireDrains(t, m.Heap, v.sorted(heaptest.Ascending(n)))
			}
		}
	}
}
