package bench

import (
	"cmp"
	"flag"
	"fmt"
	"runtime/debug"
	"slices"
	"testing"
	"time"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

var maxLog = flag.Int("maxlog", 24, "BenchmarkGrowing and BenchmarkDepths go up to 2^`n` elements")

// BenchmarkGrowing is the paper's workload with a new heap for each run, which has to grow.
func BenchmarkGrowing(b *testing.B) {
	timeGrowing(b, 1<<*maxLog, "ints", workload.Paper[int], Binary, LayeredAt(2), ContainerHeap)
	timeGrowing(b, 1<<min(*maxLog, 20), "structs", Tasks, BinaryBy, LayeredBy, LayeredFunc, ContainerTasks)
}

func timeGrowing[T any](b *testing.B, n int, elements string, newWorkload func(int) workload.Workload[T], contenders ...Contender[T]) {
	for _, c := range contenders {
		b.Run("elements="+elements+"/"+workload.Name(c.name, n), func(b *testing.B) {
			w := newWorkload(n)
			task := w.Task(func() workload.Heap[T] { return c.make(w.MaxFirst, 0) })
			task.Prepare = debug.FreeOSMemory // or a heap would grow into pages that the one before it had mapped
			task.Time(b)
		})
	}
}

// BenchmarkDepths sets the depths against container/heap on every workload.
func BenchmarkDepths(b *testing.B) {
	comparing := Ours("Layered3Func", func(opts ...heaps.Option) *heaps.Layered[int] {
		return heaps.NewLayeredFunc(func(a, b int) int { return cmp.Compare(a, b) }, opts...)
	}, heaps.WithDepth(3))
	for _, w := range workload.Ints {
		b.Run("work="+w.Name, func(b *testing.B) {
			for _, n := range workload.Sizes(min(*maxLog, 20))[1:] {
				for _, c := range []Contender[int]{Binary, LayeredAt(2), LayeredAt(3), LayeredAt(4), comparing, ContainerHeap} {
					c.Time(b, n, w.New, nil)
				}
			}
		})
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
	const n, runs = 1 << 20, 3
	for _, w := range workload.Ints[:3] {
		// With no room the array grows. With room, a first run maps its pages.
		for _, c := range []struct {
			Contender[int]
			room int
		}{{LayeredAt(2), n}, {Binary, n}, {Contender[int]{"Layered2Growing", LayeredAt(2).make}, 0}, {LayeredAt(3), n}, {Fibonacci, n}, {quickQueue, n}} {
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
				Ours(fmt.Sprint("k", k), heaps.NewLayered[int], heaps.WithArity(k)).Time(b, 1<<16, w.New, nil)
			}
		})
	}
}

// quickInts carries each key as its own value.
type quickInts struct{ *heaps.Quick[int, int] }

func (q quickInts) Push(key int) { q.Quick.Push(key, key) }

func (q quickInts) Pop() (int, bool) {
	key, _, ok := q.Quick.Pop()
	return key, ok
}

var quickQueue = Ours("Quick", func(opts ...heaps.Option) quickInts { return quickInts{heaps.NewQuick[int, int](opts...)} })
