package binary

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

func TestAPushMovesOneEntryForEachLevel(t *testing.T) {
	for n, want := range map[int]float64{1 << 12: 13, 1 << 18: 19} {
		h := enginetest.NewInts(NewOrdered[struct{}](order.Ordered[int]{Flip: 1}))
		assert.InDelta(t, want, h.SlotsChangedPerPush(n), 0)
	}
}

// Large entries leave the cache in a heap that is smaller than the near part, so sizes on both sides
// of that are tried.
func TestASiftOutOfCacheMayStopAtAnyLevel(t *testing.T) {
	for _, n := range []int{100, sift.NearSlots - 2, sift.NearSlots, 8*sift.NearSlots + 1} {
		h, random := enginetest.NewInts(NewOrdered[struct{}](order.Ordered[int]{})), rand.New(rand.NewPCG(1, 2))
		h.Core.Layout.(*layoutOrdered).prefetcher.Cached = 64
		var want []int
		for _, key := range random.Perm(n) {
			h.Push(key)
			want = append(want, key)
		}
		slices.Sort(want)
		for step := range 500 {
			rank := random.IntN(min(n-1, 2<<(step%17)))
			key := want[rank+1]
			first, _ := h.Replace(key)
			require.Equal(t, want[0], first, "%d entries, step %d", n, step)
			want = slices.Insert(want[1:], rank, key)
		}
		require.NoError(t, Check(h.Core))
		for _, key := range want {
			got, _ := h.Pop()
			require.Equal(t, key, got, "%d entries", n)
		}
	}
}
