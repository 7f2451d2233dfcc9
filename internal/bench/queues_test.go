package bench

import (
	"fmt"
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

// Queue, Keyed and Smallest against the container/heap idioms for their jobs.

type (
	queue  = baseline.Queue[int]
	lowEnd struct{ *heaps.MinMax[int, int] }
)

func (q lowEnd) Pop() (int, int, bool) { return q.PopMin() }

func queues() []named[func() queue] {
	return []named[func() queue]{
		{"Queue", func() queue { return heaps.NewQueue[int, int]() }},
		{"Quick", func() queue { return heaps.NewQuick[int, int]() }},
		{"QueueStable", func() queue { return heaps.NewQueue[int, int](heaps.WithStableTies()) }},
		{"MinMax", func() queue { return lowEnd{heaps.NewMinMax[int, int]()} }},
		{"MinMaxStable", func() queue { return lowEnd{heaps.NewMinMax[int, int](heaps.WithStableTies())} }},
		{"Indexed", func() queue { return ticketless{heaps.NewIndexed[int, int]()} }},
		{"ContainerStructs", func() queue { return new(baseline.StructQueue[int]) }},
		{"ContainerPointers", func() queue { return new(baseline.PointerQueue[int]) }},
	}
}

// holdQueue fills q, and returns a function that pops and pushes count times. The priorities
// and their steps are below spread.
func holdQueue(q baseline.Queue[int], n, spread int) (run func(count int) (sum int)) {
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

type keyedQueue interface {
	Set(key, priority int)
	Delete(key int) (int, bool)
	Pop() (int, int, bool)
}

func keyedQueues() []named[keyedQueue] {
	return []named[keyedQueue]{{"Keyed", heaps.NewKeyed[int, int]()}, {"MapAndFix", baseline.NewMapAndFix()}}
}

// mixKeyed returns a function that makes count operations on 4n keys, about a
// third of them held: half are sets, a quarter deletes and a quarter pops. A new
// priority lies a random step after the last one popped, as a deadline would.
func mixKeyed(q keyedQueue, n int) (run func(count int) (sum int)) {
	random, now := workload.Numbers[int](4*n, workload.Spread), 0
	run = func(count int) (sum int) {
		for i, r := range random.Take(count) {
			switch key := (r>>2 + now) & (4*n - 1); r & 3 {
			case 0:
				p, _ := q.Delete(key)
				sum += p
			case 1:
				_, now, _ = q.Pop()
				sum += now
			default:
				q.Set(key, now+r>>6+i)
			}
		}
		return sum
	}
	for range 16 * n / opsPerRun {
		run(opsPerRun)
	}
	return run
}

var smallests = []named[func(iter.Seq[int], int) []int]{
	{"Smallest", heaps.Smallest[int]},
	{"PushAndPop", baseline.SmallestByPushAndPop},
	{"PeekAndFix", baseline.SmallestByFix},
}

const opsPerRun = 1 << 12

// live pushes n random priorities on a new queue, and pops so many.
func live(q queue, keys *workload.Keys[int], n, pops int) {
	for value, priority := range keys.Take(n) {
		q.Push(value, priority)
	}
	for range pops {
		q.Pop()
	}
}

// BenchmarkQueue times a queue that lives on, apart from one that is new. In hold it pops a
// value and pushes it back, later. In events a step is below 16, so there are many ties, and in
// equal it is 0. In life the queue is made, filled and emptied, and in fill only made and filled.
// An op is a push or a pop.
func BenchmarkQueue(b *testing.B) {
	spreads := map[string]int{"hold": workload.Spread / 64, "events": workload.Few, "equal": 1}
	for _, work := range []string{"hold", "events", "equal", "life", "fill"} {
		for _, n := range []int{16, 32, 64, 256, 1024, 1 << 16} {
			for _, c := range queues() {
				b.Run(fmt.Sprintf("work=%s/len=%d/impl=%s", work, n, c.name), func(b *testing.B) {
					if spread, ok := spreads[work]; ok {
						run := holdQueue(c.impl(), n, spread)
						run(max(n, opsPerRun))
						workload.TimeOps(b, 2*opsPerRun, func() { run(opsPerRun) })
						return
					}
					keys, pops := workload.Numbers[int](n, workload.Spread), map[string]int{"life": n}[work]
					workload.TimeOps(b, n+pops, func() { live(c.impl(), keys, n, pops) })
				})
			}
		}
	}
}

func BenchmarkKeyed(b *testing.B) {
	for _, n := range []int{1 << 10, 1 << 16} {
		for i := range keyedQueues() {
			b.Run(workload.Name(keyedQueues()[i].name, n), func(b *testing.B) {
				run := mixKeyed(keyedQueues()[i].impl, n)
				workload.TimeOps(b, opsPerRun, func() { run(opsPerRun) })
			})
		}
	}
}

// BenchmarkSmallest keeps 100 of a million random ints. An op is one input value.
func BenchmarkSmallest(b *testing.B) {
	const n = 1 << 20
	seq := slices.Values(workload.Numbers[int](n, workload.Spread).Take(n))
	for _, c := range smallests {
		b.Run(workload.Name(c.name, n), func(b *testing.B) {
			workload.TimeOps(b, n, func() { c.impl(seq, 100) })
		})
	}
}

func TestTheIdiomsDoTheSameJobs(t *testing.T) {
	var sums []int
	for _, c := range queues() {
		sums = append(sums, holdQueue(c.impl(), 300, workload.Spread/64)(2000))
	}
	assert.Len(t, slices.Compact(sums), 1)

	sums = nil
	for _, c := range keyedQueues() {
		sums = append(sums, mixKeyed(c.impl, 64)(2000))
	}
	assert.Len(t, slices.Compact(sums), 1)

	keys := workload.Numbers[int](500, workload.Spread).Take(500)
	for _, c := range smallests {
		assert.Equal(t, slices.Sorted(slices.Values(keys))[:10], c.impl(slices.Values(keys), 10), c.name)
	}
}
