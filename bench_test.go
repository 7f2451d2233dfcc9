package heaps_test

import (
	"flag"
	"testing"

	"github.com/heaps/heaps/internal/bench"
	"github.com/heaps/heaps/internal/bench/workload"
)

var maxLog = flag.Int("maxlog", 24, "BenchmarkPaper goes up to 2^`n` elements")

// BenchmarkPaper is the paper's workload: a max-heap; push 1000, pop 100,
// repeat; the i-th push is i. An op is one push or one pop.
func BenchmarkPaper(b *testing.B) {
	contenders := []bench.Contender{
		bench.LayeredAt(2), bench.Binary, bench.Textbook, bench.LayeredAt(1), bench.LayeredAt(3), bench.LayeredAt(4),
		bench.Fibonacci, bench.Imported, bench.ContainerHeap,
	}
	for logN := 10; logN <= *maxLog; logN += 2 {
		for _, c := range contenders {
			c.Time(b, 1<<logN, workload.Paper[int])
		}
	}
}
