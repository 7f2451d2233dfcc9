package suite

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestWhenOnlyOneHasAComparatorTheReceiversOrderWins(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		for _, maxFirst := range []bool{false, true} {
			h := heaptest.Need[heaptest.Melder[int]](t, fill(v.new(), []int{5, 6}).heap)
			giver := variant[int]{v.shape, heaptest.Inline}
			giver.maxFirst = maxFirst
			if v.order == heaptest.Inline {
				giver.order = heaptest.ThreeWay
			}
			given := fill(giver.new(), []int{1, 2, 3, 4, giver.sorted([]int{0, 9})[0]})
			given.heap.Pop()
			h.Meld(given.heap)
			if given.heap = h; given.refs != nil {
				require.Equal(t, []int{1, 2, 3, 4}, given.found(), "handles follow")
			}
			heaptest.RequireDrains(t, h, v.sorted([]int{1, 2, 3, 4, 5, 6}))
		}
	})
}

func TestAComparatorThatPushesOntoTheHeapBeingMeldedInPanics(t *testing.T) {
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		for _, other := range []variant[int]{v, {v.shape, heaptest.Inline}} {
			for _, size := range []int{2, 20} {
				r := &rig{variant: v}
				f := r.fill(10)
				h := heaptest.Need[heaptest.Melder[int]](t, f.heap)
				f.other = fill(other.new(), heaptest.Ascending(10 + size)[10:]).heap
				r.hook = func() {
					r.hook = nil
					f.other.Push(10 + size)
				}
				require.PanicsWithValue(t, twoCauses, func() { h.Meld(f.other) })
				require.NoError(t, cmp.Or(h.Check(), f.other.Check()))
				require.True(t, slices.Equal(heaptest.Ascending(11+size), contents(t, f)), "nothing vanishes")
			}
		}
	})
}
