package heaps_test

import (
	"flag"
	"testing"

	"github.com/heaps/heaps/internal/bench"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

var maxLog = flag.Int("maxlog", 24, "the paper's benchmarks go up to 2^`n` elements")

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
