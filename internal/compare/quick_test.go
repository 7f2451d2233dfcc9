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

// quicks returns a contender for each path that this machine has.
func quicks() (all []Contender[int]) {
	for path := range vector.Best() + 1 {
		all = append(all, Contender[int]{Name: "Quick" + path.String(), New: func(maxFirst bool) workload.Heap[int] {
			return bareQuick{heaptest.OnPath(path, heaps.NewQuick[none, int](direction(maxFirst)...))}
		}})
	}
	return all
}

// bareContenders has zyedidia, which BenchmarkPeers finds the fastest peer on these workloads.
func bareContenders() []Contender[int] {
	return append(quicks(), slices.DeleteFunc(Ints(), func(c Contender[int]) bool {
		return !slices.Contains([]string{"Layered", "zyedidia", "Imported", "ContainerHeap"}, c.Name)
	})...)
}

// BenchmarkQuick runs Quick on each path, with no values. An op is one push or one pop.
func BenchmarkQuick(b *testing.B) {
	for _, w := range workload.Ints {
		b.Run("work="+w.Name, func(b *testing.B) {
			for _, n := range []int{1 << 10, 1 << 20} {
				timeEach(b, bareContenders(), n, settled(w.New))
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
		t.Run(w.Name, func(t *testing.T) { requireSamePops(t, bareContenders(), w.New) })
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
