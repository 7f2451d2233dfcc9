package recursive

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps/internal/heaptest"
	"github.com/heaps/heaps/internal/order"
)

func maxFirst(depth, arity int) *heaptest.Ints {
	return &heaptest.Ints{Heap: NewOrdered[struct{}](order.Ordered[int]{Flip: 1}, depth, arity)}
}

func TestAPushMovesFewEntriesAtAnySize(t *testing.T) {
	for depth := 3; depth <= 4; depth++ {
		assert.Less(t, maxFirst(depth, 0).SlotsChangedPerPush(1<<20)-maxFirst(depth, 0).SlotsChangedPerPush(1<<12), 3.0, "M=%d", depth)
	}
}

func TestEachDepthAddsALayer(t *testing.T) {
	for depth, want := range map[int][]int{3: {1024, 8}, 4: {1024, 32, 4}, 5: {1024, 64, 8, 4}} {
		h := maxFirst(depth, 1024)
		h.Push(0)
		var arities []int
		for _, l := range h.Core.Layout().(*recursion).layers {
			arities = append(arities, 1<<l.shift)
		}
		assert.Equal(t, want, arities, "M=%d", depth)
	}
}
