package workload

import (
	"fmt"
	"math/bits"
	"runtime"
	"runtime/metrics"
	"testing"
	"time"
)

// A Task is what a benchmark times. Every time per operation in the docs' tables is from
// [Task.Time].
type Task struct {
	// Prepare, if set, comes before each Run, with the clock stopped.
	Prepare func()
	// Run returns how many operations it made.
	Run func() (ops int)
}

// A short sample would often end before its garbage was collected, and so flatter code that
// allocates. It therefore goes on until it has seen some collections.
const leastCollections = 2

// The limits on that wait. They are variables so that a test need not depend on the machine's speed.
var (
	// Code that allocates less than a byte in this time spends next to none of it on garbage.
	timePerByte = 20 * time.Nanosecond
	// longestOvertime ends a sample even if the collector is off, or has a large heap to wait for.
	longestOvertime = time.Second / 4
)

// A tally is what the runtime has counted so far.
type tally struct{ collections, bytes, allocations uint64 }

func readTally() tally {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return tally{uint64(stats.NumGC), stats.TotalAlloc, stats.Mallocs}
}

// Time benchmarks t, and reports the time of one operation as ns/op, which it also returns. If
// there is no preparation, it reports the allocations of one too.
func (t Task) Time(b *testing.B) (nsPerOp float64) {
	var ops float64
	var stopped time.Duration
	step := func() {
		if t.Prepare != nil {
			start := time.Now()
			t.Prepare()
			stopped += time.Since(start)
		}
		ops += float64(t.Run())
	}
	runtime.GC()
	before := readTally()
	for b.Loop() {
		step()
	}
	took := b.Elapsed()
	if allocated := readTally().bytes - before.bytes; allocated > uint64(took/timePerByte) {
		took += untilCollection(before.collections+leastCollections, step)
	}
	after := readTally()
	nsPerOp = float64(took-stopped) / ops
	b.ReportMetric(nsPerOp, "ns/op")
	if t.Prepare == nil {
		b.ReportMetric(float64(after.bytes-before.bytes)/ops, "B/op")
		b.ReportMetric(float64(after.allocations-before.allocations)/ops, "allocs/op")
	}
	return nsPerOp
}

// untilCollection repeats step until the program has finished so many collections in all, and
// returns the time of the steps.
func untilCollection(collections uint64, step func()) (took time.Duration) {
	finished := []metrics.Sample{{Name: "/gc/cycles/total:gc-cycles"}}
	for steps := 1; took < longestOvertime; {
		metrics.Read(finished)
		if finished[0].Value.Uint64() >= collections {
			break
		}
		start := time.Now()
		for range steps {
			step()
		}
		batch := time.Since(start)
		took += batch
		if batch < 100*time.Microsecond { // too short to hide the cost of asking
			steps *= 2
		}
	}
	return took
}

// Task returns w as a task. Each run that needs an empty heap calls empty, inside the measurement.
func (w Workload[T]) Task(empty func() Heap[T]) Task {
	if w.Fill != nil {
		h := empty()
		w.Fill(h)
		empty = func() Heap[T] { return h }
	}
	return Task{Run: func() int { return w.Run(empty()) }}
}

// Time benchmarks w, and returns the time of one push or pop.
func (w Workload[T]) Time(b *testing.B, empty func() Heap[T]) (nsPerOp float64) {
	return w.Task(empty).Time(b)
}

// TimeOps benchmarks run, which makes so many operations.
func TimeOps(b *testing.B, ops int, run func()) {
	b.ReportAllocs()
	Task{Run: func() int {
		run()
		return ops
	}}.Time(b)
}

// Name names a sub-benchmark so that benchstat can split it. n is a power of two.
func Name(impl string, n int) string {
	return fmt.Sprintf("len=2^%d/impl=%s", bits.Len(uint(n))-1, impl)
}
