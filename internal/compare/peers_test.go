package compare

import (
	"flag"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
)

var maxLog = flag.Int("maxlog", 24, "BenchmarkPeers goes up to 2^`n` elements")

func timeEach[T any](b *testing.B, contenders []Contender[T], n int, newWorkload func(n int) workload.Workload[T]) {
	// Whoever ran first at a size would pay to map the pages that the rest reuse.
	mapPages := sync.OnceFunc(func() {
		pages := make([]T, 4*n)
		clear(pages)
		runtime.KeepAlive(pages)
	})
	for _, c := range contenders {
		if c.MaxLen == 0 || n <= c.MaxLen {
			b.Run(workload.Name(c.Name, n), func(b *testing.B) {
				w := newWorkload(n)
				mapPages()
				w.Time(b, func() workload.Heap[T] { return c.New(w.MaxFirst) })
			})
		}
	}
}

// BenchmarkPeers runs every workload on ints. An op is one push or one pop.
func BenchmarkPeers(b *testing.B) {
	for _, w := range workload.Ints {
		b.Run("work="+w.Name, func(b *testing.B) {
			for _, n := range workload.Sizes(*maxLog) {
				timeEach(b, Ints(), n, w.New)
			}
		})
	}
}

// A recorder notes what is popped.
type recorder[T any] struct {
	workload.Heap[T]
	popped []T
}

func (r *recorder[T]) Pop() (T, bool) {
	v, ok := r.Heap.Pop()
	if ok {
		r.popped = append(r.popped, v)
	}
	return v, ok
}

func requireSamePops[T comparable](t *testing.T, contenders []Contender[T], newWorkload func(n int) workload.Workload[T]) {
	const n = 1500
	var want []T
	for _, c := range contenders {
		w := newWorkload(n)
		r := &recorder[T]{Heap: c.New(w.MaxFirst)}
		if w.Fill != nil {
			w.Fill(r)
		}
		w.Run(r)
		for ok := true; ok; {
			_, ok = r.Pop()
		}
		if want == nil {
			want = r.popped
		}
		require.GreaterOrEqual(t, len(r.popped), n)
		require.True(t, slices.Equal(want, r.popped), "%s and %s disagree", contenders[0].Name, c.Name)
	}
}

func TestEveryPeerPopsTheSameSequence(t *testing.T) {
	for _, w := range workload.Ints {
		t.Run(w.Name, func(t *testing.T) { requireSamePops(t, Ints(), w.New) })
	}
}
