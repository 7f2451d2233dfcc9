package bench

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
)

// largest finds the k greatest values, and so does a sort of them all.
func largest(values []int, k int, withSorts bool) (jobs workload.Jobs) {
	seq, compare := slices.Values(values), func(a, b int) int { return cmp.Compare(a, b) }
	jobs.Add("Largest", func() int { return heaps.Largest(seq, k)[k-1] })
	jobs.Add("LargestFunc", func() int { return heaps.LargestFunc(seq, k, compare)[k-1] })
	if withSorts {
		jobs.Add("Sort", func() int { return slices.Sorted(seq)[len(values)-k] })
		jobs.Add("StableSort", func() int { return slices.SortedStableFunc(seq, compare)[len(values)-k] })
	}
	return jobs
}

// BenchmarkLargest keeps k of 2^21 ints. An op is one input value. A sort takes the
// same time for any k, so it runs for one.
func BenchmarkLargest(b *testing.B) {
	const n = 1 << 21
	random := workload.Numbers[int](n, workload.Spread).Take(n)
	rising := slices.Sorted(slices.Values(random))
	falling := slices.Clone(rising)
	slices.Reverse(falling)
	for _, input := range []named[[]int]{{"random", random}, {"rising", rising}, {"falling", falling}} {
		for _, k := range []int{100, n / 5, n} {
			largest(input.impl, k, k == n).Time(b, fmt.Sprintf("input=%s/k=%d", input.name, k), n)
		}
	}
}

func TestLargestAgreesWithTheSorts(t *testing.T) {
	largest(workload.Numbers[int](0, workload.Spread).Take(1000), 100, true).AssertSame(t)
}
