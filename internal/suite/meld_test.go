package suite

import (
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

func TestAMeldAtEachSize(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		heaptest.Need[heaptest.Melder[int]](t, v.new())
		atEachSize(t, 1, func(n int) {
			for _, held := range []int{0, n / 2, n - n/3} {
				keys := heaptest.Scrambled(n)
				h, other := fill(v.new(), keys[:held]).heap, fill(v.new(), keys[held:]).heap
				h.(heaptest.Melder[int]).Meld(other)
				heaptest.RequireDrains(t, other, nil)
				heaptest.RequireDrains(t, h, v.sorted(keys))
			}
		})
	})
}
