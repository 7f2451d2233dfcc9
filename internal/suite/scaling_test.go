package suite

import (
	"fmt"
	"testing"

	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// BenchmarkScaling times an op at one size and at ten times that, with random and
// with equal keys, while the size wobbles at a border.
func BenchmarkScaling(b *testing.B) {
	for _, pattern := range []string{"random", "all equal"} {
		for _, s := range shapes {
			for _, n := range []int{1 << 13, 10 << 13} {
				b.Run(fmt.Sprintf("keys=%s/impl=%v/len=%d", pattern, s, n), func(b *testing.B) {
					h, keys := newOrdered[int](s), heaptest.Patterns[pattern](n)
					heaptest.PushEach(h, keys...)
					workload.TimeOps(b, heaptest.Wobble(h, keys[:1000]), func() { heaptest.Wobble(h, keys[:1000]) })
				})
			}
		}
	}
}
