package bench

import (
	"slices"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// The jobs in which a heap is filled and emptied once.

// randomTasks returns n tasks with random priorities.
func randomTasks(n int) (tasks []*task) {
	for id, p := range workload.Numbers[int](n, workload.Spread).Take(n) {
		tasks = append(tasks, &task{Priority: p, ID: id})
	}
	return tasks
}

// liveBriefly makes many heaps. It pushes n tasks onto each, and pops them all.
func liveBriefly(n int) (jobs workload.Jobs) {
	batches := slices.Collect(slices.Chunk(randomTasks(calls(n)*n), n))
	for _, c := range []named[func([]*task) int]{
		{"ContainerHeap", before.Sort},
		{"Imported", after.Sort},
		{"Slice", sortWithSlice},
		{"LayeredBy", sortWithLayeredBy},
		{"BinaryBy", sortWithBinaryBy},
		{"LayeredFunc", sortWithLayeredFunc},
		{"Queue", sortWithQueue},
		{"Quick", sortWithQuick},
		{"Indexed", sortWithIndexed},
	} {
		jobs.Add(c.name, over(batches, c.impl))
	}
	return jobs
}

// liveBrieflyByKey is the same for a program that can also find each task by its ID.
func liveBrieflyByKey(n int) (jobs workload.Jobs) {
	batches := slices.Collect(slices.Chunk(randomTasks(calls(n)*n), n))
	jobs.Add("ContainerHeap", over(batches, before.SortByKey))
	jobs.Add("Imported", over(batches, after.SortByKey))
	jobs.Add("Keyed", over(batches, sortWithKeyed))
	return jobs
}

// Each program is written out for its own type, so that its calls are those that a user's makes.

func sortWithSlice(tasks []*task) (sum int) {
	var h []*task
	for _, t := range tasks {
		heaps.SlicePush(&h, t, hasPriority)
	}
	for range tasks {
		t, _ := heaps.SlicePop(&h, hasPriority)
		sum = sum*31 + t.Priority
	}
	return sum
}

func sortWithLayeredBy(tasks []*task) (sum int) {
	h := heaps.NewLayeredBy(priorityOf)
	for _, t := range tasks {
		h.Push(t)
	}
	for range tasks {
		t, _ := h.Pop()
		sum = sum*31 + t.Priority
	}
	return sum
}

func sortWithBinaryBy(tasks []*task) (sum int) {
	h := heaps.NewBinaryBy(priorityOf)
	for _, t := range tasks {
		h.Push(t)
	}
	for range tasks {
		t, _ := h.Pop()
		sum = sum*31 + t.Priority
	}
	return sum
}

func sortWithLayeredFunc(tasks []*task) (sum int) {
	h := heaps.NewLayeredFunc(byPriority)
	for _, t := range tasks {
		h.Push(t)
	}
	for range tasks {
		t, _ := h.Pop()
		sum = sum*31 + t.Priority
	}
	return sum
}

func sortWithQueue(tasks []*task) (sum int) {
	q := heaps.NewQueue[*task, int]()
	for _, t := range tasks {
		q.Push(t, t.Priority)
	}
	for range tasks {
		t, _, _ := q.Pop()
		sum = sum*31 + t.Priority
	}
	return sum
}

func sortWithQuick(tasks []*task) (sum int) {
	q := heaps.NewQuick[*task, int]()
	for _, t := range tasks {
		q.Push(t, t.Priority)
	}
	for range tasks {
		t, _, _ := q.Pop()
		sum = sum*31 + t.Priority
	}
	return sum
}

func sortWithIndexed(tasks []*task) (sum int) {
	q := heaps.NewIndexed[*task, int]()
	for _, t := range tasks {
		q.Push(t, t.Priority)
	}
	for range tasks {
		t, _, _ := q.Pop()
		sum = sum*31 + t.Priority
	}
	return sum
}

func sortWithKeyed(tasks []*task) (sum int) {
	q := heaps.NewKeyed[int, int]()
	for _, t := range tasks {
		q.Set(t.ID, t.Priority)
	}
	for range tasks {
		_, p, _ := q.Pop()
		sum = sum*31 + p
	}
	return sum
}
