package workload

import (
	"runtime"
	"runtime/debug"
	"sync"
	"testing"
	"time"
)

// Go counts allocations for the whole process, and the runtime makes some of its own when
// it likes: 5 KiB for a new thread, and a little for a collection or a timer. What is here
// keeps those out of a count. Its caller must not run in parallel.

// stock has the runtime make more threads, and more room for timers, than it will need.
var stock = sync.OnceFunc(func() {
	const plenty = 32
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	var started, ended sync.WaitGroup
	started.Add(plenty)
	ended.Add(plenty)
	for range plenty {
		go func() {
			defer ended.Done()
			defer time.AfterFunc(time.Hour, func() {}).Stop()
			runtime.LockOSThread()
			defer runtime.UnlockOSThread()
			started.Done()
			started.Wait()
		}()
	}
	ended.Wait()
})

// quietly runs f on one processor, with no collection.
func quietly(f func()) {
	stock()
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	f()
}

// AllocsPerRun is [testing.AllocsPerRun], less the runtime's own.
func AllocsPerRun(runs int, f func()) (allocs float64) {
	quietly(func() { allocs = testing.AllocsPerRun(runs, f) })
	return allocs
}

// AllocationsOnce is AllocsPerRun with no run beforehand, which would hide growth.
func AllocationsOnce(f func()) uint64 {
	before, after := around(f)
	return after.Mallocs - before.Mallocs
}

// AllocatedBytes counts what f allocates.
func AllocatedBytes(f func()) uint64 {
	before, after := around(f)
	return after.TotalAlloc - before.TotalAlloc
}

func around(f func()) (before, after runtime.MemStats) {
	quietly(func() {
		runtime.ReadMemStats(&before)
		f()
		runtime.ReadMemStats(&after)
	})
	return before, after
}

// LiveBytes collects garbage and returns the bytes still in use, to within [Slack].
func LiveBytes() int64 {
	stock()
	runtime.GC()
	runtime.GC() // for what a sync.Pool held
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// Slack is more than the collector keeps for itself from one LiveBytes to the next.
const Slack = 4 << 10
