package baseline

import "container/heap"

// ByHighestPriority is a [ByPriority] with the greatest first.
type ByHighestPriority struct{ ByPriority }

// Less is part of [heap.Interface].
func (s *ByHighestPriority) Less(i, j int) bool {
	return s.ByPriority[i].Priority > s.ByPriority[j].Priority
}

// NewTasks returns an empty container/heap of tasks.
func NewTasks(maxFirst bool, capacity int) Heap[*Task] {
	s := &ByHighestPriority{make(ByPriority, 0, capacity)}
	if maxFirst {
		return &tasks{s, &s.ByPriority}
	}
	return &tasks{&s.ByPriority, &s.ByPriority}
}

type tasks struct {
	heap heap.Interface
	all  *ByPriority
}

func (h *tasks) Len() int     { return len(*h.all) }
func (h *tasks) Clear()       { *h.all = (*h.all)[:0] }
func (h *tasks) Push(t *Task) { heap.Push(h.heap, t) }

func (h *tasks) Pop() (*Task, bool) {
	if h.Len() == 0 {
		return nil, false
	}
	return heap.Pop(h.heap).(*Task), true
}
