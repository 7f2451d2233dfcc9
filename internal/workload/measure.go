package workload

import (
	"fmt"
	"math/bits"
	"runtime"
	"testing"
)

// Time benchmarks w, and reports the time of one push or pop as ns/op. Each run
// that needs an empty heap calls empty, inside the measurement.
func (w Workload[T]) Time(b *testing.B, empty func() Heap[T]) {
	if w.Fill != nil {
		h := empty()
		w.Fill(h)
		empty = func() Heap[T] { return h }
	}
	runtime.GC()
	ops := 0.0
	for b.Loop() {
		ops += float64(w.Run(empty()))
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/ops, "ns/op")
}

// Name names a sub-benchmark so that benchstat can split it. n is a power of two.
func Name(impl string, n int) string {
	return fmt.Sprintf("len=2^%d/impl=%s", bits.Len(uint(n))-1, impl)
}

// LiveBytes collects garbage and returns the bytes still in use.
func LiveBytes() int64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}
