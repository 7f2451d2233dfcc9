package bench

import (
	"container/heap"
	"runtime/debug"
	"testing"
	"time"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/baseline"
)

// What does work on a large heap cost the rest of the program?

// pausedLen entries of 16 bytes take 128 MiB. A type that keeps more for each holds fewer.
const pausedLen = 1 << 23

// longestWait runs work beside a goroutine that only sleeps, and returns its longest sleep.
func longestWait(work func()) time.Duration {
	const nap = 200 * time.Microsecond
	done, longest := make(chan struct{}), make(chan time.Duration)
	go func() {
		var worst time.Duration
		for last := time.Now(); ; {
			time.Sleep(nap)
			now := time.Now()
			worst, last = max(worst, now.Sub(last)), now
			select {
			case <-done:
				longest <- worst
				return
			default:
			}
		}
	}()
	time.Sleep(nap)
	work()
	close(done)
	return <-longest
}

// A pauser prepares work, with the clock stopped.
type pauser = named[func() (work func())]

// timeWaits reports the longest wait of a run as ns/op.
func timeWaits(b *testing.B, job string, pausers ...pauser) {
	for _, p := range pausers {
		b.Run("work="+job+"/impl="+p.name, func(b *testing.B) {
			var total time.Duration
			for b.Loop() {
				work := p.impl()
				debug.FreeOSMemory()
				total += longestWait(work)
			}
			b.ReportMetric(float64(total)/float64(b.N), "ns/op")
		})
	}
}

// A ranked is an element of 16 bytes that holds a pointer.
type ranked struct {
	task *task
	rank int
}

var someTask = new(task)

func rankOf(r ranked) int          { return r.rank }
func compareRanks(a, b ranked) int { return a.rank - b.rank }

type rankedHeap struct{ baseline.Slice[ranked] }

func (h *rankedHeap) Less(i, j int) bool { return h.Slice[i].rank < h.Slice[j].rank }

// growing pushes n rising priorities onto what start returns.
func growing(name string, n int, start func() (push func(*task, int))) pauser {
	return pauser{name, func() func() {
		return func() {
			push := start()
			for i := range n {
				push(someTask, i)
			}
		}
	}}
}

func pushingRanked(h heaps.Heap[ranked]) func(*task, int) {
	return func(t *task, rank int) { h.Push(ranked{t, rank}) }
}

// BenchmarkGrowthPauses reports the longest wait of another goroutine, while each type grows to
// about 128 MiB.
func BenchmarkGrowthPauses(b *testing.B) {
	type push = func(*task, int)
	timeWaits(b, "growth",
		growing("Append", pausedLen, func() push {
			var s []ranked
			return func(t *task, rank int) { s = append(s, ranked{t, rank}) }
		}),
		growing("ContainerHeap", pausedLen, func() push {
			h := new(rankedHeap)
			return func(t *task, rank int) { heap.Push(h, ranked{t, rank}) }
		}),
		growing("Layered", pausedLen, func() push { return pushingRanked(heaps.NewLayeredFunc(compareRanks)) }),
		growing("Layered3", pausedLen, func() push { return pushingRanked(heaps.NewLayeredFunc(compareRanks, depth3)) }),
		growing("Binary", pausedLen, func() push { return pushingRanked(heaps.NewBinaryFunc(compareRanks)) }),
		growing("Fibonacci", pausedLen/4, func() push { return pushingRanked(heaps.NewFibonacciBy(rankOf)) }),
		growing("Queue", pausedLen, func() push { return heaps.NewQueue[*task, int]().Push }),
		growing("QueueStable", pausedLen/2, func() push { return heaps.NewQueue[*task, int](stableTies).Push }),
		growing("MinMax", pausedLen, func() push { return heaps.NewMinMax[*task, int]().Push }),
		growing("Quick", pausedLen, func() push { return heaps.NewQuick[*task, int]().Push }),
		growing("Indexed", pausedLen/2, func() push {
			q := heaps.NewIndexed[*task, int]()
			return func(t *task, rank int) { q.Push(t, rank) }
		}),
		growing("Keyed", pausedLen/2, func() push {
			q := heaps.NewKeyed[int, int]()
			return func(_ *task, rank int) { q.Set(rank, rank) }
		}),
	)
}
