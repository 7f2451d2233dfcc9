package enginetest

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/order"
)

// A Variant is an engine with one mechanism switched off, and is named for what it lacks.
type Variant struct {
	Name string
	New  func(o order.Ordered[int]) array.Heap[struct{}, int]
}

// Variants show whether each mechanism earns its lines.
type Variants []Variant

func (v Variant) start(w workload.Workload[int]) *Ints {
	return NewInts(v.New(order.Ordered[int]{Flip: order.Bit(w.MaxFirst)}))
}

// Time benchmarks each variant on each workload, presized to each of sizes.
func (variants Variants) Time(b *testing.B, sizes ...int) {
	for _, w := range workload.Ints {
		for _, n := range sizes {
			for _, v := range variants {
				b.Run("work="+w.Name+"/"+workload.Name(v.Name, n), func(b *testing.B) {
					work := w.New(n)
					h := v.start(work)
					h.Core.Grow("Grow", n)
					clear(h.Array.Items[:n]) // to map the pages
					work.Time(b, func() workload.Heap[int] {
						h.Clear()
						return h
					})
				})
			}
		}
	}
}

// RequireSame requires that after each workload, each variant passes check, and drains as the first
// one does.
func (variants Variants) RequireSame(t *testing.T, check func(*array.Core) error) {
	for _, w := range workload.Ints {
		var want []int
		for i, v := range variants {
			work := w.New(20_000)
			h := v.start(work)
			if work.Fill != nil {
				work.Fill(h)
			}
			work.Run(h)
			require.NoError(t, check(h.Core), "%s, %s", w.Name, v.Name)
			var got []int
			for key, ok := h.Pop(); ok; key, ok = h.Pop() {
				got = append(got, key)
			}
			if i == 0 {
				want = got
			}
			require.True(t, slices.Equal(want, got), "%s, %s", w.Name, v.Name)
		}
	}
}
