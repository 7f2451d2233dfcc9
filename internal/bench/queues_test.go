package bench

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/problem"
	"github.com/heaps/heaps/internal/bench/workload"
)

type (
	queue  = problem.Queue[int]
	lowEnd struct{ *heaps.MinMax[int, int] }
)

func (q lowEnd) Pop() (int, int, bool) { return q.PopMin() }

func queues() []named[func() queue] {
	return []named[func() queue]{
		{"Queue", func() queue { return heaps.NewQueue[int, int]() }},
		{"Quick", func() queue { return heaps.NewQuick[int, int]() }},
		{"QueueStable", func() queue { return heaps.NewQueue[int, int](heaps.WithStableTies()) }},
		{"MinMax", func() queue { return lowEnd{heaps.NewMinMax[int, int]()} }},
	}
}

// holdQueue fills q, and returns a function that pops and pushes count times. The priorities
// and their steps are below spread.
func holdQueue(q problem.Queue[int], n, spread int) (run func(count int) (sum int)) {
	keys := workload.Numbers[int](n, spread)
	for value, priority := range keys.Take(n) {
		q.Push(value, priority)
	}
	return func(count int) (sum int) {
		for _, step := range keys.Take(count) {
			value, priority, _ := q.Pop()
			q.Push(value, priority+step)
			sum += priority
		}
		return sum
	}
}

const opsPerRun = 1 << 12

// BenchmarkQueue pops a value and pushes it back, later. In equal, all the priorities are the same.
// An op is a push or a pop.
func BenchmarkQueue(b *testing.B) {
	for _, work := range []named[int]{{"hold", workload.Spread / 64}, {"equal", 1}} {
		for _, n := range []int{16, 1024} {
			for _, c := range queues() {
				b.Run(fmt.Sprintf("work=%s/len=%d/impl=%s", work.name, n, c.name), func(b *testing.B) {
					run := holdQueue(c.impl(), n, work.impl)
					run(opsPerRun)
					workload.TimeOps(b, 2*opsPerRun, func() { run(opsPerRun) })
				})
			}
		}
	}
}

func TestTheQueuesDoTheSameJob(t *testing.T) {
	var sums []int
	for _, c := range queues() {
		sums = append(sums, holdQueue(c.impl(), 300, workload.Spread/64)(2000))
	}
	assert.Len(t, slices.Compact(sums), 1)
}
