package bench

import (
	"cmp"
	"container/heap"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// Indexed against an index field with heap.Fix and heap.Remove. Both hold pointers to
// timers, and a timer keeps its own ticket or index.

type timer struct {
	due    int
	ticket heaps.Ticket
}

type (
	timerQueue   = heaps.Indexed[*timer, int]
	timerProgram = func(h *baseline.Timers, timers []baseline.Timer, steps []int) (first int)
)

// A timerTask is a step of work for each contender.
type timerTask struct {
	name                string
	indexed             func(q *timerQueue, timers []timer, steps []int)
	container, imported timerProgram
}

var timerTasks = []timerTask{
	{"pop", func(q *timerQueue, _ []timer, steps []int) {
		for _, step := range steps {
			t, due, _ := q.Pop()
			t.due = due + baseline.Delay(step)
			t.ticket = q.Push(t, due+baseline.Delay(step))
		}
	}, before.RepeatTimers, after.RepeatTimers},
	{"update", func(q *timerQueue, timers []timer, steps []int) {
		for _, step := range steps {
			t := &timers[baseline.Pick(step, len(timers))]
			t.due = baseline.Delay(step)
			q.Update(t.ticket, t.due)
		}
	}, before.UpdateTimers, after.UpdateTimers},
	{"cancel", func(q *timerQueue, timers []timer, steps []int) {
		for _, step := range steps {
			t := &timers[baseline.Pick(step, len(timers))]
			q.Remove(t.ticket)
			t.due = baseline.Delay(step)
			t.ticket = q.Push(t, t.due)
		}
	}, before.CancelTimers, after.CancelTimers},
}

// jobs have each made n steps already, so the timers no longer lie in memory as they were pushed.
func (task timerTask) jobs(n int) (jobs workload.Jobs) {
	for _, c := range []named[*timerQueue]{
		{"IndexedFunc", heaps.NewIndexedFunc[*timer](func(a, b int) int { return cmp.Compare(a, b) })},
		{"Indexed", heaps.NewIndexed[*timer, int]()},
	} {
		steps, timers := workload.Numbers[int](4*n, workload.Spread), make([]timer, n)
		for id, step := range steps.Take(n) {
			timers[id] = timer{baseline.Delay(step), c.impl.Push(&timers[id], baseline.Delay(step))}
		}
		task.indexed(c.impl, timers, steps.Take(n))
		jobs.Add(c.name, func() int {
			task.indexed(c.impl, timers, steps.Take(opsPerRun))
			_, first, _ := c.impl.Peek()
			return first
		})
	}
	for _, c := range []named[timerProgram]{{"Imported", task.imported}, {"ContainerHeap", task.container}} {
		steps, h, timers := workload.Numbers[int](4*n, workload.Spread), new(baseline.Timers), make([]baseline.Timer, n)
		for id, step := range steps.Take(n) {
			timers[id] = baseline.Timer{ID: id, Due: baseline.Delay(step)}
			heap.Push(h, &timers[id])
		}
		c.impl(h, timers, steps.Take(n))
		jobs.Add(c.name, func() int { return c.impl(h, timers, steps.Take(opsPerRun)) })
	}
	return jobs
}

// BenchmarkIndexed pops and pushes, updates, or cancels and pushes. An op is one such step.
func BenchmarkIndexed(b *testing.B) {
	for _, task := range timerTasks {
		for _, n := range []int{6, 50, 1024, 1 << 16, 1 << 19} {
			b.Run(fmt.Sprintf("work=%s/len=%d", task.name, n), func(b *testing.B) { task.jobs(n).Time(b, "", opsPerRun) })
		}
	}
}

func TestTimerTasksAgreeAndIndexedDoesNotAllocate(t *testing.T) {
	for _, task := range timerTasks {
		jobs := task.jobs(1000)
		jobs.AssertSame(t)
		assert.Zero(t, workload.AllocsPerRun(1, func() { jobs[0].Run(); jobs[1].Run() }))
	}
}
