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
				hole, slot := DownOrdered(o, plain, e.Priority)
				claimedHole, claimedSlot := DownWithClaimsOrdered(o, claimed, claims, e.Priority)
				require.Equal(t, []int{hole, slot}, []int{claimedHole, claimedSlot})
				plain[hole] = e
				claimed[hole] = e
				require.True(t, slices.Equal(plain, claimed), "n=%d: %v and %v", n, plain, claimed)
				for i, e := range claimed {
					require.True(t, e.Value == claims[i] && (i == 0 || !o.Before(e.Priority, claimed[Parent(i)].Priority)), "n=%d, slot %d", n, i)
				}
			}
		}
	}
}

// The root's entry is about to be dropped, so another of the same priority must not take its place.
func TestAJoinOrdersAnyNumberOfEntriesAndKeepsTheRoot(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := 1; n <= 70; n++ {
		for inHeap := 1; inHeap <= n; inHeap++ {
			for _, o := range []order.Ordered[int]{{Flip: 0}, {Flip: 1}} {
				heap := make([]Entry[int, int], n)
				for i := range heap {
					heap[i] = Entry[int, int]{i, random.IntN(1+n/3) * (1 - 2*o.Flip)}
				}
				heap[0].Priority = 0
				HeapifyOrdered(o, heap[:inHeap], false)
				before := slices.Clone(heap)
				JoinOrdered(o, heap, inHeap)
				require.Equal(t, before[0], heap[0])
				for i := 1; i < n; i++ {
					require.False(t, o.Before(heap[i].Priority, heap[Parent(i)].Priority), "%d of %d, slot %d", inHeap, n, i)
				}
				byValue := func(a, b Entry[int, int]) int { return a.Value - b.Value }
				slices.SortFunc(before, byValue)
				slices.SortFunc(heap, byValue)
				require.True(t, slices.Equal(before, heap))
			}
		}
	}
}
