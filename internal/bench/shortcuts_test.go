package bench

import (
	"fmt"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
)

// offerToFull keeps the n least of a stream that drifts downward, by so much a value.
func offerToFull(n, drift int) (jobs workload.Jobs) {
	start := func(opts ...heaps.Option) (q *heaps.MinMax[int, int], offers func() []int) {
		q, noise, now, batch := heaps.NewMinMax[int, int](opts...), workload.Numbers[int](n, 100*n), 0, make([]int, opsPerRun)
		for _, p := range noise.Take(n) {
			q.Push(p, p)
		}
		return q, func() []int {
			for i, step := range noise.Take(opsPerRun) {
				now -= drift
				batch[i] = now + step
			}
			return batch
		}
	}
	for _, c := range []named[[]heaps.Option]{{"PushPopMax", nil}, {"PushPopMaxStable", []heaps.Option{heaps.WithStableTies()}}} {
		q, offers := start(c.impl...)
		jobs.Add(c.name, func() (sum int) {
			for _, p := range offers() {
				evicted, _ := q.PushPopMax(p, p)
				sum += evicted
			}
			return sum
		})
	}
	q, offers := start()
	jobs.Add("PushAndPopMax", func() (sum int) {
		for _, p := range offers() {
			q.Push(p, p)
			evicted, _, _ := q.PopMax()
			sum += evicted
		}
		return sum
	})
	return jobs
}

// BenchmarkBounded offers values to a full queue. An op is one offer. With a drift of
// d a value, the square root of d/50 of them get in.
func BenchmarkBounded(b *testing.B) {
	for _, admitted := range []named[int]{{"all", 50}, {"half", 12}, {"few", 1}} {
		for _, n := range []int{16, 1024} {
			offerToFull(n, admitted.impl).Time(b, fmt.Sprintf("admitted=%s/len=%d", admitted.name, n), opsPerRun)
		}
	}
}

// relax offers priorities to n keys, as a search does, and pops once in eight offers.
// Some keys are absent, some are promoted, and the rest are left as they are.
func relax(n int) (jobs workload.Jobs) {
	offering := func(name string, offer func(q *heaps.Keyed[int, int], keys []int, now int)) {
		q, random, now := heaps.NewKeyed[int, int](), workload.Numbers[int](n, workload.Spread), 0
		jobs.Add(name, func() int {
			for range opsPerRun / 8 {
				offer(q, random.Take(8), now)
				_, now, _ = q.Pop()
			}
			return now
		})
	}
	offering("Promote", func(q *heaps.Keyed[int, int], offers []int, now int) {
		for _, r := range offers {
			q.Promote(r&(n-1), now+r>>10)
		}
	})
	offering("GetAndSet", func(q *heaps.Keyed[int, int], offers []int, now int) {
		for _, r := range offers {
			if old, held := q.Get(r & (n - 1)); !held || now+r>>10 < old {
				q.Set(r&(n-1), now+r>>10)
			}
		}
	})
	return jobs
}

// hasten gives each of n keys a sooner priority in turn, so that every offer is taken.
func hasten(n int) (jobs workload.Jobs) {
	start := func() (*heaps.Keyed[int, int], []int, *workload.Keys[int]) {
		random := workload.Numbers[int](n, workload.Spread)
		q, priorities := heaps.NewKeyed[int, int](), append([]int(nil), random.Take(n)...)
		for key, p := range priorities {
			q.Set(key, p)
		}
		return q, priorities, random
	}
	q, priorities, random := start()
	jobs.Add("Promote", func() int {
		for _, r := range random.Take(opsPerRun) {
			key := r & (n - 1)
			priorities[key] -= 1 + r>>10
			q.Promote(key, priorities[key])
		}
		_, first, _ := q.Peek()
		return first
	})
	other, others, otherRandom := start()
	jobs.Add("GetAndSet", func() int {
		for _, r := range otherRandom.Take(opsPerRun) {
			key := r & (n - 1)
			others[key] -= 1 + r>>10
			if old, held := other.Get(key); !held || others[key] < old {
				other.Set(key, others[key])
			}
		}
		_, first, _ := other.Peek()
		return first
	})
	return jobs
}

// BenchmarkPromote lowers priorities by key. An op is one offer.
func BenchmarkPromote(b *testing.B) {
	for _, n := range []int{16, 1024} {
		relax(n).Time(b, fmt.Sprint("work=search/len=", n), opsPerRun)
		hasten(n).Time(b, fmt.Sprint("work=always/len=", n), opsPerRun)
	}
}

func TestTheShortcutsDoTheSameJobs(t *testing.T) {
	offerToFull(16, 12).AssertSame(t)
	relax(64).AssertSame(t)
	hasten(64).AssertSame(t)
}
