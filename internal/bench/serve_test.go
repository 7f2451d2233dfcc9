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

// To serve is to hold as a scheduler does: each turn calls Len, Peek, Pop and Push.

// The loop is written for each type, so that its calls are those that a program makes.

func serveLayered(name string, h *heaps.Layered[*task]) holder {
	return holder{name, h.Push, func(steps []int) int { return layeredTurns(h, steps) }}
}

func layeredTurns(h *heaps.Layered[*task], steps []int) (sum int) {
	for _, step := range steps {
		if h.Len() > 0 {
			first, _ := h.Peek()
			sum += first.Priority
		}
		t, _ := h.Pop()
		t.Priority += step
		h.Push(t)
	}
	return sum
}

func serveBinary(name string, h *heaps.Binary[*task]) holder {
	return holder{name, h.Push, func(steps []int) int { return binaryTurns(h, steps) }}
}

func binaryTurns(h *heaps.Binary[*task], steps []int) (sum int) {
	for _, step := range steps {
		if h.Len() > 0 {
			first, _ := h.Peek()
			sum += first.Priority
		}
		t, _ := h.Pop()
		t.Priority += step
		h.Push(t)
	}
	return sum
}

func servers() []holder {
	return append([]holder{
		serveLayered("LayeredBy", heaps.NewLayeredBy(priorityOf)),
		serveBinary("BinaryBy", heaps.NewBinaryBy(priorityOf)),
		serveLayered("LayeredFunc", heaps.NewLayeredFunc(byPriority)),
	}, programs(empty[baseline.ByPriority], byPointer, after.ServeByPriority, before.ServeByPriority)...)
}

// BenchmarkServe times one turn on pointers to structs that are ordered by an int.
func BenchmarkServe(b *testing.B) {
	for _, n := range []int{40, 1500, 30_000, 400_000} {
		for i, h := range servers() {
			b.Run(fmt.Sprintf("len=%d/impl=%s", n, h.name), func(b *testing.B) {
				run := servers()[i].start(n)
				workload.TimeOps(b, opsPerRun, func() { run() })
			})
		}
	}
}
