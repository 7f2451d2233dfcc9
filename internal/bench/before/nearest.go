package before

import (
	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/problem"
)

type candidates []problem.Candidate

func (h candidates) Len() int           { return len(h) }
func (h candidates) Less(i, j int) bool { return h[i].Distance < h[j].Distance }
func (h candidates) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *candidates) Push(x any)        { *h = append(*h, x.(problem.Candidate)) }
func (h *candidates) Pop() any          { return baseline.TakeLast(h) }

// NewNearest returns a search that reuses its heap. Go would inline nothing into that, if it
// inlined this function.
//
//go:noinline
func NewNearest() problem.NearestSearch {
	var h candidates
	return func(tree *problem.BoxTree, from problem.Place, results int) (sum int) {
		for c := tree.From(from); ; c = heap.Pop(&h).(problem.Candidate) {
			if c.ID != 0 {
				sum = sum*31 + c.ID
				results--
			}
			if results == 0 {
				break
			}
			for i := range c.Tree.Children {
				heap.Push(&h, c.Tree.Children[i].From(from))
			}
		}
		clear(h)
		h = h[:0]
		return sum
	}
}
