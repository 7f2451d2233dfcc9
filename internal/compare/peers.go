// Package compare times this module's heaps beside their Go peers. It is a
// module of its own, so that the peers stay out of users' go.sum.
//
// Some peers cannot be presized, so nothing here is: each run makes its heap,
// and pays for its growth.
package compare

import (
	"cmp"

	workiva "github.com/Workiva/go-datastructures/fibheap"
	addrummond "github.com/addrummond/heap"
	gods "github.com/emirpasic/gods/trees/binaryheap"
	zyedidia "github.com/zyedidia/generic/heap"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A Contender makes empty heaps of T.
type Contender[T any] struct {
	Name string
	New  func(maxFirst bool) workload.Heap[T]
	// MaxLen, if set, is the largest size at which a run takes only seconds.
	MaxLen int
}

// Ints returns every heap, holding ints. Comparators are written for the
// concrete type, as a user's would be: a generic one costs an extra call.
func Ints() []Contender[int] {
	return []Contender[int]{
		{Name: "Layered", New: func(maxFirst bool) workload.Heap[int] { return heaps.NewLayered[int](direction(maxFirst)...) }},
		{Name: "Binary", New: func(maxFirst bool) workload.Heap[int] { return heaps.NewBinary[int](direction(maxFirst)...) }},
		{Name: "addrummond", New: func(maxFirst bool) workload.Heap[int] {
			if maxFirst {
				return new(addrummondHeap[int, addrummond.Max])
			}
			return new(addrummondHeap[int, addrummond.Min])
		}},
		{Name: "ContainerHeap", New: func(maxFirst bool) workload.Heap[int] { return before.NewInts(maxFirst, 0) }},
		{Name: "Imported", New: func(maxFirst bool) workload.Heap[int] { return after.NewInts(maxFirst, 0) }},
		layeredFunc(func(a, b int) int { return cmp.Compare(a, b) }),
		// A subtraction has no branch. It is right for the workloads' keys, which are not negative.
		{Name: "LayeredSubtract", New: layeredFunc(func(a, b int) int { return a - b }).New},
		zyedidiaWith(func(a, b int) bool { return a < b }, func(a, b int) bool { return a > b }),
		{Name: "gods", MaxLen: 1 << 20, New: newGods},
		{Name: "Fibonacci", MaxLen: 1 << 20, New: func(maxFirst bool) workload.Heap[int] {
			return heaps.NewFibonacci[int](direction(maxFirst)...)
		}},
		// Each of its pops allocates in proportion to the size.
		{Name: "Workiva", MaxLen: 1 << 16, New: newWorkiva},
	}
}

func direction(maxFirst bool) []heaps.Option {
	if maxFirst {
		return []heaps.Option{heaps.WithMaxFirst()}
	}
	return nil
}

func layeredFunc[T any](compare func(a, b T) int) Contender[T] {
	return Contender[T]{Name: "LayeredFunc", New: func(maxFirst bool) workload.Heap[T] {
		return heaps.NewLayeredFunc(compare, direction(maxFirst)...)
	}}
}

func zyedidiaWith[T any](less, greater func(a, b T) bool) Contender[T] {
	return Contender[T]{Name: "zyedidia", New: func(maxFirst bool) workload.Heap[T] {
		if maxFirst {
			return zyedidia.New(greater)
		}
		return zyedidia.New(less)
	}}
}

type addrummondHeap[T cmp.Ordered, Direction addrummond.MinOrMax] struct {
	heap addrummond.Heap[T, Direction]
}

func (h *addrummondHeap[T, Direction]) Push(v T)       { addrummond.Push(&h.heap, v) }
func (h *addrummondHeap[T, Direction]) Pop() (T, bool) { return addrummond.Pop(&h.heap) }

type godsHeap struct{ heap *gods.Heap }

func newGods(maxFirst bool) workload.Heap[int] {
	if maxFirst {
		return godsHeap{gods.NewWith(func(a, b any) int { return cmp.Compare(b.(int), a.(int)) })}
	}
	return godsHeap{gods.NewWithIntComparator()}
}

func (h godsHeap) Push(v int) { h.heap.Push(v) }

func (h godsHeap) Pop() (int, bool) {
	top, _ := h.heap.Pop()
	v, ok := top.(int)
	return v, ok
}

// workivaHeap holds only float64s, least first. The workloads' ints convert
// exactly, and a change of sign reverses the order.
type workivaHeap struct {
	heap workiva.FloatingFibonacciHeap
	sign float64
}

func newWorkiva(maxFirst bool) workload.Heap[int] {
	if maxFirst {
		return &workivaHeap{workiva.NewFloatFibHeap(), -1}
	}
	return &workivaHeap{workiva.NewFloatFibHeap(), 1}
}

func (h *workivaHeap) Push(v int) { h.heap.Enqueue(h.sign * float64(v)) }

func (h *workivaHeap) Pop() (int, bool) {
	top, err := h.heap.DequeueMin()
	if err != nil {
		return 0, false
	}
	return int(h.sign * top.Priority), true
}
