package bench

import (
	"fmt"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A Contender makes a heap of ints with room for n.
type Contender struct {
	name string
	make func(maxFirst bool, n int) baseline.Ints
}

// Ours is a Contender of this module.
func Ours[H baseline.Ints](name string, construct func(...heaps.Option) H, opts ...heaps.Option) Contender {
	return Contender{name, func(maxFirst bool, n int) baseline.Ints {
		all := append([]heaps.Option{heaps.WithCapacity(n)}, opts...)
		if maxFirst {
			all = append(all, heaps.WithMaxFirst())
		}
		return construct(all...)
	}}
}

// LayeredAt is the layered heap of a depth.
func LayeredAt(depth int) Contender {
	return Ours(fmt.Sprint("Layered", depth), heaps.NewLayered[int], heaps.WithDepth(depth))
}

// The other contenders.
var (
	Binary        = Ours("Binary", heaps.NewBinary[int])
	Fibonacci     = Ours("Fibonacci", heaps.NewFibonacci[int])
	Textbook      = Contender{"Textbook", baseline.NewTextbook}
	ContainerHeap = Contender{"ContainerHeap", before.NewInts}
	Imported      = Contender{"Imported", after.NewInts}
)

// Time runs w on one presized heap, which is cleared between runs. An untimed
// first run maps its pages and weighs it.
func (c Contender) Time(b *testing.B, n int, newWorkload func(n int) workload.Workload[int]) {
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
