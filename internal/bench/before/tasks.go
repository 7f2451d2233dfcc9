package before

import (
	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
)

// Schedule pushes the tasks, and then holds.
func Schedule(tasks []*baseline.Task, steps []int) (sum int) {
	var h baseline.ByPriority
	for _, t := range tasks {
		heap.Push(&h, t)
	}
	for _, step := range steps {
		t := heap.Pop(&h).(*baseline.Task)
		sum += t.Priority
		t.Priority += step
		heap.Push(&h, t)
	}
	return sum
}

// Sort pushes the tasks and pops them all. It returns a checksum of their order.
func Sort(tasks []*baseline.Task) (sum int) {
	var h baseline.ByPriority
	for _, t := range tasks {
		heap.Push(&h, t)
	}
	for range tasks {
		sum = sum*31 + heap.Pop(&h).(*baseline.Task).Priority
	}
	return sum
}

// SortByKey is Sort for a program that can also find each task by its ID.
func SortByKey(tasks []*baseline.Task) (sum int) {
	var h baseline.Timers
	timers, byID := make([]baseline.Timer, len(tasks)), map[int]*baseline.Timer{}
	for i, t := range tasks {
		if byID[t.ID] == nil {
			timers[i] = baseline.Timer{ID: t.ID, Due: t.Priority}
			byID[t.ID] = &timers[i]
			heap.Push(&h, &timers[i])
		}
	}
	for range tasks {
		t := heap.Pop(&h).(*baseline.Timer)
		delete(byID, t.ID)
		sum = sum*31 + t.Due
	}
	return sum
}
