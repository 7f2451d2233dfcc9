package bench

import (
	"cmp"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/problem"
	"github.com/heaps/heaps/internal/bench/workload"
)

// The jobs in which a queue lives long.

func serveTimers(n int) (jobs workload.Jobs) {
	steps := problem.Steps(n)
	lazily := func(q peekingQueue) problem.Timers { return &lazyTimers{queue: q, latest: make([]int, n)} }
	for _, c := range []named[func(n int) problem.Timers]{
		{"ContainerHeap", before.NewTimers},
		{"Imported", after.NewTimers},
		{"Indexed", func(n int) problem.Timers {
			return &indexedTimers{heaps.NewIndexed[int, int](), make([]heaps.Ticket, n)}
		}},
		{"Keyed", func(int) problem.Timers { return keyedTimers{heaps.NewKeyed[int, int]()} }},
		{"QueueStable", func(int) problem.Timers { return lazily(heaps.NewQueue[start, int](heaps.WithStableTies())) }},
		{"Quick", func(int) problem.Timers { return lazily(heaps.NewQuick[start, int]()) }},
	} {
		jobs.Add(c.name, func() int {
			_, checksum := problem.Serve(c.impl(n), n, steps)
			return checksum
		})
	}
	return jobs
}

func TestMostTimersAreCancelled(t *testing.T) {
	for _, n := range []int{50, 50_000} {
		steps := problem.Steps(n)
		expired, _ := problem.Serve(before.NewTimers(n), n, steps)
		assert.InDelta(t, 0.1, float64(expired)/float64(expired+len(steps)), 0.04)
	}
}

type indexedTimers struct {
	queue   *heaps.Indexed[int, int]
	tickets []heaps.Ticket
}

func (t *indexedTimers) Start(id, due int) { t.tickets[id] = t.queue.Push(id, due) }
func (t *indexedTimers) Cancel(id int)     { t.queue.Remove(t.tickets[id]) }

func (t *indexedTimers) Expire(now int) (id int, ok bool) {
	if _, due, _ := t.queue.Peek(); due <= now {
		id, _, ok = t.queue.Pop()
	}
	return id, ok
}

type keyedTimers struct{ queue *heaps.Keyed[int, int] }

func (t keyedTimers) Start(id, due int) { t.queue.Set(id, due) }
func (t keyedTimers) Cancel(id int)     { t.queue.Delete(id) }

func (t keyedTimers) Expire(now int) (id int, ok bool) {
	if _, due, _ := t.queue.Peek(); due <= now {
		id, _, ok = t.queue.Pop()
	}
	return id, ok
}

// lazyTimers leaves a cancelled timer in its queue, and skips it when it comes up.
type lazyTimers struct {
	queue  peekingQueue
	latest []int // by connection, the number of its timer that is not cancelled
}

type start struct{ id, number int }

type peekingQueue interface {
	Push(s start, due int)
	Peek() (start, int, bool)
	Pop() (start, int, bool)
}

func (t *lazyTimers) Start(id, due int) { t.queue.Push(start{id, t.latest[id]}, due) }
func (t *lazyTimers) Cancel(id int)     { t.latest[id]++ }

func (t *lazyTimers) Expire(now int) (id int, ok bool) {
	for s, due, _ := t.queue.Peek(); due <= now; s, due, _ = t.queue.Peek() {
		t.queue.Pop()
		if s.number == t.latest[s.id] {
			return s.id, true
		}
	}
	return 0, false
}

func simulateEvents(n int) (jobs workload.Jobs) {
	type queue = problem.Queue[int]
	steps := problem.Steps(n)
	for _, c := range []named[func(n int) queue]{
		{"ContainerHeap", before.NewEvents},
		{"Imported", after.NewEvents},
		{"Slice", func(int) queue { return new(sliceEvents) }},
		{"LayeredFunc", func(int) queue { return &layeredEvents{heap: heaps.NewLayeredFunc(compareEvents)} }},
		{"LayeredBy", func(int) queue {
			return &layeredEvents{heap: heaps.NewLayeredBy(func(e event) int64 { return int64(e.due)<<32 + int64(e.arrival) })}
		}},
		{"QueueStable", func(int) queue { return heaps.NewQueue[int, int](heaps.WithStableTies()) }},
		{"Quick", func(int) queue { return heaps.NewQuick[int, int]() }},
		{"Indexed", func(int) queue { return ticketless{heaps.NewIndexed[int, int]()} }},
	} {
		jobs.Add(c.name, func() int { return problem.Simulate(c.impl(n), n, steps) })
	}
	return jobs
}

// An event has the number of its arrival, for the heaps that do not keep ties in order.
type event struct{ actor, due, arrival int }

func isSooner(a, b event) bool {
	if a.due != b.due {
		return a.due < b.due
	}
	return a.arrival < b.arrival
}

func compareEvents(a, b event) int {
	if a.due != b.due {
		return cmp.Compare(a.due, b.due)
	}
	return cmp.Compare(a.arrival, b.arrival)
}

type sliceEvents struct {
	events   []event
	arrivals int
}

func (q *sliceEvents) Push(actor, due int) {
	q.arrivals++
	heaps.SlicePush(&q.events, event{actor, due, q.arrivals}, isSooner)
}

func (q *sliceEvents) Pop() (actor, due int, ok bool) {
	e, ok := heaps.SlicePop(&q.events, isSooner)
	return e.actor, e.due, ok
}

type layeredEvents struct {
	heap     *heaps.Layered[event]
	arrivals int
}

func (q *layeredEvents) Push(actor, due int) {
	q.arrivals++
	q.heap.Push(event{actor, due, q.arrivals})
}

func (q *layeredEvents) Pop() (actor, due int, ok bool) {
	e, ok := q.heap.Pop()
	return e.actor, e.due, ok
}

type ticketless struct{ *heaps.Indexed[int, int] }

func (q ticketless) Push(value, priority int) { q.Indexed.Push(value, priority) }

func shedRequests(n int) (jobs workload.Jobs) {
	steps := problem.Steps(n)[:1<<13]
	for _, c := range []named[func() problem.Pool]{
		{"ContainerHeap", before.NewPool},
		{"Imported", after.NewPool},
		{"MinMax", func() problem.Pool { return minMaxPool{heaps.NewMinMax[*task, int]()} }},
		{"MinMaxStable", func() problem.Pool { return minMaxPool{heaps.NewMinMax[*task, int](heaps.WithStableTies())} }},
		{"Indexed", func() problem.Pool { return indexedPool{heaps.NewIndexed[*task, int](heaps.WithBothEnds())} }},
	} {
		jobs.Add(c.name, func() int { return problem.Shed(c.impl(), n, steps) })
	}
	return jobs
}

func popped(_ *task, priority int, _ bool) int { return priority }

type minMaxPool struct{ queue *heaps.MinMax[*task, int] }

func (p minMaxPool) Push(priority int) { p.queue.Push(someTask, priority) }
func (p minMaxPool) PopMin() int       { return popped(p.queue.PopMin()) }
func (p minMaxPool) PopMax() int       { return popped(p.queue.PopMax()) }

type indexedPool struct{ queue *heaps.Indexed[*task, int] }

func (p indexedPool) Push(priority int) { p.queue.Push(someTask, priority) }
func (p indexedPool) PopMin() int       { return popped(p.queue.Pop()) }
func (p indexedPool) PopMax() int       { return popped(p.queue.PopLast()) }
