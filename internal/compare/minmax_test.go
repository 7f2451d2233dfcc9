package compare

import (
	"fmt"
	"testing"

	"github.com/aalpar/deheap"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
)

const roundsPerRun = 1 << 12

// serveAndEvict keeps n keys. A round serves the least, pushes two a random step
// later, and evicts the greatest. deheap's generic type holds no value.
func serveAndEvict(n int) (jobs workload.Jobs) {
	start := func(push func(int)) *workload.Keys[int] {
		steps := workload.Numbers[int](n, workload.Spread/64)
		for _, step := range steps.Take(n) {
			push(step)
		}
		return steps
	}
	q, peer := heaps.NewMinMax[struct{}, int](), deheap.New[int]()
	steps, peerSteps := start(func(key int) { q.Push(struct{}{}, key) }), start(peer.Push)
	jobs.Add("MinMax", func() (sum int) {
		for _, step := range steps.Take(roundsPerRun) {
			_, least, _ := q.PopMin()
			q.Push(struct{}{}, least+step)
			q.Push(struct{}{}, least+(step^0xaaaaaa))
			_, greatest, _ := q.PopMax()
			sum += greatest
		}
		return sum
	})
	jobs.Add("deheap", func() (sum int) {
		for _, step := range peerSteps.Take(roundsPerRun) {
			least := peer.Pop()
			peer.Push(least + step)
			peer.Push(least + (step ^ 0xaaaaaa))
			sum += peer.PopMax()
		}
		return sum
	})
	return jobs
}

// BenchmarkMinMax runs a bounded queue. An op is one push or one pop.
func BenchmarkMinMax(b *testing.B) {
	for _, n := range []int{16, 1024, 1 << 18} {
		serveAndEvict(n).Time(b, fmt.Sprint("len=", n), 4*roundsPerRun)
	}
}

func TestTheTwoEndedQueuesAgree(t *testing.T) { serveAndEvict(100).AssertSame(t) }
