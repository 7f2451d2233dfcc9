package suite

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestPushPopInAMinMaxIsOneSiftOrOneComparison(t *testing.T) {
	const logN = 10
	forEach(t, []shape{{typ: "MinMax"}, {typ: "MinMax", stable: true}}, func(t *testing.T, s shape) {
		m := newMeter(s)
		heaptest.PushEach(m, heaptest.Scrambled(1<<logN)...)
		h := m.Heap.(minMax[int])
		m.Comparisons = 0
		h.PushPopMax(0, 1<<logN)
		h.PushPopMin(0, -1)
		require.Equal(t, 2, m.Comparisons)
		for _, p := range heaptest.Scrambled(100) {
			h.PushPopMax(0, 9*p)
		}
		require.Less(t, m.Comparisons, 100*(logN+4))
	})
}
