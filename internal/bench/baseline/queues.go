package baseline

import (
	"container/heap"
	"iter"
	"slices"

	"github.com/heaps/heaps/internal/bench/workload"
)

// The container/heap idioms for the jobs of Queue, Keyed and Smallest.

// A Queue holds ints, least priority first.
type Queue[P any] interface {
	Push(value int, priority P)
	Pop() (value int, priority P, ok bool)
}

type pair[P any] struct {
	value    int
	priority P
}

type pairs[P workload.Number] struct{ Slice[pair[P]] }

func (s *pairs[P]) Less(i, j int) bool { return s.Slice[i].priority < s.Slice[j].priority }

// StructQueue is a heap of structs. Each push and each pop boxes one.
type StructQueue[P workload.Number] struct{ pairs pairs[P] }

// Push adds value.
func (q *StructQueue[P]) Push(value int, priority P) { heap.Push(&q.pairs, pair[P]{value, priority}) }

// Pop removes the first value, if there is one.
func (q *StructQueue[P]) Pop() (value int, priority P, ok bool) {
	if q.pairs.Len() == 0 {
		return value, priority, false
	}
	top := heap.Pop(&q.pairs).(pair[P])
	return top.value, top.priority, true
}

type item[P any] struct {
	pair[P]
	index int
}

// items is the priority queue of container/heap's own example.
type items[P workload.Number] struct{ Slice[*item[P]] }

func (s *items[P]) Less(i, j int) bool { return s.Slice[i].priority < s.Slice[j].priority }

func (s *items[P]) Swap(i, j int) {
	all := s.Slice
	all[i], all[j] = all[j], all[i]
	all[i].index, all[j].index = i, j
}

// PointerQueue is a heap of pointers. It reuses the item that it last popped,
// so that a pop and a push allocate nothing.
type PointerQueue[P workload.Number] struct {
	items items[P]
	spare *item[P]
}

// Push adds value.
func (q *PointerQueue[P]) Push(value int, priority P) { q.push(value, priority) }

func (q *PointerQueue[P]) push(value int, priority P) *item[P] {
	it := q.spare
	if q.spare = nil; it == nil {
		it = new(item[P])
	}
	it.value, it.priority, it.index = value, priority, q.items.Len()
	heap.Push(&q.items, it)
	return it
}

// Pop removes the first value, if there is one.
func (q *PointerQueue[P]) Pop() (value int, priority P, ok bool) {
	if q.items.Len() == 0 {
		return value, priority, false
	}
	q.spare = heap.Pop(&q.items).(*item[P])
	return q.spare.value, q.spare.priority, true
}

// MapAndFix is a PointerQueue with a map from each key to its item.
type MapAndFix struct {
	queue PointerQueue[int]
	byKey map[int]*item[int]
}

// NewMapAndFix returns an empty queue.
func NewMapAndFix() *MapAndFix { return &MapAndFix{byKey: map[int]*item[int]{}} }

// Set adds key, or changes its priority.
func (q *MapAndFix) Set(key, priority int) {
	if it, ok := q.byKey[key]; ok {
		it.priority = priority
		heap.Fix(&q.queue.items, it.index)
		return
	}
	q.byKey[key] = q.queue.push(key, priority)
}

// Delete removes key, if it is there.
func (q *MapAndFix) Delete(key int) (priority int, ok bool) {
	it, ok := q.byKey[key]
	if !ok {
		return 0, false
	}
	delete(q.byKey, key)
	q.queue.spare = heap.Remove(&q.queue.items, it.index).(*item[int])
	return it.priority, true
}

// Pop removes the first key, if there is one.
func (q *MapAndFix) Pop() (key, priority int, ok bool) {
	if key, priority, ok = q.queue.Pop(); ok {
		delete(q.byKey, key)
	}
	return key, priority, ok
}

// SmallestByPushAndPop pushes every value, and pops when there are more than k.
func SmallestByPushAndPop(seq iter.Seq[int], k int) []int {
	kept := &greatest[int]{}
	for v := range seq {
		if heap.Push(kept, v); kept.Len() > k {
			heap.Pop(kept)
		}
	}
	slices.Sort(kept.Slice)
	return kept.Slice
}

// SmallestByFix looks at the top first, and overwrites it if need be.
func SmallestByFix(seq iter.Seq[int], k int) []int {
	kept := &greatest[int]{}
	for v := range seq {
		if kept.Len() < k {
			heap.Push(kept, v)
		} else if v < kept.Slice[0] {
			kept.Slice[0] = v
			heap.Fix(kept, 0)
		}
	}
	slices.Sort(kept.Slice)
	return kept.Slice
}
