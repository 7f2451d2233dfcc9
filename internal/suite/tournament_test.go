package suite

import (
	"cmp"
	"math/bits"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// What holds for each type that runs on the tournament.

var tournamentShapes = slices.DeleteFunc(slices.Clone(shapes), func(s shape) bool { return !s.stable && !s.findsAgain() })

func TestAPopFromATournamentTakesOneComparisonALevel(t *testing.T) {
	forEach(t, tournamentShapes, func(t *testing.T, s shape) {
		for _, n := range []int{2, 3, 100, 1024, 1025} {
			for name, pattern := range heaptest.Patterns {
				m := new(heaptest.Meter[heaptest.Heap[int]])
				m.Heap = newFunc(s, m.Compare, heaps.WithCapacity(1<<12)) // so that a Keyed keeps its storage
				heaptest.PushEach(m, pattern(n)...)
				for range n {
					m.Comparisons = 0
					m.Heap.Pop()
					require.LessOrEqual(t, m.Comparisons, bits.Len(uint(n-1)), "%s, n=%d", name, n)
				}
			}
		}
	})
}

func TestTheDocumentedBytesOfAnEntry(t *testing.T) {
	const n = 1 << 17
	type options = []heaps.Option
	room, compare := heaps.WithCapacity(n), cmp.Compare[float32]
	stable, both := options{room, heaps.WithStableTies()}, options{room, heaps.WithBothEnds()}
	for _, c := range []struct {
		beside    int // its 8 bytes of value and priority
		construct func() any
	}{
		{0, func() any { return heaps.NewQueue[int32, float32](room) }},
		{26, func() any { return heaps.NewQueue[int32, float32](stable...) }},
		{20, func() any { return heaps.NewQueueFunc[int32](compare, stable...) }},
		{47, func() any { return heaps.NewMinMax[int32, float32](stable...) }},
		{36, func() any { return heaps.NewMinMaxFunc[int32](compare, stable...) }},
		{34, func() any { return heaps.NewIndexed[int32, float32](room) }},
		{28, func() any { return heaps.NewIndexedFunc[int32](compare, room) }},
		{34 + 21, func() any { return heaps.NewIndexed[int32, float32](both...) }},
		{28 + 16, func() any { return heaps.NewIndexedFunc[int32](compare, both...) }},
		{46, func() any { return heaps.NewKeyed[int32, float32](room) }},
		{40, func() any { return heaps.NewKeyedFunc[int32](compare, room) }},
	} {
		before, q := workload.LiveBytes(), c.construct()
		assert.InDelta(t, 8+c.beside, float64(workload.LiveBytes()-before)/n, 0.9, "%T", q)
		runtime.KeepAlive(q)
	}
}

func TestTheLimitOnGrowCountsTheValues(t *testing.T) {
	type huge [1 << 20]byte
	for _, grow := range []func(int){
		heaps.NewMinMax[huge, int](heaps.WithStableTies()).Grow, heaps.NewQueue[huge, int](heaps.WithStableTies()).Grow, heaps.NewIndexed[huge, int]().Grow,
	} {
		heaptest.RequireMisuse(t, "Grow(8388608): that capacity is too large", func() { grow(1 << 23) })
	}
}

func TestPushAllCostsItsBatchAndKeepsTheRoom(t *testing.T) {
	const room = 1 << 16
	keys := heaptest.Scrambled(room)
	inTurn(t, variants[int](), func(t *testing.T, v variant[int]) {
		if v.typ == "Fibonacci" || v.depth > 4 {
			t.Skip("each push allocates a node, or a new layout")
		}
		h := heaptest.Need[heaptest.Adder[int]](t, v.new())
		h.(heaptest.Grower).Grow(room)
		for _, batch := range [][]int{keys[:2], keys[2:3], keys[3:10]} {
			assert.Less(t, workload.AllocatedBytes(func() { h.PushAll(batch...) }), uint64(8<<10))
		}
		assert.Less(t, workload.AllocatedBytes(func() { heaptest.PushEach(h, keys[10:]...) }), uint64(room))
	})
}

// To pack a tournament takes comparisons, and any of them may panic or change the queue.
func TestAComparatorThatFailsWhileATournamentIsPacked(t *testing.T) {
	const n, kept = 300, 64 // one fewer is a sixteenth of a Keyed's table
	ops := map[string]operation[int]{
		"Shrink": resizes(n)["Shrink"], "Clone": func(f *fixture[int]) bool { f.heap.Clone(); return true },
		"Pop": pop[int], "DeleteFunc": deleteFunc(func(v int) bool { return v == n-1 }),
	}
	forEach(t, tournamentShapes, func(t *testing.T, s shape) {
		r := &rig{variant: variant[int]{shape: s}}
		sparse := func() *fixture[int] {
			f := r.fill(n)
			for f.heap.Len() > kept {
				f.heap.Pop()
			}
			return f
		}
		forEachOperation(t, ops, sparse, func(t *testing.T, name string, op operation[int]) {
			for call := 1; ; call += 7 {
				f, calls := sparse(), 0
				r.hook = func() {
					if calls++; calls == call && call%2 == 0 {
						r.hook = nil
						f.heap.Push(-1)
					} else if calls == call {
						panic(twoCauses)
					}
				}
				cause := heaptest.Recovered(func() { op(f) })
				if r.hook = nil; calls < call {
					return
				}
				require.Equal(t, twoCauses, cause, name)
				require.NoError(t, f.heap.Check())
				held := slices.DeleteFunc(slices.Collect(f.heap.Drain()), func(v int) bool { return v < 0 })
				require.Equal(t, heaptest.Ascending(n)[n-kept:], held)
			}
		})
	})
}

func TestAPredicateOrALoopMayShrinkASparseHeap(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		heaptest.Need[heaptest.Shrinker](t, v.new())
		atEachSize(t, 15, func(n int) {
			sparse := func() heaptest.Walker[int] {
				h := fill(v.new(), heaptest.Scrambled(n)).heap.(heaptest.Walker[int])
				h.DeleteFunc(func(v int) bool { return v >= n/10 })
				return h
			}
			for which := range walks(sparse()) {
				h, seen := sparse(), []int(nil)
				for key := range walks(h)[which] {
					h.(heaptest.Shrinker).Shrink()
					seen = append(seen, key)
				}
				heaptest.RequireSame(t, heaptest.Ascending(n/10), slices.Sorted(slices.Values(seen)))
			}
			if h := sparse(); v.typ != "Quick" { // which says that it panics
				h.DeleteFunc(func(v int) bool { h.(heaptest.Shrinker).Shrink(); return v >= n/20 })
				heaptest.RequireDrains(t, h, v.sorted(heaptest.Ascending(n/20)))
			}
		})
	})
}

func TestPeekLastAndPopLastNeedBothEnds(t *testing.T) {
	q, keys := heaps.NewIndexed[int, int](), heaps.NewKeyed[int, int]()
	for range 2 {
		for _, last := range []func() (int, int, bool){q.PeekLast, q.PopLast, keys.PeekLast, keys.PopLast, new(heaps.Keyed[int, int]).PopLast} {
			heaptest.RequireMisuse(t, "WithBothEnds", func() { last() })
		}
		q.Push(1, 1)
		keys.Set(q.Len(), 1)
	}
	assert.Equal(t, []int{2, 2}, []int{q.Len(), keys.Len()})
}
