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

// Indexed against an index field with heap.Fix and heap.Remove. There are n timers,
// n a power of two. A step picks one by its low bits.

// A timerTask is a step of work for each contender.
type timerTask struct {
	name                string
	ops                 int // in a step
	indexed             func(q *heaps.Indexed[int, int], tickets []heaps.Ticket, steps []int) (sum int)
	container, imported timerProgram
}

type timerProgram = func(h *baseline.Timers, timers []baseline.Timer, steps []int) (sum int)

var timerTasks = []timerTask{
	{"update", 1, func(q *heaps.Indexed[int, int], tickets []heaps.Ticket, steps []int) int {
		n := len(tickets)
		for _, step := range steps {
			id := step & (n - 1)
			q.Update(tickets[id], baseline.DueAfter(0, step, id, n))
		}
		_, first, _ := q.Peek()
		return first
	}, before.UpdateTimers, after.UpdateTimers},
	// Pop the first timer and push it again; cancel any and push it again.
	{"mix", 4, func(q *heaps.Indexed[int, int], tickets []heaps.Ticket, steps []int) (sum int) {
		n := len(tickets)
		for _, step := range steps {
			id, now, _ := q.Pop()
			tickets[id] = q.Push(id, baseline.DueAfter(now, step, id, n))
			id = step & (n - 1)
			q.Remove(tickets[id])
			tickets[id] = q.Push(id, baseline.DueAfter(now, step^0x2aaaaaaa, id, n))
			sum += now
		}
		return sum
	}, before.MixTimers, after.MixTimers},
}

func (task timerTask) jobs(n int) (jobs workload.Jobs) {
	for _, c := range []named[*heaps.Indexed[int, int]]{
		{"Indexed", heaps.NewIndexed[int, int]()},
		{"IndexedFunc", heaps.NewIndexedFunc[int](func(a, b int) int { return cmp.Compare(a, b) })},
	} {
		steps, tickets := workload.Numbers[int](4*n, workload.Spread), make([]heaps.Ticket, n)
		for id, step := range steps.Take(n) {
			tickets[id] = c.impl.Push(id, baseline.DueAfter(0, step, id, n))
		}
		jobs.Add(c.name, func() int { return task.indexed(c.impl, tickets, steps.Take(opsPerRun)) })
	}
	for _, c := range []named[timerProgram]{{"Imported", task.imported}, {"ContainerHeap", task.container}} {
		steps, h, timers := workload.Numbers[int](4*n, workload.Spread), new(baseline.Timers), make([]baseline.Timer, n)
		for id, step := range steps.Take(n) {
			timers[id] = baseline.Timer{ID: id, Due: baseline.DueAfter(0, step, id, n)}
			heap.Push(h, &timers[id])
		}
		jobs.Add(c.name, func() int { return c.impl(h, timers, steps.Take(opsPerRun)) })
	}
	return jobs
}

// BenchmarkIndexed changes, cancels and pops timers. An op is one call.
func BenchmarkIndexed(b *testing.B) {
	for _, task := range timerTasks {
		for _, n := range heldSizes {
			task.jobs(n).Time(b, fmt.Sprintf("work=%s/len=%d", task.name, n), task.ops*opsPerRun)
		}
	}
}

func TestTimerTasksAgreeAndIndexedDoesNotAllocate(t *testing.T) {
	for _, task := range timerTasks {
		jobs := task.jobs(1024)
		jobs.AssertSame(t)
		assert.Zero(t, testing.AllocsPerRun(1, func() { jobs[0].Run(); jobs[1].Run() }))
	}
}
