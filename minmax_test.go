package heaps_test

import (
	"cmp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
)

func TestMinMaxHasNoFirst(t *testing.T) {
	requireMisuse(t, "MinMax cannot honour WithMaxFirst", func() { heaps.NewMinMax[int, int](heaps.WithMaxFirst()) })
	requireMisuse(t, "MinMax cannot honour WithMaxFirst", func() { heaps.NewMinMaxFunc[int](cmp.Compare[int], heaps.WithMaxFirst()) })
}

func TestEverySmallMinMaxGivesBothEndsWithTheirValues(t *testing.T) {
	const n = 7
	for keys := range permutations(ascending(n)) {
		filled := heaps.NewMinMax[int, int]()
		for _, key := range keys {
			filled.Push(-key, key)
		}
		for ends := range 1 << (n - 3) { // a bit for each pop
			q, want := filled.Clone(), ascending(n)
			for ; len(want) > 0; ends >>= 1 {
				pop, next, rest := q.PopMin, want[0], want[1:]
				if ends&1 != 0 {
					pop, next, rest = q.PopMax, want[len(want)-1], want[:len(want)-1]
				}
				if v, p, _ := pop(); v != -next || p != next {
					require.Failf(t, "wrong pop", "pushed %v: got %d, %d, want priority %d", keys, v, p, next)
				}
				want = rest
			}
		}
	}
}
