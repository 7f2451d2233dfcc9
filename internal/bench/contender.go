package bench

import (
	"cmp"
	"fmt"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A Contender makes a heap with room for n elements.
type Contender[T any] struct {
	name string
	make func(maxFirst bool, n int) baseline.Heap[T]
}

// Ours is a Contender of this module.
func Ours[T any, H baseline.Heap[T]](name string, construct func(...heaps.Option) H, opts ...heaps.Option) Contender[T] {
	return Contender[T]{name, func(maxFirst bool, n int) baseline.Heap[T] {
		all := append([]heaps.Option{heaps.WithCapacity(n)}, opts...)
		if maxFirst {
			all = append(all, heaps.WithMaxFirst())
		}
		return construct(all...)
	}}
}

// LayeredAt is the layered heap of a depth.
func LayeredAt(depth int) Contender[int] {
	return Ours(fmt.Sprint("Layered", depth), heaps.NewLayered[int], heaps.WithDepth(depth))
}

// The other contenders that hold ints.
var (
	Binary        = Ours("Binary", heaps.NewBinary[int])
	Fibonacci     = Ours("Fibonacci", heaps.NewFibonacci[int])
	Textbook      = Contender[int]{"Textbook", baseline.NewTextbook}
	ContainerHeap = Contender[int]{"ContainerHeap", before.NewInts}
	Imported      = Contender[int]{"Imported", after.NewInts}
)

type task = baseline.Task

func priorityOf(t *task) int    { return t.Priority }
func byPriority(a, b *task) int { return cmp.Compare(a.Priority, b.Priority) }

// ordering gives a constructor its first argument.
func ordering[O, H any](construct func(O, ...heaps.Option) H, order O) func(...heaps.Option) H {
	return func(opts ...heaps.Option) H { return construct(order, opts...) }
}

// The contenders that hold pointers to structs.
var (
	LayeredBy      = Ours("LayeredBy", ordering(heaps.NewLayeredBy[*task, int], priorityOf))
	BinaryBy       = Ours("BinaryBy", ordering(heaps.NewBinaryBy[*task, int], priorityOf))
	FibonacciBy    = Ours("FibonacciBy", ordering(heaps.NewFibonacciBy[*task, int], priorityOf))
	LayeredFunc    = Ours("LayeredFunc", ordering(heaps.NewLayeredFunc[*task], byPriority))
	ContainerTasks = Contender[*task]{"ContainerHeap", baseline.NewTasks}
)

// Tasks is the paper's workload on pointers to structs.
func Tasks(n int) workload.Workload[*task] {
	return workload.PaperOf(n, func(i int) *task { return &task{Priority: i} })
}

// Time runs a workload on one presized heap, which is cleared between runs. An untimed first
// fill maps the heap's pages and weighs it. beside may be nil.
func (c Contender[T]) Time(b *testing.B, n int, newWorkload func(n int) workload.Workload[T], beside *workload.Yardstick) {
	b.Run(workload.Name(c.name, n), func(b *testing.B) {
		w := newWorkload(n)
		empty := workload.LiveBytes()
		h := c.make(w.MaxFirst, n)
		for range n {
			h.Push(w.Filler)
		}
		bytes := workload.LiveBytes() - empty
		beside.Report(b, c.name, w.Time(b, func() workload.Heap[T] {
			h.Clear()
			return h
		}))
		b.ReportMetric(float64(bytes)/float64(n), "B/elem")
	})
}
