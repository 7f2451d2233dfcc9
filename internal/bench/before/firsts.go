package before

import (
	"container/heap"
	"slices"

	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/problem"
)

// Programs in which only the first element changes.

type cursors []problem.Cursor

func (h cursors) Len() int           { return len(h) }
func (h cursors) Less(i, j int) bool { return h[i].Key() < h[j].Key() }
func (h *cursors) Pop() any          { return baseline.TakeLast(h) }
func (h cursors) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *cursors) Push(x any)        { *h = append(*h, x.(problem.Cursor)) }

// Seek is the program of a [problem.Union].
func Seek(u *problem.Union) (sum int) {
	h := cursors(slices.Clone(u.Open()))
	heap.Init(&h)
	for _, target := range u.Targets {
		for len(h) > 0 && h[0].Key() < target {
			if h[0].SeekTo(target) {
				heap.Fix(&h, 0)
			} else {
				heap.Pop(&h)
			}
		}
		if len(h) > 0 {
			sum += h[0].Key()
		}
	}
	return sum
}

type offers []*problem.Offer

func (h offers) Len() int           { return len(h) }
func (h offers) Less(i, j int) bool { return h[i].Beats(h[j]) }
func (h *offers) Pop() any          { return baseline.TakeLast(h) }
func (h offers) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *offers) Push(x any)        { *h = append(*h, x.(*problem.Offer)) }

// TakeOffers is the program of an auction. It returns a checksum of the order.
func TakeOffers(firsts []*problem.Offer) (sum int) {
	h := offers(slices.Clone(firsts))
	heap.Init(&h)
	for len(h) > 0 {
		best := h[0]
		sum = sum*31 + best.Arrival
		if best.Next != nil {
			h[0] = best.Next
			heap.Fix(&h, 0)
		} else {
			heap.Pop(&h)
		}
	}
	return sum
}
