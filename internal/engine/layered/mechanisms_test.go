package layered

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// spineless is the ordered heap with another Push.
type spineless struct{ *heapOrdered[struct{}, int] }

// Push is the ordered push, except that it neither notes a spine nor follows one.
func (h spineless) Push(p int) int {
	lay, n := &h.layout, len(h.Items)
	if n >= lay.covered || n >= cap(h.Items) {
		lay.prepare(&h.Core, h.Rebuild)
	}
	h.Items = h.Items[:n+1]
	items, hole := h.Items, n
	for root := lay.base.groupRoot(n); hole > root; {
		parent := root + sift.Parent(hole-root)
		if !h.Order.Before(p, items[parent].Priority) {
			items[hole].Priority = p
			return hole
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
	return hole
}

func depth3(o order.Ordered[int]) array.Heap[struct{}, int] { return NewOrdered[struct{}](o, 3, 0) }

func withNoSpine(o order.Ordered[int]) array.Heap[struct{}, int] {
	h := depth3(o)
	h.Engine = spineless{h.Engine.(*heapOrdered[struct{}, int])}
	return h
}

var variants = enginetest.Variants{{Name: "NothingAtDepth3", New: depth3}, {Name: "Spine", New: withNoSpine}}

func BenchmarkMechanisms(b *testing.B) { variants.Time(b, 1<<20) }

func TestTheSpineChangesNoResult(t *testing.T) {
	variants.RequireSame(t, Check)
	greatest := order.Ordered[int]{Flip: 1}
	with, without := enginetest.NewInts(depth3(greatest)), enginetest.NewInts(withNoSpine(greatest))
	workload.Paper[int](20_000).Run(with)
	workload.Paper[int](20_000).Run(without)
	require.Equal(t, without.Array.Items, with.Array.Items)
}
