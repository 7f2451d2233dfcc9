package suite

import (
	"testing"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Pushes that sift far make a comparator's heap want groups. That wish must not outlive the entries.
func TestAHeapThatWasDrainedAfterCostlyPushesCanBeUsedAgain(t *testing.T) {
	falling := func(from, n int) (keys []int) {
		for i := range n {
			keys = append(keys, from-i)
		}
		return keys
	}
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		for _, keys := range [][]int{append(heaptest.Ascending(1000), falling(-1, 50)...), falling(81, 81)} {
			h := fill(v.new(), keys).heap
			heaptest.RequireDrains(t, h, v.sorted(keys))
			h.Push(1)
			h.Pop()
			h.Push(2)
			heaptest.RequireDrains(t, h, []int{2})
		}
	})
}
