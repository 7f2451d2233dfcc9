package heaps_test

import (
	"cmp"
	"flag"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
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
	binaryHeap    = ours("Binary", heaps.NewBinary[int])
	fibonacciHeap = ours("Fibonacci", heaps.NewFibonacci[int])
	quickQueue    = ours("Quick", func(opts ...heaps.Option) quick[int] { return ofQuick(heaps.NewQuick[int, int](opts...)) })
	textbook      = contender{"Textbook", baseline.NewTextbook}
	container     = contender{"ContainerHeap", before.NewInts}
	imported      = contender{"Imported", after.NewInts}
)

// time runs w on one presized heap, which is cleared between runs. An untimed
// first run maps its pages and weighs it.
func (c contender) time(b *testing.B, n int, newWorkload func(n int) workload.Workload[int]) {
	b.Run(workload.Name(c.name, n), func(b *testing.B) {
		w := newWorkload(n)
		empty := workload.LiveBytes()
		h := c.make(w.MaxFirst, n)
		for i := range n {
			h.Push(i)
		}
		bytes := workload.LiveBytes() - empty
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
		layeredAt(2), binaryHeap, textbook, layeredAt(1), layeredAt(3), layeredAt(4), fibonacciHeap, imported, container,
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
				for _, c := range []contender{layeredAt(2), binaryHeap, textbook} {
					c.time(b, n, w.New)
				}
			}
		})
	}
}

// BenchmarkDepths sets the depths against container/heap on every workload.
func BenchmarkDepths(b *testing.B) {
	comparing := ours("Layered3Func", func(opts ...heaps.Option) *heaps.Layered[int] {
		return heaps.NewLayeredFunc(func(a, b int) int { return cmp.Compare(a, b) }, opts...)
	}, heaps.WithDepth(3))
	for _, w := range workload.Ints {
		b.Run("work="+w.Name, func(b *testing.B) {
			for _, n := range workload.Sizes(min(*maxLog, 20))[1:] {
				for _, c := range []contender{layeredAt(2), layeredAt(3), layeredAt(4), comparing, container} {
					c.time(b, n, w.New)
				}
			}
		})
	}
}

// BenchmarkScaling times an op at one size and at ten times that, with random and
// with equal keys, while the size wobbles at a border.
func BenchmarkScaling(b *testing.B) {
	for _, pattern := range []string{"random", "all equal"} {
		for _, s := range shapes {
			for _, n := range []int{1 << 13, 10 << 13} {
				b.Run(fmt.Sprintf("keys=%s/impl=%v/len=%d", pattern, s, n), func(b *testing.B) {
					h, keys := newOrdered[int](s), patterns[pattern](n)
					pushEach(h, keys...)
					workload.TimeOps(b, wobble(h, keys[:1000]), func() { wobble(h, keys[:1000]) })
				})
			}
		}
	}
}

// A stopwatch times each operation of a run, and keeps its best time over all
// runs. That leaves out what the machine, not the heap, is to blame for.
type stopwatch struct {
	heap workload.Heap[int]
	best []time.Duration
	next int
}

func (s *stopwatch) Push(v int) {
	defer s.note(time.Now())
	s.heap.Push(v)
}

func (s *stopwatch) Pop() (int, bool) {
	defer s.note(time.Now())
	return s.heap.Pop()
}

func (s *stopwatch) note(start time.Time) {
	if took := time.Since(start); s.next == len(s.best) {
		s.best = append(s.best, took)
	} else {
		s.best[s.next] = min(s.best[s.next], took)
	}
	s.next++
}

// BenchmarkSlowest reports the slowest single push or pop on the way to 2^20.
func BenchmarkSlowest(b *testing.B) {
	const n, runs = 1 << 20, 4
	for _, w := range workload.Ints[:3] {
		// With no room the array grows. With room, a first run maps its pages.
		for _, c := range []struct {
			contender
			room int
		}{{layeredAt(2), n}, {binaryHeap, n}, {contender{"Layered2Growing", layeredAt(2).make}, 0}, {layeredAt(3), n}, {fibonacciHeap, n}, {quickQueue, n}} {
			b.Run("work="+w.Name+"/"+workload.Name(c.name, n), func(b *testing.B) {
				var s stopwatch
				var h baseline.Ints
				for b.Loop() {
					for range runs {
						same := w.New(n)
						if h == nil || c.room == 0 {
							h = c.make(same.MaxFirst, c.room)
						}
						h.Clear()
						s.heap, s.next = h, 0
						same.Run(&s)
					}
				}
				b.ReportMetric(float64(slices.Max(s.best)), "ns/op")
			})
		}
	}
}

// BenchmarkArity is the measurement behind the floor under k.
func BenchmarkArity(b *testing.B) {
	for _, w := range workload.Ints[:4] {
		b.Run("work="+w.Name, func(b *testing.B) {
			for k := 8; k <= 512; k *= 2 {
				ours(fmt.Sprint("k", k), heaps.NewLayered[int], heaps.WithArity(k)).time(b, 1<<16, w.New)
			}
		})
	}
}
