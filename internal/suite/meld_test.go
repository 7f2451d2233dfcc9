package suite

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// The heap that is melded in comes from each of the other constructors, and runs either way.
func TestAMeldOfDifferentKindsIsInTheReceiversOrder(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		heaptest.Need[heaptest.Melder[int]](t, v.new())
		kind := v.order
		if slices.Contains(heaptest.ComparatorOrders, kind) {
			kind = heaptest.ThreeWay
		}
		for _, order := range []heaptest.Order{heaptest.Inline, heaptest.ThreeWay, heaptest.By} {
			for _, giver := range []variant[int]{{v.shape, order}, {v.reversed(), order}} {
				for _, held := range [][]int{nil, {5, 6}, {5, 6, 7, 8, 9}} {
					if order == kind {
						continue
					}
					h := fill(v.new(), held).heap.(heaptest.Melder[int])
					given := fill(giver.new(), []int{1, 2, 3, 4, giver.sorted([]int{0, 9})[0]})
					given.heap.Pop()
					h.Meld(given.heap)
					heaptest.RequireDrains(t, given.heap, nil)
					if given.heap = h; given.refs != nil {
						require.Equal(t, []int{1, 2, 3, 4}, given.found(), "handles follow")
					}
					heaptest.RequireDrains(t, h, v.sorted(append([]int{1, 2, 3, 4}, held...)))
				}
			}
		}
	})
}

func TestAComparatorThatPushesOntoTheHeapBeingMeldedInPanics(t *testing.T) {
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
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
				require.PanicsWithValue(t, r.changed(), func() { h.Meld(f.other) })
				require.NoError(t, cmp.Or(h.Check(), f.other.Check()))
				require.True(t, slices.Equal(heaptest.Ascending(11+size), contents(t, f)), "nothing vanishes")
			}
		}
	})
}
