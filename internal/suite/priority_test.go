package suite

import (
	"math"
	"runtime"
	"slices"
	"strconv"
	"testing"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// What holds only for the By constructors. They are variants in every other test too.

var (
	byShapes      = slices.DeleteFunc(slices.Clone(shapes), func(s shape) bool { return !s.takesPriority() })
	storingShapes = slices.DeleteFunc(slices.Clone(byShapes), func(s shape) bool { return s.typ == "Fibonacci" })
)

func TestBadByConstructionsPanicAtOnce(t *testing.T) {
	forEach(t, byShapes, func(t *testing.T, s shape) {
		heaptest.RequireMisuse(t, "nil priority", func() { newBy[int, int](s, nil) })
		heaptest.RequireMisuse(t, "nil Option", func() { newBy(s, itself[int], nil) })
		heaptest.RequireMisuse(t, "too large", func() { newBy(s, itself[int], heaps.WithCapacity(math.MaxInt)) })
		heaptest.RequireMisuse(t, s.typ+" cannot honour WithStableTies", func() { newBy(s, itself[int], heaps.WithStableTies()) })
		heaptest.RequireMisuse(t, s.typ+" cannot honour WithBothEnds", func() { newBy(s, itself[int], heaps.WithBothEnds()) })
	})
}

func TestAPriorityIsTakenOnceForEachElementOffered(t *testing.T) {
	const n = 200
	forEach(t, storingShapes, func(t *testing.T, s shape) {
		for _, c := range []struct {
			name  string
			op    operation[int]
			calls int
		}{
			{"Push", push(-1), 1}, {"PushPop of the first", pushPop(-1), 1}, {"PushPop of the last", pushPop(n), 1}, {"Replace", replace(n), 1},
			{"PushAll of a few", pushAll(make([]int, 3)), 3}, {"PushAll of many", pushAll(make([]int, 2*n)), 2 * n},
			{"Meld of a few", meld(variant[int]{s, heaptest.By}.new, make([]int, 3)), 3},
			{"Meld of many", meld(variant[int]{s, heaptest.By}.new, make([]int, 2*n)), 2 * n},
			{"Reorder", reorder[int](), n}, {"Pop", repeat(n, pop[int]), 0}, {"DeleteFunc", deleteFunc(func(v int) bool { return v%2 == 0 }), 0},
			{"the readers", on(func(h heaptest.Walker[int], _ *fixture[int]) {
				h.Peek()
				_ = slices.Concat(slices.Collect(h.Sorted()), slices.Collect(h.All()), slices.Collect(h.Clone().Drain()))
			}), 0},
		} {
			r, calls := &rig{variant: variant[int]{s, heaptest.By}}, 0
			f := r.fill(n)
			r.hook = func() { calls++ }
			require.True(t, c.op(f))
			assert.Equal(t, c.calls, calls, c.name)
		}
	})
}

func TestMeldTakesThePrioritiesOfAnotherTypeAgain(t *testing.T) {
	forEach(t, storingShapes, func(t *testing.T, s shape) {
		for _, held := range [][]int{{100}, {100, 1, 2, 3}} {
			asText, other := fill(newBy(s, strconv.Itoa), held).heap, fill(newBy(s, func(v int) float64 { return float64(v) }), []int{9, 10, 80}).heap
			asText.(heaptest.Melder[int]).Meld(other)
			heaptest.RequireDrains(t, other, nil)
			heaptest.RequireDrains(t, asText, map[int][]int{1: {10, 100, 80, 9}, 4: {1, 10, 100, 2, 3, 80, 9}}[len(held)])
		}
	})
}

func TestTwoFibonacciHeapsByPriorityMeldInConstantTime(t *testing.T) {
	r, calls := &rig{variant: variant[int]{shape{typ: "Fibonacci"}, heaptest.By}}, 0
	h, other := r.fill(100).heap, r.fill(100).heap
	r.hook = func() { calls++ }
	h.(heaptest.Melder[int]).Meld(other)
	assert.Equal(t, []int{2, 200}, []int{calls, h.Len()})
}

func TestPushAllKeepsWhatCameBeforeAPriorityThatPanics(t *testing.T) {
	forEach(t, storingShapes, func(t *testing.T, s shape) {
		for _, held := range []int{0, 2, 20} {
			keys, pointers := heaptest.Ascending(held+5), []*int(nil)
			for i := range keys {
				pointers = append(pointers, &keys[i])
			}
			h := fill(newBy(s, target), pointers[:held]).heap.(heaptest.Adder[*int])
			require.Panics(t, func() { h.PushAll(slices.Insert(slices.Clone(pointers[held:]), 3, nil)...) })
			require.NoError(t, h.Check())
			assert.Equal(t, pointers[:held+3], slices.Collect(h.Drain()))
		}
	})
}

func TestAMeldThatPanicsKeepsNoneOfTheOtherHeapAlive(t *testing.T) {
	inTurn(t, storingShapes, func(t *testing.T, s shape) {
		for _, popsFirst := range []bool{false, true} {
			var h heaptest.Heap[*heaptest.Payload]
			h = newBy(s, func(p *heaptest.Payload) int {
				if p.Key == 20 && popsFirst {
					h.Pop()
				} else if p.Key == 20 {
					panic("priority")
				}
				return p.Key
			}, heaps.WithCapacity(100))
			h.Push(&heaptest.Payload{})
			other, watched := newByKey(variant[int]{shape: s}, func(p *heaptest.Payload) int { return p.Key }), []weak.Pointer[heaptest.Payload](nil)
			for key := range 30 {
				p := &heaptest.Payload{Key: key}
				other.Push(p)
				watched = append(watched, weak.Make(p))
			}
			require.Panics(t, func() { h.(heaptest.Melder[*heaptest.Payload]).Meld(other) })
			require.Equal(t, 30, other.Len())
			other.Clear()
			runtime.GC()
			for _, w := range watched {
				require.Nil(t, w.Value())
			}
			require.NoError(t, h.Check())
		}
	})
}

func TestAnElementTakesItsOwnBytesAndItsPrioritys(t *testing.T) {
	const n = 1 << 17
	for _, s := range []shape{{typ: "Layered"}, {typ: "Binary"}} {
		before, h := workload.LiveBytes(), newBy(s, itself[int], heaps.WithCapacity(n))
		for i := range n {
			h.Push(i)
		}
		assert.InEpsilon(t, 2*n*heaptest.IntBytes, workload.LiveBytes()-before, 0.01, s)
		runtime.KeepAlive(h)
	}
}

func TestAPushAllThatIsInterruptedKeepsNothingAliveAfterwards(t *testing.T) {
	inTurn(t, storingShapes, func(t *testing.T, s shape) {
		var h heaptest.Heap[*heaptest.Payload]
		h = newBy(s, func(p *heaptest.Payload) int {
			if p.Key < 0 {
				h.Clear()
			}
			return p.Key
		}, heaps.WithCapacity(100))
		heaptest.PushEach(h, &heaptest.Payload{}, &heaptest.Payload{})
		batch := []*heaptest.Payload{{Key: 1}, {Key: -1}, {Key: 2}}
		watched := weak.Make(batch[0])
		require.Panics(t, func() { h.(heaptest.Adder[*heaptest.Payload]).PushAll(batch...) })
		require.Equal(t, []*heaptest.Payload{{}, {}, batch[0]}, slices.Collect(h.Drain()))
		clear(batch)
		runtime.GC()
		require.Nil(t, watched.Value())
		runtime.KeepAlive(h)
	})
}

func TestAPriorityThatIsStillNaNHasNotChanged(t *testing.T) {
	forEach(t, byShapes, func(t *testing.T, s shape) {
		h, seen := fill(newBy(s, heaptest.FloatKey), heaptest.Ascending(40)).heap, 0
		for range h.All() {
			h.(heaptest.Reorderer).Reorder()
			seen++
		}
		assert.Equal(t, 40, seen)
	})
}

func TestReorderSeesAPriorityBecomeNaNAndStopBeingSo(t *testing.T) {
	forEach(t, byShapes, func(t *testing.T, s shape) {
		priorities := []float64{0, 1, 2, 3, 4}
		h := fill(newBy(s, func(i int) float64 { return priorities[i] }), heaptest.Ascending(5)).heap
		priorities[3] = math.NaN()
		h.(heaptest.Reorderer).Reorder()
		heaptest.RequireDrains(t, h.Clone(), []int{3, 0, 1, 2, 4})
		priorities[3] = 9
		h.(heaptest.Reorderer).Reorder()
		heaptest.RequireDrains(t, h, []int{0, 1, 2, 4, 3})
	})
}

func TestAClonesPanicNamesThePriorityFunction(t *testing.T) {
	forEach(t, byShapes, func(t *testing.T, s shape) {
		r := &rig{variant: variant[int]{s, heaptest.By}}
		clone := r.fill(5).heap.Clone()
		r.hook = clone.Clear
		heaptest.RequireMisuse(t, "the priority function changed the heap", func() { clone.Push(1) })
	})
}
