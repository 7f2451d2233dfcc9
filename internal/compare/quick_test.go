package compare

import (
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/sys/cpu"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

type none = struct{}

type bareQuick struct{ q *heaps.Quick[none, int] }

func (h bareQuick) Push(key int) { h.q.Push(none{}, key) }

func (h bareQuick) Pop() (int, bool) {
	_, key, ok := h.q.Pop()
	return key, ok
}

// The queues with values carry each key as its own value, and pop that.

type valuedQuick struct{ q *heaps.Quick[int, int] }

func (h valuedQuick) Push(key int) { h.q.Push(key, key) }

func (h valuedQuick) Pop() (int, bool) {
	value, _, ok := h.q.Pop()
	return value, ok
}

type valuedQueue struct{ q *heaps.Queue[int, int] }

func (h valuedQueue) Push(key int) { h.q.Push(key, key) }

func (h valuedQueue) Pop() (int, bool) {
	value, _, ok := h.q.Pop()
	return value, ok
}

func newQuick[V any, P heaps.Number](path vector.Path, opts ...heaps.Option) *heaps.Quick[V, P] {
	return heaptest.OnPath(path, heaps.NewQuick[V, P](opts...))
}

// quicks returns a contender for each path that this machine has.
func quicks(wrap func(path vector.Path, opts []heaps.Option) workload.Heap[int]) (all []Contender[int]) {
	for _, path := range vector.Paths[:vector.Best()+1] {
		all = append(all, Contender[int]{Name: "Quick" + path.String(), New: func(maxFirst bool) workload.Heap[int] {
			return wrap(path, direction(maxFirst))
		}})
	}
	return all
}

// bareContenders has zyedidia, which BenchmarkPeers finds the fastest peer on these workloads.
func bareContenders() []Contender[int] {
	return append(quicks(func(path vector.Path, opts []heaps.Option) workload.Heap[int] {
		return bareQuick{newQuick[none, int](path, opts...)}
	}), slices.DeleteFunc(Ints(), func(c Contender[int]) bool {
		return !slices.Contains([]string{"Layered", "zyedidia", "Imported", "ContainerHeap"}, c.Name)
	})...)
}

func valuedContenders() []Contender[int] {
	return append(quicks(func(path vector.Path, opts []heaps.Option) workload.Heap[int] {
		return valuedQuick{newQuick[int, int](path, opts...)}
	}), Contender[int]{Name: "Queue", New: func(maxFirst bool) workload.Heap[int] {
		return valuedQueue{heaps.NewQueue[int, int](direction(maxFirst)...)}
	}})
}

// BenchmarkQuick runs Quick on each path, with no values and with an int. An op is
// one push or one pop.
func BenchmarkQuick(b *testing.B) {
	for _, w := range workload.Ints {
		sizes := []int{1 << 6, 1 << 10, 1 << 16, 1 << 20}
		if w.Name == "hold" || w.Name == "heapsort" {
			b.Run("values=none/work="+w.Name, func(b *testing.B) {
				for _, n := range []int{1 << 10, 1 << 20, 1 << 23} {
					timeEach(b, bareContenders(), n, settled(w.New))
				}
			})
			sizes = append(sizes, 1<<23)
		}
		b.Run("values=int/work="+w.Name, func(b *testing.B) {
			for _, n := range sizes {
				timeEach(b, valuedContenders(), n, settled(w.New))
			}
		})
	}
}

// settled pops n times before the clock starts, in a workload that keeps its size.
// A quickheap's first pops are not like the rest.
func settled(newWorkload func(n int) workload.Workload[int]) func(int) workload.Workload[int] {
	return func(n int) workload.Workload[int] {
		w := newWorkload(n)
		if fill := w.Fill; fill != nil {
			w.Fill = func(h workload.Heap[int]) {
				fill(h)
				for ops := 0; ops < 2*n; {
					ops += w.Run(h)
				}
			}
		}
		return w
	}
}

func TestQuickPopsWhatItsPeersDo(t *testing.T) {
	for _, w := range workload.Ints {
		t.Run(w.Name, func(t *testing.T) { requireSamePops(t, append(bareContenders(), valuedContenders()...), w.New) })
	}
}

func TestThePathAgreesWithPackageCPU(t *testing.T) {
	want, x86 := vector.Go, cpu.X86
	if vector.HasAssembly && x86.HasAVX2 && x86.HasBMI2 && x86.HasPOPCNT && runtime.GOOS != "netbsd" {
		want = vector.AVX2
		// macOS saves the wider registers only on demand, which XGETBV does not show.
		if x86.HasAVX512F && x86.HasAVX512VL && runtime.GOOS != "darwin" {
			want = vector.AVX512
		}
	}
	assert.Equal(t, want, vector.Best())
}
