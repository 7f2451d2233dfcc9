package workload_test

import (
	"cmp"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

func TestTheExperimentsValuesCompareAsThePapersDo(t *testing.T) {
	const rounds, peak = 12, 11*900 + 1000
	for depth := 1; depth <= 3; depth++ {
		answersOf := func(run func(h *heaps.Layered[uint32])) (answers []int) {
			run(heaps.NewLayeredFunc(func(a, b uint32) int {
				answers = append(answers, cmp.Compare(a, b))
				return cmp.Compare(a, b)
			}, heaps.WithMaxFirst(), heaps.WithDepth(depth)))
			return answers
		}
		papers := answersOf(func(h *heaps.Layered[uint32]) { workload.Paper[uint32](peak).Run(h) })
		ours := answersOf(func(h *heaps.Layered[uint32]) {
			e := workload.Experiment{Heap: h}
			ran, err := e.Rounds(math.MaxInt, peak)
			require.NoError(t, err)
			require.Equal(t, rounds, ran)
			require.Equal(t, h.Len(), e.Len)
		})
		require.Greater(t, len(papers), peak)
		assert.Equal(t, papers, ours, "depth %d", depth)
	}
}

func TestTheExperimentGoesOnWhereItStopped(t *testing.T) {
	for _, h := range []baseline.Heap[uint32]{baseline.NewTextbook32(0), baseline.NewContainer32(0)} {
		e := workload.Experiment{Heap: h}
		for _, step := range []struct{ count, n, ran, length int }{
			{2, 9000, 2, 1800},
			{9, 4599, 2, 3600},
			{9, 4599, 0, 3600},
			{9, 4600, 1, 4500},
		} {
			ran, err := e.Rounds(step.count, step.n)
			require.NoError(t, err)
			assert.Equal(t, step.ran, ran)
			assert.Equal(t, step.length, h.Len())
		}
	}
}

func TestTheExperimentChecksItsPops(t *testing.T) {
	e := workload.Experiment{Heap: heaps.NewBinary[uint32]()} // least first
	_, err := e.Rounds(1, 1000)
	require.EqualError(t, err, "a pop gave (0, true), and the greatest element is 999")
}

func TestASizeThatCannotBeReachedIsRefused(t *testing.T) {
	require.NoError(t, workload.CheckLog(10, 64))
	require.NoError(t, workload.CheckLog(32, 64))
	require.NoError(t, workload.CheckLog(28, 32))
	require.EqualError(t, workload.CheckLog(29, 32), "a 32-bit machine cannot hold 2^29 elements: its limit is 2^28")
	require.ErrorContains(t, workload.CheckLog(33, 64), "from 2^10 to 2^32, and not at 2^33")
	require.ErrorContains(t, workload.CheckLog(9, 64), "not at 2^9")
}
