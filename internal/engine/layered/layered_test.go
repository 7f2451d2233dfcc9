package layered

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/order"
)

func maxFirst(depth, arity int) *enginetest.Ints {
	return enginetest.NewInts(NewOrdered[struct{}](order.Ordered[int]{Flip: 1}, depth, arity))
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
		for _, l := range h.Core.Layout.(*layout).layers {
			arities = append(arities, 1<<l.shift)
		}
		assert.Equal(t, want, arities, "M=%d", depth)
	}
}

// Keys that mostly rise keep the spine in use, and pops and falls keep outdating it.
func TestPushesAlongTheSpineKeepTheOrder(t *testing.T) {
	for _, c := range [][2]int{{2, 8}, {3, 0}, {3, 16}, {4, 0}, {5, 256}, {9, 0}} {
		h, random, spines := maxFirst(c[0], c[1]), rand.New(rand.NewPCG(1, 2)), 0
		var want []int
		for step := range 6000 {
			if len(want) > 0 && (random.IntN(20) == 0 || step/1000%4 == 3) {
				got, _ := h.Pop()
				require.Equal(t, want[len(want)-1], got)
				want = want[:len(want)-1]
			} else {
				key := step - random.IntN(4)/3*random.IntN(300)
				at, _ := slices.BinarySearch(want, key)
				want = slices.Insert(want, at, key)
				h.Push(key)
			}
			if h.Core.Len() < h.Core.Layout.(*layout).spineEnd {
				spines++
			}
			if step%7 == 0 {
				require.NoError(t, Check(h.Core), "M=%d, k=%d, step %d", c[0], c[1], step)
			}
		}
		assert.Greater(t, spines, 1000)
	}
}
