package suite

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func zeroValues() map[string]heaptest.Heap[int] {
	return map[string]heaptest.Heap[int]{
		"Layered":   layered[int]{&heaps.Layered[int]{}},
		"Binary":    binary[int]{&heaps.Binary[int]{}},
		"Fibonacci": fibonacci[int]{&heaps.Fibonacci[int]{}},
		"Queue":     ofQueue(&heaps.Queue[int, int]{}),
		"Keyed":     ofKeyed(&heaps.Keyed[*int, int]{}),
		"Quick":     ofQuick(&heaps.Quick[int, int]{}),
		"Indexed":   ofIndexed(&heaps.Indexed[int, int]{}),
		"MinMax":    minMax[int]{MinMax: &heaps.MinMax[int, int]{}},
	}
}

func requireEmpty(t *testing.T, h heaptest.Heap[int]) {
	t.Helper()
	h.Clear()
	peeked, found := h.Peek()
	popped, removed := h.Pop()
	require.False(t, found || removed)
	require.Equal(t, []int{0, 0, 0, 0}, []int{peeked, popped, h.Len(), h.Clone().Len()})
	require.Empty(t, slices.Concat(slices.Collect(h.All()), slices.Collect(h.Drain())))
	if h, ok := h.(heaptest.Walker[int]); ok {
		require.Empty(t, slices.Collect(h.Sorted()))
	}
	if h, ok := h.(heaptest.Namer); ok {
		require.Zero(t, h.First())
	}
	if h, ok := h.(heaptest.Filter[int]); ok {
		require.Zero(t, h.DeleteFunc(func(int) bool { return true }))
	}
	if h, ok := h.(heaptest.Reorderer); ok {
		h.Reorder()
	}
	if h, ok := h.(heaptest.Reranker[int]); ok {
		h.UpdateFunc(func(int) int { panic("there is no entry") })
		heaptest.RequireMisuse(t, "nil priority function", func() { h.UpdateFunc(nil) })
	}
	if h, ok := h.(heaptest.TwoEnded[int]); ok {
		_, found = h.PeekLast()
		_, removed = h.PopLast()
		require.False(t, found || removed)
	}
	if h, ok := h.(heaptest.Shrinker); ok {
		h.Shrink()
	}
	if q, ok := h.(keyed[int]); ok {
		_, found = q.Value(new(int))
		_, removed = q.Remove(new(int))
		require.False(t, found || removed)
	}
}

func TestAnEmptyHeapAnswersFalse(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) { requireEmpty(t, v.new()) })
}

func TestAZeroValueIsEmptyAndRefusesToGrow(t *testing.T) {
	for typ, h := range zeroValues() {
		requireEmpty(t, h)
		mistake := "zero-value " + typ + "; use New" + typ
		if (shape{typ: typ}).takesPriority() {
			mistake += ", New" + typ + "By or New" + typ + "Func"
		}
		heaptest.RequireMisuse(t, mistake, func() { h.Push(1) })
		heaptest.RequireMisuse(t, mistake, func() { h.Clone().Push(1) })
		if h, ok := h.(heaptest.Grower); ok {
			heaptest.RequireMisuse(t, mistake, func() { h.Grow(1) })
		}
		if h, ok := h.(heaptest.Adder[int]); ok {
			heaptest.RequireMisuse(t, mistake, func() { h.PushPop(1) })
			heaptest.RequireMisuse(t, mistake, func() { h.PushAll(1) })
		}
		if h, ok := h.(heaptest.Replacer[int]); ok {
			heaptest.RequireMisuse(t, mistake, func() { h.Replace(1) })
		}
		if q, ok := h.(keyed[int]); ok {
			heaptest.RequireMisuse(t, mistake, func() { q.keys.Promote(nil, 1) })
		}
		if h, ok := h.(heaptest.Melder[int]); ok {
			made := newOrdered[int](shape{typ: typ}, heaps.WithMaxFirst()).(heaptest.Melder[int])
			made.Push(1)
			heaptest.RequireMisuse(t, mistake, func() { h.Meld(made) })
			made.Meld(h)
			heaptest.RequireDrains(t, made, []int{1})
		}
	}
}

func TestBadArgumentsPanicAndLoseNothing(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			h := v.new()
			heaptest.PushEach(h, heaptest.Scrambled(n)...)
			if h, ok := h.(heaptest.Grower); ok {
				heaptest.RequireMisuse(t, "Grow(-1)", func() { h.Grow(-1) })
				heaptest.RequireMisuse(t, "too large", func() { h.Grow(math.MaxInt) })
			}
			if h, ok := h.(heaptest.Melder[int]); ok {
				opposite := variant[int]{v.reversed(), v.order}.new()
				opposite.Push(3)
				heaptest.RequireMisuse(t, "opposite orders", func() { h.Meld(opposite) })
				heaptest.RequireDrains(t, opposite, []int{3})
				h.Meld(h)
			}
			if h, ok := h.(heaptest.Filter[int]); ok {
				heaptest.RequireMisuse(t, "nil predicate", func() { h.DeleteFunc(nil) })
			}
			heaptest.RequireDrains(t, h, v.sorted(heaptest.Ascending(n)))
		})
	})
}

func TestNilArgumentsPanicAtOnce(t *testing.T) {
	heaptest.RequireMisuse(t, "nil heap", func() { heaps.NewLayered[int]().Meld(nil) })
	heaptest.RequireMisuse(t, "nil heap", func() { heaps.NewBinary[int]().Meld(nil) })
	heaptest.RequireMisuse(t, "nil heap", func() { heaps.NewFibonacci[int]().Meld(nil) })

	seq := slices.Values([]int{1})
	heaptest.RequireMisuse(t, "nil comparator", func() { heaps.SmallestFunc(seq, 0, nil) })
	heaptest.RequireMisuse(t, "nil comparator", func() { heaps.LargestFunc(seq, 0, nil) })
	heaptest.RequireMisuse(t, "nil comparator", func() { heaps.MergeFunc[int](nil) })
	heaptest.RequireMisuse(t, "nil sequence", func() { heaps.Smallest[int](nil, 0) })
	heaptest.RequireMisuse(t, "nil sequence", func() { heaps.LargestFunc(nil, 1, cmp.Compare[int]) })
	heaptest.RequireMisuse(t, "nil sequence", func() { heaps.Merge(seq, nil) })
	heaptest.RequireMisuse(t, "nil sequence", func() { heaps.NewQueue[int, int]().PushAll(nil) })
	heaptest.RequireMisuse(t, "nil sequence", func() { heaps.NewMinMax[int, int]().PushAll(nil) })
	heaptest.RequireMisuse(t, "nil comparator", func() { heaps.MergeSlicesFunc[int](nil) })
	heaptest.RequireMisuse(t, "nil comparator", func() { heaps.MergeReadersFunc[int](nil) })
	heaptest.RequireMisuse(t, "nil reader", func() { heaps.MergeReaders[int](nil) })
}

func TestVetFlagsAHeapCopiedByValue(t *testing.T) {
	report, err := heaptest.GoCommand(t, "vet", "./testdata/copied")
	require.Error(t, err)
	for typ := range zeroValues() {
		assert.Contains(t, report, typ+" passes lock by value")
	}
}
