package topk

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

type item = sift.Entry[struct{}, int]

// A bar that is too strict would turn away a value that belongs among the best.
func TestTheBarIsKeptAndHasAtLeastKValuesUpToIt(t *testing.T) {
	for _, k := range []int{1, 5, 6, 100, 600} {
		b, random := newBuffer[struct{}, int](k), rand.New(rand.NewPCG(1, 2))
		for i := range 5000 {
			if v := random.IntN(1000) - i; !b.hasBar || v < b.bar {
				fillOrdered(order.Ordered[int]{}, b, item{Priority: v})
			}
			require.Less(t, len(b.items), b.limit)
			require.Equal(t, i+1 >= b.limit, b.hasBar, "there is a bar once the buffer has been cut")
			if b.hasBar && i%7 == 0 {
				require.Equal(t, b.bar, slices.MaxFunc(b.items, func(a, b item) int { return a.Priority - b.Priority }).Priority)
				require.GreaterOrEqual(t, len(b.items), k)
			}
		}
	}
}
