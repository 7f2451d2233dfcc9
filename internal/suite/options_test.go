package suite

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestBadOptionsPanicAtOnce(t *testing.T) {
	for _, m := range []int{0, -1, math.MinInt} {
		heaptest.RequireMisuse(t, fmt.Sprintf("WithDepth(%d)", m), func() { heaps.WithDepth(m) })
	}
	for _, k := range []int{3, 1, 0, -2, 96, 1 << 17, math.MinInt} {
		heaptest.RequireMisuse(t, fmt.Sprintf("WithArity(%d)", k), func() { heaps.WithArity(k) })
	}
	heaptest.RequireMisuse(t, "WithCapacity(-1): the capacity is negative", func() { heaps.WithCapacity(-1) })
}

func TestBadConstructionsPanicAtOnce(t *testing.T) {
	forEach(t, shapes, func(t *testing.T, s shape) {
		heaptest.RequireMisuse(t, "nil comparator", func() { newFunc[int](s, nil) })
		heaptest.RequireMisuse(t, "nil Option", func() { newOrdered[int](s, nil) })
		heaptest.RequireMisuse(t, "nil Option", func() { newFunc(s, cmp.Compare[int], nil) })
		for _, n := range []int{math.MaxInt, min(math.MaxInt/2, 1<<40)} {
			heaptest.RequireMisuse(t, "too large", func() { newOrdered[float64](s, heaps.WithCapacity(n)) })
		}
		if !slices.Contains(shapes, shape{typ: s.typ, stable: true}) && !s.findsAgain() {
			heaptest.RequireMisuse(t, s.typ+" cannot honour WithStableTies", func() { newOrdered[int](s, heaps.WithStableTies()) })
			heaptest.RequireMisuse(t, "WithStableTies", func() { newFunc(s, cmp.Compare[int], heaps.WithStableTies()) })
		}
	})
}

func TestOnlyAQueueThatFindsItsEntriesTakesBothEnds(t *testing.T) {
	forEach(t, orderedShapes, func(t *testing.T, s shape) {
		switch {
		case s.findsAgain() || s.typ == "MinMax":
			h := newOrdered[int](s, heaps.WithBothEnds(), heaps.WithStableTies())
			heaptest.PushEach(h, 2, 1)
			heaptest.RequireDrains(t, h, []int{1, 2})
			return
		case s.typ != "Quick":
			heaptest.RequireMisuse(t, s.typ+" cannot honour WithBothEnds", func() { newFunc(s, cmp.Compare[int], heaps.WithBothEnds()) })
		}
		heaptest.RequireMisuse(t, s.typ+" cannot honour WithBothEnds", func() { newOrdered[int](s, heaps.WithBothEnds()) })
	})
}

func TestOptionsThatOnlyTuneSuitEveryType(t *testing.T) {
	forEach(t, orderedShapes, func(t *testing.T, s shape) {
		h := newOrdered[int](s, heaps.WithCapacity(5), heaps.WithDepth(3), heaps.WithArity(4))
		heaptest.PushEach(h, heaptest.Scrambled(50)...)
		heaptest.RequireDrains(t, h, heaptest.Ascending(50))
	})
}

func TestDefaultsAndTheLaterOptionWinning(t *testing.T) {
	h := heaps.NewLayered[int]()
	assert.Equal(t, []int{2, 64}, []int{h.Depth(), h.Arity()})
	h = heaps.NewLayered[int](heaps.WithDepth(5), heaps.WithArity(4), heaps.WithDepth(3), heaps.WithArity(8)).Clone()
	assert.Equal(t, []int{3, 8}, []int{h.Depth(), h.Arity()})
}
