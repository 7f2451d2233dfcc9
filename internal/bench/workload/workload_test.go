package workload_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A recorder notes what a workload does to a heap.
type recorder struct {
	baseline.Ints
	pushed, popped []int
	peak           int
}

func (r *recorder) Push(v int) {
	r.Ints.Push(v)
	r.pushed, r.peak = append(r.pushed, v), max(r.peak, r.Len())
}

func (r *recorder) Pop() (int, bool) {
	v, ok := r.Ints.Pop()
	r.popped = append(r.popped, v)
	return v, ok
}

func TestPaperIsThePapersWorkload(t *testing.T) {
	w := workload.Paper[int](1900)
	r := &recorder{Ints: baseline.NewTextbook(w.MaxFirst, 0)}
	require.Equal(t, 2200, w.Run(r))
	for i, v := range r.pushed {
		require.Equal(t, i+1, v)
	}
	assert.Equal(t, []int{1000, 901, 2000, 1901}, []int{r.popped[0], r.popped[99], r.popped[100], r.popped[199]})
}

func TestEveryWorkloadPeaksAtItsSizeAndCountsItsOperations(t *testing.T) {
	for _, named := range workload.Ints {
		for _, n := range []int{64, 5000} {
			var popped [][]int
			for _, newHeap := range []func(bool, int) baseline.Ints{
				baseline.NewTextbook,
				before.NewInts,
			} {
				w := named.New(n)
				r := &recorder{Ints: newHeap(w.MaxFirst, 0)}
				if w.Fill != nil {
					w.Fill(r)
				}
				filled := len(r.pushed)
				ops := w.Run(r)
				assert.Equal(t, len(r.pushed)-filled+len(r.popped), ops, named.Name)
				assert.Equal(t, n, r.peak, named.Name)
				popped = append(popped, r.popped)
			}
			assert.True(t, slices.Equal(popped[0], popped[1]), "the baselines disagree on %s", named.Name)
		}
	}
}

func TestPaperOfMakesTheSameSteps(t *testing.T) {
	for _, n := range []int{8, 1900, 1 << 14} {
		want, got := &recorder{Ints: baseline.NewTextbook(true, 0)}, &recorder{Ints: baseline.NewTextbook(true, 0)}
		require.Equal(t, workload.Paper[int](n).Run(want), workload.PaperOf(n, func(i int) int { return i }).Run(got))
		assert.Equal(t, want, got)
	}
}
