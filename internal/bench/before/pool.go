package before

import (
	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/problem"
)

// A request is in two heaps, and knows its place in each.
type request struct{ priority, low, high int }

type lowest []*request

func (h lowest) Len() int           { return len(h) }
func (h lowest) Less(i, j int) bool { return h[i].priority < h[j].priority }
func (h *lowest) Pop() any          { return baseline.TakeLast(h) }

func (h lowest) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].low, h[j].low = i, j
}

func (h *lowest) Push(x any) {
	e := x.(*request)
	e.low = len(*h)
	*h = append(*h, e)
}

type highest []*request

func (h highest) Len() int           { return len(h) }
func (h highest) Less(i, j int) bool { return h[i].priority > h[j].priority }
func (h *highest) Pop() any          { return baseline.TakeLast(h) }

func (h highest) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].high, h[j].high = i, j
}

func (h *highest) Push(x any) {
	e := x.(*request)
	e.high = len(*h)
	*h = append(*h, e)
}

// NewPool returns an empty pool.
func NewPool() problem.Pool { return new(pool) }

type pool struct {
	low   lowest
	high  highest
	spare []*request // so that a steady pool allocates nothing
}

func (p *pool) Push(priority int) {
	if len(p.spare) == 0 {
		p.spare = append(p.spare, new(request))
	}
	r := baseline.TakeLast(&p.spare)
	r.priority = priority
	heap.Push(&p.low, r)
	heap.Push(&p.high, r)
}

func (p *pool) PopMin() int {
	r := heap.Pop(&p.low).(*request)
	heap.Remove(&p.high, r.high)
	p.spare = append(p.spare, r)
	return r.priority
}

func (p *pool) PopMax() int {
	r := heap.Pop(&p.high).(*request)
	heap.Remove(&p.low, r.low)
	p.spare = append(p.spare, r)
	return r.priority
}
