package workload

import (
	"fmt"
	"math/bits"
	"runtime"
	"testing"
)

// Time benchmarks w, and reports the time of one push or pop as ns/op. Each run
// that needs an empty heap calls empty, inside the measurement. Time returns what it reports.
func (w Workload[T]) Time(b *testing.B, empty func() Heap[T]) (nsPerOp float64) {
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
	nsPerOp = float64(b.Elapsed().Nanoseconds()) / ops
	b.ReportMetric(nsPerOp, "ns/op")
	return nsPerOp
}

// TimeOps benchmarks run, which makes so many operations. Every unit that it
// reports is for one of them.
func TimeOps(b *testing.B, ops int, run func()) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	for b.Loop() {
		run()
	}
	runtime.ReadMemStats(&after)
	all := float64(b.N) * float64(ops)
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/all, "ns/op")
	b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/all, "B/op")
	b.ReportMetric(float64(after.Mallocs-before.Mallocs)/all, "allocs/op")
	b.ReportAllocs()
}

// Name names a sub-benchmark so that benchstat can split it. n is a power of two.
func Name(impl string, n int) string {
	return fmt.Sprintf("len=2^%d/impl=%s", bits.Len(uint(n))-1, impl)
}
