package heaptest

import (
	"cmp"

	"github.com/heaps/heaps/internal/bench/workload"
)

// A Meter counts the comparisons of a heap that is ordered by its Compare.
type Meter[H workload.Heap[int]] struct {
	Heap         H
	Reversed     bool
	Comparisons  int
	Pushes, Pops Tally
}

// A Tally is some operations, and their comparisons.
type Tally struct{ comparisons, ops int }

// Mean returns the comparisons of one operation.
func (t Tally) Mean() float64 { return float64(t.comparisons) / float64(t.ops) }

// Compare is [cmp.Compare], counted.
func (m *Meter[H]) Compare(a, b int) int {
	if m.Comparisons++; m.Reversed {
		a, b = b, a
	}
	return cmp.Compare(a, b)
}

// Push pushes, and adds to Pushes.
func (m *Meter[H]) Push(v int) {
	before := m.Comparisons
	m.Heap.Push(v)
	m.Pushes = Tally{m.Pushes.comparisons + m.Comparisons - before, m.Pushes.ops + 1}
}

// Pop pops, and adds to Pops.
func (m *Meter[H]) Pop() (int, bool) {
	before := m.Comparisons
	v, ok := m.Heap.Pop()
	m.Pops = Tally{m.Pops.comparisons + m.Comparisons - before, m.Pops.ops + 1}
	return v, ok
}
