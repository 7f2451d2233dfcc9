package heaps_test

import (
	"flag"
	"fmt"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/baseline"
	"github.com/heaps/heaps/internal/workload"
)

var maxLog = flag.Int("maxlog", 24, "BenchmarkPaper and BenchmarkPresized go up to 2^`n` elements")

// A contender makes a heap of ints with room for n.
type contender struct {
	name string
	make func(maxFirst bool, n int) baseline.Ints
}

func ours[H baseline.Ints](name string, construct func(...heaps.Option) H, opts ...heaps.Option) contender {
	return contender{name, func(maxFirst bool, n int) baseline.Ints {
		all := append([]heaps.Option{heaps.WithCapacity(n)}, opts...)
		if maxFirst {
			all = append(all, heaps.WithMaxFirst())
		}
		return construct(all...)
	}}
}

func layeredAt(depth int) contender {
	return ours(fmt.Sprint("Layered", depth), heaps.NewLayered[int], heaps.WithDepth(depth))
}

var (
	binary    = ours("Binary", heaps.NewBinary[int])
	fibonacci = ours("Fibonacci", heaps.NewFibonacci[int])
	textbook  = contender{"Textbook", baseline.NewTextbook}
	container = contender{"ContainerHeap", func(maxFirst bool, n int) baseline.Ints {
		return baseline.NewContainer[int](maxFirst, n)
	}}
)

// time runs w on one presized heap, which is cleared between runs. An untimed
// first run maps its pages and weighs it.
func (c contender) time(b *testing.B, n int, newWorkload func(n int) workload.Workload[int]) {
	b.Run(workload.Name(c.name, n), func(b *testing.B) {
		w := newWorkload(n)
		before := workload.LiveBytes()
		h := c.make(w.MaxFirst, n)
		for i := range n {
			h.Push(i)
		}
		bytes := workload.LiveBytes() - before
		w.Time(b, func() workload.Heap[int] {
			h.Clear()
			return h
		})
		b.ReportMetric(float64(bytes)/float64(n), "B/elem")
	})
}

// BenchmarkPaper is the paper's workload: a max-heap; push 1000, pop 100,
// repeat; the i-th push is i. An op is one push or one pop.
func BenchmarkPaper(b *testing.B) {
	contenders := []contender{
		layeredAt(2), binary, textbook, layeredAt(1), layeredAt(3), layeredAt(4), fibonacci, container,
	}
	for logN := 10; logN <= *maxLog; logN += 2 {
		for _, c := range contenders {
			c.time(b, 1<<logN, workload.Paper[int])
		}
	}
}

// BenchmarkPresized sets the array heaps against each other on every workload.
func BenchmarkPresized(b *testing.B) {
	for _, w := range workload.Ints {
		b.Run("work="+w.Name, func(b *testing.B) {
			for _, n := range workload.Sizes(*maxLog) {
				for _, c := range []contender{layeredAt(2), binary, textbook} {
					c.time(b, n, w.New)
				}
			}
		})
	}
}

// BenchmarkArity is the measurement behind the floor under k.
func BenchmarkArity(b *testing.B) {
	for _, w := range workload.Ints {
		b.Run("work="+w.Name, func(b *testing.B) {
			for k := 8; k <= 512; k *= 2 {
				ours(fmt.Sprint("k", k), heaps.NewLayered[int], heaps.WithArity(k)).time(b, 1<<20, w.New)
			}
		})
	}
}
