package before

import (
	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/problem"
)

// The two ways to change a priority with container/heap, as a [problem.Queue].

// NewDuplicates returns a queue that holds a thing again when its priority changes. It starts with
// one thing for each of priorities.
func NewDuplicates(priorities []float64) problem.Queue[float64] {
	q := &duplicates{make(baseline.Visits, len(priorities))}
	for id, p := range priorities {
		q.visits[id] = baseline.Visit{Node: id, Distance: p}
	}
	heap.Init(&q.visits)
	return q
}

type duplicates struct{ visits baseline.Visits }

func (q *duplicates) Push(id int, priority float64) {
	heap.Push(&q.visits, baseline.Visit{Node: id, Distance: priority})
}

func (q *duplicates) Pop() (id int, priority float64, ok bool) {
	if len(q.visits) == 0 {
		return 0, 0, false
	}
	v := heap.Pop(&q.visits).(baseline.Visit)
	return v.Node, v.Distance, true
}

// An Item knows its place in a heap.
type Item struct {
	id, index int
	priority  float64
}

type items []*Item

func (h items) Len() int           { return len(h) }
func (h items) Less(i, j int) bool { return h[i].priority < h[j].priority }
func (h *items) Pop() any          { return baseline.TakeLast(h) }

func (h items) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].index, h[j].index = i, j
}

func (h *items) Push(x any) {
	e := x.(*Item)
	e.index = len(*h)
	*h = append(*h, e)
}

// NewFixing is NewDuplicates for a queue that calls Fix. It uses all, which has an Item for each
// thing, and may have served another queue.
func NewFixing(all []Item, priorities []float64) problem.Queue[float64] {
	q := &fixing{all, make(items, len(priorities))}
	for id, p := range priorities {
		all[id] = Item{id, id, p}
		q.held[id] = &all[id]
	}
	heap.Init(&q.held)
	return q
}

type fixing struct {
	all  []Item
	held items
}

func (q *fixing) Push(id int, priority float64) {
	e := &q.all[id]
	e.priority = priority
	if e.index < len(q.held) && q.held[e.index] == e {
		heap.Fix(&q.held, e.index)
		return
	}
	e.id = id
	heap.Push(&q.held, e)
}

func (q *fixing) Pop() (id int, priority float64, ok bool) {
	if len(q.held) == 0 {
		return 0, 0, false
	}
	e := heap.Pop(&q.held).(*Item)
	return e.id, e.priority, true
}
