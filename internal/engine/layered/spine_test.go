package layered

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/sift"
)

// spineless is the ordered heap with another Push.
type spineless struct{ *heapOrdered[struct{}, int] }

// Push is the ordered push, except that it neither notes a spine nor follows one.
func (h spineless) Push(_ struct{}, p int) {
	lay, n := &h.layout, len(h.Items)
	if n >= lay.covered || n >= cap(h.Items) {
		lay.prepare(&h.Core, h.Rebuild)
	}
	h.Core.Guard.Change()
	h.Items = h.Items[:n+1]
	items, hole := h.Items, n
	for root := lay.base.groupRoot(n); hole > root; {
		parent := root + sift.Parent(hole-root)
		if !h.Order.Before(p, items[parent].Priority) {
			items[hole].Priority = p
			return
		}
		items[hole] = items[parent]
		hole = parent
	}
	hole, _ = insertOrdered(h.heapOrdered, h.Order, lay.base, hole, 0, p)
	if hole > 0 && lay.base.isHeapRoot(hole) {
		lay.begin(hole)
		hole, _ = insertOrdered(h.heapOrdered, h.Order, lay.outer, hole, 0, p)
	}
	items[hole].Priority = p
}

// depth3 returns an empty max-heap that lacks the named mechanism.
func depth3(without string) *enginetest.Ints {
	h := maxFirst(3, 0)
	if without == "Spine" {
		h.Engine = spineless{h.Engine.(*heapOrdered[struct{}, int])}
	}
	return h
}

// BenchmarkSpine names each contender for the mechanism that it lacks.
func BenchmarkSpine(b *testing.B) {
	const n = 1 << 20
	for _, without := range []string{"Nothing", "Spine"} {
		b.Run(fmt.Sprint("work=paper/", workload.Name(without, n)), func(b *testing.B) {
			h := depth3(without)
			workload.Paper[int](n).Run(h) // to map the pages
			workload.Paper[int](n).Time(b, func() workload.Heap[int] {
				h.Clear()
				return h
			})
		})
	}
}

func TestTheSpineChangesNoResult(t *testing.T) {
	with, without := depth3("Nothing"), depth3("Spine")
	workload.Paper[int](20_000).Run(with)
	workload.Paper[int](20_000).Run(without)
	require.NoError(t, Check(without.Core))
	require.Equal(t, without.Array.Items, with.Array.Items)
}
