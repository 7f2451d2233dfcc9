package before

import (
	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/problem"
)

// Queues that live long.

// An alarm has the number of its arrival, which breaks ties.
type alarm struct{ id, due, arrival, index int }

func (a *alarm) precedes(other *alarm) bool {
	if a.due != other.due {
		return a.due < other.due
	}
	return a.arrival < other.arrival
}

type indexedAlarms []*alarm

func (h indexedAlarms) Len() int           { return len(h) }
func (h indexedAlarms) Less(i, j int) bool { return h[i].precedes(h[j]) }
func (h *indexedAlarms) Pop() any          { return baseline.TakeLast(h) }

func (h indexedAlarms) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].index, h[j].index = i, j
}

func (h *indexedAlarms) Push(x any) {
	e := x.(*alarm)
	e.index = len(*h)
	*h = append(*h, e)
}

// NewTimers returns timers for n connections.
func NewTimers(n int) problem.Timers { return &timers{all: make([]alarm, n)} }

type timers struct {
	all      []alarm
	held     indexedAlarms
	arrivals int
}

func (t *timers) Start(id, due int) {
	t.arrivals++
	t.all[id] = alarm{id: id, due: due, arrival: t.arrivals}
	heap.Push(&t.held, &t.all[id])
}

func (t *timers) Cancel(id int) { heap.Remove(&t.held, t.all[id].index) }

func (t *timers) Expire(now int) (id int, ok bool) {
	if t.held[0].due > now {
		return 0, false
	}
	return heap.Pop(&t.held).(*alarm).id, true
}

type alarms []*alarm

func (h alarms) Len() int           { return len(h) }
func (h alarms) Less(i, j int) bool { return h[i].precedes(h[j]) }
func (h *alarms) Pop() any          { return baseline.TakeLast(h) }
func (h alarms) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *alarms) Push(x any)        { *h = append(*h, x.(*alarm)) }

// NewEvents returns an event queue for n actors.
func NewEvents(n int) problem.Queue[int] { return &events{all: make([]alarm, n)} }

type events struct {
	all      []alarm
	held     alarms
	arrivals int
}

func (q *events) Push(id, due int) {
	q.arrivals++
	q.all[id] = alarm{id: id, due: due, arrival: q.arrivals}
	heap.Push(&q.held, &q.all[id])
}

func (q *events) Pop() (id, due int, ok bool) {
	e := heap.Pop(&q.held).(*alarm)
	return e.id, e.due, true
}
