package huge

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Both types are plain bytes, which Go compiles quickly at any size. The part of a heap that stays
// in cache holds one of the first, and none of the second.
type (
	overHalf = [512<<10 + 1]byte
	overAll  = [1<<20 + 1]byte
)

// sortBytes pushes and pops keys, at each size up to a few.
func sortBytes(t *testing.T, push func(key byte), pop func() byte) {
	for n := 1; n <= 9; n++ {
		for _, key := range heaptest.Scrambled(n) {
			push(byte(key))
		}
		for want := range byte(n) {
			require.Equal(t, want, pop(), "n=%d", n)
		}
	}
}

func TestAHeapSortsElementsOfOverHalfAMebibyte(t *testing.T) {
	first := func(v overHalf) byte { return v[0] }
	for name, h := range map[string]heaps.Heap[overHalf]{
		"Binary":       heaps.NewBinaryBy(first),
		"depth 1":      heaps.NewLayeredBy(first, heaps.WithDepth(1)),
		"depth 2":      heaps.NewLayeredBy(first),
		"depth 2, k=2": heaps.NewLayeredBy(first, heaps.WithArity(2)),
		"depth 3, k=2": heaps.NewLayeredBy(first, heaps.WithArity(2), heaps.WithDepth(3)),
	} {
		t.Run(name, func(t *testing.T) {
			sortBytes(t, func(key byte) { h.Push(overHalf{key}) }, func() byte {
				v, _ := h.Peek()
				h.Replace(v)
				v, _ = h.Pop()
				return v[0]
			})
		})
	}
}

func TestEveryOtherEngineSortsElementsOfOverAMebibyte(t *testing.T) {
	popFrom := func(pop func() (overAll, byte, bool)) func() byte {
		return func() byte {
			v, _, _ := pop()
			return v[0]
		}
	}
	for name, h := range map[string]*heaps.Binary[overAll]{
		"By":   heaps.NewBinaryBy(func(v overAll) byte { return v[0] }),
		"Func": heaps.NewBinaryFunc(func(a, b overAll) int { return int(a[0]) - int(b[0]) }),
	} {
		t.Run(name, func(t *testing.T) {
			sortBytes(t, func(key byte) { h.Push(overAll{key}) }, func() byte {
				v, _ := h.Pop()
				return v[0]
			})
		})
	}
	t.Run("Indexed", func(t *testing.T) {
		q := heaps.NewIndexed[overAll, byte]()
		sortBytes(t, func(key byte) { q.Push(overAll{key}, key) }, popFrom(q.Pop))
	})
	t.Run("MinMax", func(t *testing.T) {
		q := heaps.NewMinMax[overAll, byte]()
		sortBytes(t, func(key byte) { q.Push(overAll{key}, key) }, popFrom(q.PopMin))
	})
	t.Run("Quick", func(t *testing.T) {
		q := heaps.NewQuick[overAll, byte]()
		sortBytes(t, func(key byte) { q.Push(overAll{key}, key) }, popFrom(q.Pop))
	})
	t.Run("SmallestBy", func(t *testing.T) {
		values := func(yield func(overAll) bool) {
			for _, key := range heaptest.Scrambled(9) {
				yield(overAll{byte(key)})
			}
		}
		best := heaps.SmallestBy(values, 2, func(v overAll) byte { return v[0] })
		require.Equal(t, []byte{0, 1}, []byte{best[0][0], best[1][0]})
	})
}
