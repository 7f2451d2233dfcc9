package topk

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/order"
)

// A bar that is too strict would turn away a value that belongs among the best.
func TestTheBarIsKeptAndHasAtLeastKValuesUpToIt(t *testing.T) {
	for _, k := range []int{1, 5, 6, 100, 600} {
		b, random := &buffer[int]{k: k, limit: limitFor(k)}, rand.New(rand.NewPCG(1, 2))
		for i := range 5000 {
			if v := random.IntN(1000) - i; !b.hasBar || v < b.bar {
				fillOrdered(order.Ordered[int]{}, b, v)
			}
			require.Less(t, len(b.items), b.limit)
			require.Equal(t, i+1 >= b.limit, b.hasBar, "there is a bar once the buffer has been cut")
			if b.hasBar && i%7 == 0 {
				require.Equal(t, b.bar, slices.Max(b.items))
				require.GreaterOrEqual(t, len(b.items), k)
			}
		}
	}
}
