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

const points = 50_000

// nearest finds the k points that lie nearest to a query, in 16 dimensions.
func nearest(k int) (jobs workload.Jobs) {
	const dimensions = 16
	coordinates := workload.Numbers[float32](dimensions*(points+1), 1<<16).Take(dimensions * (points + 1))
	query, seq := coordinates[:dimensions], slices.Values(slices.Collect(slices.Chunk(coordinates[dimensions:], dimensions)))
	distance := func(point []float32) (sum float32) {
		for i, x := range point {
			sum += (x - query[i]) * (x - query[i])
		}
		return sum
	}
	compare := func(a, b []float32) int { return cmp.Compare(distance(a), distance(b)) }
	jobs.Add("SmallestBy", func() int { return int(heaps.SmallestBy(seq, k, distance)[k-1][0]) })
	jobs.Add("SmallestFunc", func() int { return int(heaps.SmallestFunc(seq, k, compare)[k-1][0]) })
	return jobs
}

// BenchmarkNearest keeps the nearest k of 50,000 points. An op is one point.
func BenchmarkNearest(b *testing.B) {
	for _, k := range []int{10, 1000} {
		nearest(k).Time(b, fmt.Sprint("k=", k), points)
	}
}

func TestBothWaysFindTheSameNearest(t *testing.T) { nearest(10).AssertSame(t) }
