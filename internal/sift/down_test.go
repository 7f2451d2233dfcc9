package sift

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/order"
)

// Each entry's value is its claim, so a claim that moves with its entry stays equal to that.
func TestTheSiftsWithAndWithoutClaimsAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := 1; n <= 70; n++ {
		for _, o := range []order.Ordered[int]{{Flip: 0}, {Flip: 1}} {
			plain, claims := make([]Entry[uint16, int], n), make([]uint16, n)
			for i := range plain {
				plain[i].Priority = random.IntN(n)
			}
			HeapifyOrdered(o, plain, false)
			for i := range plain {
				plain[i].Value = uint16(i)
				claims[i] = uint16(i)
			}
			claimed := slices.Clone(plain)
			for range 4 * n {
				e := Entry[uint16, int]{claims[0], random.IntN(n+2) - 1}
				require.Equal(t, DownOrdered(o, plain, e), DownWithClaimsOrdered(o, claimed, claims, e))
				require.True(t, slices.Equal(plain, claimed), "n=%d: %v and %v", n, plain, claimed)
				for i, e := range claimed {
					require.True(t, e.Value == claims[i] && (i == 0 || !o.Before(e.Priority, claimed[Parent(i)].Priority)), "n=%d, slot %d", n, i)
				}
			}
		}
	}
}
