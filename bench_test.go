package heaps_test

import (
	"flag"
	"math/bits"
	"runtime/debug"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

var (
	maxLog  = flag.Int("maxlog", 24, "BenchmarkPaper and BenchmarkPaperStructs go up to 2^`n` elements")
	growLog = flag.Int("growlog", 20, "BenchmarkPaperGrowth goes up to 2^`n` elements of 4 bytes; the paper's 32 needs 17 GiB of memory")
)

// BenchmarkPaper is the paper's workload: on a max-heap of ints, push 1000, pop 100, and repeat.
// The i-th push is i. Each heap is presized and reused.
//
// An op is one push or one pop. x-Binary is the speed beside Binary at the same size: 2 is twice
// as fast. It is left out if the -bench pattern leaves out Binary.
func BenchmarkPaper(b *testing.B) {
	contenders := []bench.Contender[int]{
		bench.Binary, bench.LayeredAt(2), bench.Textbook, bench.LayeredAt(1), bench.LayeredAt(3), bench.LayeredAt(4),
		bench.Fibonacci, bench.Imported, bench.ContainerHeap,
	}
	for logN := 10; logN <= *maxLog; logN += 2 {
		binary := &workload.Yardstick{Name: "Binary", Metric: "x-Binary"}
		for _, c := range contenders {
			c.Time(b, 1<<logN, workload.Paper[int], binary)
		}
	}
}

// BenchmarkPaperStructs is the same workload on pointers to structs that are ordered by an int.
// Its x-Binary is the speed beside NewBinaryBy.
func BenchmarkPaperStructs(b *testing.B) {
	contenders := []bench.Contender[*baseline.Task]{
		bench.BinaryBy, bench.LayeredBy, bench.LayeredFunc, bench.FibonacciBy, bench.ContainerTasks,
	}
	for _, logN := range []int{10, 16, 20} {
		if logN > *maxLog {
			return
		}
		binary := &workload.Yardstick{Name: "BinaryBy", Metric: "x-Binary"}
		for _, c := range contenders {
			c.Time(b, 1<<logN, bench.Tasks, binary)
		}
	}
}

// BenchmarkPaperGrowth is the paper's experiment: one heap grows, and each doubling of its size
// gets a time of its own. Every pop is checked. To run it at the paper's size:
//
//	go test -run '^$' -bench PaperGrowth -growlog 32 -timeout 1h
func BenchmarkPaperGrowth(b *testing.B) {
	if err := workload.CheckLog(*growLog, bits.UintSize); err != nil {
		b.Fatalf("-growlog: %v", err)
	}
	type heap = baseline.Heap[uint32]
	maxFirst := heaps.WithMaxFirst()
	for _, c := range []struct {
		name    string
		lastLog int // less than the paper's for a heap that is much slower, or needs more memory
		make    func(n int) heap
	}{
		{"Layered2", 32, func(n int) heap { return heaps.NewLayered[uint32](maxFirst, heaps.WithCapacity(n)) }},
		{"Binary", 32, func(n int) heap { return heaps.NewBinary[uint32](maxFirst, heaps.WithCapacity(n)) }},
		{"Textbook", 32, baseline.NewTextbook32},
		{"ContainerHeap", 29, baseline.NewContainer32},
		{"Layered3", 24, func(n int) heap {
			return heaps.NewLayered[uint32](maxFirst, heaps.WithCapacity(n), heaps.WithDepth(3))
		}},
		{"Fibonacci", 24, func(int) heap { return heaps.NewFibonacci[uint32](maxFirst) }},
	} {
		logN := min(*growLog, c.lastLog)
		n := 1 << logN
		b.Run(workload.Name(c.name, n), func(b *testing.B) {
			debug.FreeOSMemory() // the last heap's, since two may not fit
			h := c.make(n)
			for range n {
				h.Push(0) // so that the operating system maps the storage before the clock starts
			}
			workload.TimeExperiment(b, logN, func() workload.Heap[uint32] {
				h.Clear()
				return h
			})
		})
	}
}
