package bench

import (
	"slices"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// The jobs that only push and pop pointers to structs, by a number.

// A scheduler pushes the tasks. Then for each step it pops one, puts it off by that step, and
// pushes it again. It returns the sum of the priorities that it has popped.
type scheduler = func(tasks []*task, steps []int) (sum int)

var schedulers = []named[scheduler]{
	{"ContainerHeap", before.Schedule},
	{"Imported", after.Schedule},
	{"Slice", scheduleWithSlice},
	{"LayeredBy", scheduleWithLayeredBy},
	{"LayeredByReplace", scheduleWithReplace},
	{"BinaryBy", scheduleWithBinaryBy},
	{"LayeredFunc", scheduleWithLayeredFunc},
	{"Queue", scheduleWithQueue},
	{"Quick", scheduleWithQuick},
}

// schedule gives the tasks their priorities afresh for each run.
func schedule(priorities, steps []int) (jobs workload.Jobs) {
	tasks := randomTasks(len(priorities))
	for _, c := range schedulers {
		jobs.Add(c.name, func() int {
			for i, t := range tasks {
				t.Priority = priorities[i]
			}
			return c.impl(tasks, steps)
		})
	}
	return jobs
}

func serveTasks(n int) workload.Jobs {
	random := workload.Numbers[int](5*n, workload.Spread/1024)
	return schedule(random.Take(n), random.Take(max(1<<14, 4*n)))
}

// takeBacklog has ten pushes to a pop, and each task outranks all before it.
func takeBacklog(n int) workload.Jobs {
	random := workload.Numbers[int](n, 16)
	priorities := slices.Clone(random.Take(n))
	for i := range priorities {
		priorities[i] -= 16 * i
	}
	return schedule(priorities, random.Take(n/9))
}

// Each program is written out for its own type, so that its calls are those that a user's makes.

func scheduleWithSlice(tasks []*task, steps []int) (sum int) {
	var h []*task
	for _, t := range tasks {
		heaps.SlicePush(&h, t, hasPriority)
	}
	for _, step := range steps {
		t, _ := heaps.SlicePop(&h, hasPriority)
		sum += t.Priority
		t.Priority += step
		heaps.SlicePush(&h, t, hasPriority)
	}
	return sum
}

func scheduleWithLayeredBy(tasks []*task, steps []int) (sum int) {
	h := heaps.NewLayeredBy(priorityOf)
	for _, t := range tasks {
		h.Push(t)
	}
	for _, step := range steps {
		t, _ := h.Pop()
		sum += t.Priority
		t.Priority += step
		h.Push(t)
	}
	return sum
}

func scheduleWithBinaryBy(tasks []*task, steps []int) (sum int) {
	h := heaps.NewBinaryBy(priorityOf)
	for _, t := range tasks {
		h.Push(t)
	}
	for _, step := range steps {
		t, _ := h.Pop()
		sum += t.Priority
		t.Priority += step
		h.Push(t)
	}
	return sum
}

func scheduleWithLayeredFunc(tasks []*task, steps []int) (sum int) {
	h := heaps.NewLayeredFunc(byPriority)
	for _, t := range tasks {
		h.Push(t)
	}
	for _, step := range steps {
		t, _ := h.Pop()
		sum += t.Priority
		t.Priority += step
		h.Push(t)
	}
	return sum
}

func scheduleWithQueue(tasks []*task, steps []int) (sum int) {
	q := heaps.NewQueue[*task, int]()
	for _, t := range tasks {
		q.Push(t, t.Priority)
	}
	for _, step := range steps {
		t, _, _ := q.Pop()
		sum += t.Priority
		t.Priority += step
		q.Push(t, t.Priority)
	}
	return sum
}

func scheduleWithQuick(tasks []*task, steps []int) (sum int) {
	q := heaps.NewQuick[*task, int]()
	for _, t := range tasks {
		q.Push(t, t.Priority)
	}
	for _, step := range steps {
		t, _, _ := q.Pop()
		sum += t.Priority
		t.Priority += step
		q.Push(t, t.Priority)
	}
	return sum
}

// scheduleWithReplace is scheduleWithLayeredBy, with one call for the pop and the push.
func scheduleWithReplace(tasks []*task, steps []int) (sum int) {
	h := heaps.NewLayeredBy(priorityOf)
	for _, t := range tasks {
		h.Push(t)
	}
	for _, step := range steps {
		t, _ := h.Peek()
		sum += t.Priority
		t.Priority += step
		h.Replace(t)
	}
	return sum
}
