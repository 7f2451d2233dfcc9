package bench

import (
	"fmt"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A changer is a queue of numbered things, any of which can be changed.
type changer interface {
	Update(id int, priority float64)
	Requeue(id int, priority float64)
	First() float64
}

type indexedChanger struct {
	queue   *heaps.Indexed[int, float64]
	tickets []heaps.Ticket
}

func newIndexedChanger(priorities []float64) changer {
	c := &indexedChanger{queue: heaps.NewIndexed[int, float64]()}
	for id, p := range priorities {
		c.tickets = append(c.tickets, c.queue.Push(id, p))
	}
	return c
}

func (c *indexedChanger) Update(id int, priority float64) { c.queue.Update(c.tickets[id], priority) }

func (c *indexedChanger) Requeue(id int, priority float64) {
	c.queue.Remove(c.tickets[id])
	c.tickets[id] = c.queue.Push(id, priority)
}

func (c *indexedChanger) First() float64 {
	_, p, _ := c.queue.Peek()
	return p
}

var (
	changers = []named[func(priorities []float64) changer]{
		{"ContainerHeap", func(priorities []float64) changer { return before.NewChanger(priorities) }},
		{"Imported", func(priorities []float64) changer { return after.NewChanger(priorities) }},
		{"Indexed", newIndexedChanger},
	}
	changes = []named[func(changer, int, float64)]{{"update", changer.Update}, {"cancel", changer.Requeue}}
)

// startChanges fills a changer with n things. It returns a run of opsPerRun changes, each of which
// gives a random thing a random priority.
func startChanges(newChanger func([]float64) changer, change func(changer, int, float64), n int) (run func() int) {
	priorities, ids := workload.Numbers[float64](n, workload.Spread), workload.Numbers[int](4*n, n)
	c := newChanger(priorities.Take(n))
	ids.Take(1) // or an ID would go with the same priority each time
	return func() int {
		next := priorities.Take(opsPerRun)
		for i, id := range ids.Take(opsPerRun) {
			change(c, id, next[i])
		}
		return int(c.First())
	}
}

// BenchmarkChanges changes random entries, in a queue that fits in the cache and in one that does
// not. An op is an update, or a cancellation and a push.
func BenchmarkChanges(b *testing.B) {
	for _, work := range changes {
		for _, n := range []int{1000, 400_000} {
			for _, c := range changers {
				b.Run(fmt.Sprintf("work=%s/len=%d/impl=%s", work.name, n, c.name), func(b *testing.B) {
					run := startChanges(c.impl, work.impl, n)
					workload.TimeOps(b, opsPerRun, func() { run() })
				})
			}
		}
	}
}

func TestTheChangersAgree(t *testing.T) {
	for _, work := range changes {
		var jobs workload.Jobs
		for _, c := range changers {
			jobs.Add(c.name, startChanges(c.impl, work.impl, 1000))
		}
		jobs.AssertSame(t)
	}
}
