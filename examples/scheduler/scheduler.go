package main

import (
	"context"
	"sync"
	"time"

	"github.com/heaps/heaps"
)

// This file needs no other. To use it, copy it into your package and change the package line.

// A Scheduler holds tasks and their deadlines. It is safe for concurrent use.
type Scheduler struct {
	epoch     time.Time // deadlines are offsets from it, which compare faster than times
	mu        sync.Mutex
	deadlines *heaps.Indexed[string, time.Duration]
	changed   chan struct{} // wakes Run, whose next deadline may now be sooner
}

// NewScheduler returns a Scheduler in which equal deadlines fire in the order
// in which they were set.
func NewScheduler() *Scheduler {
	return &Scheduler{
		epoch:     time.Now(),
		deadlines: heaps.NewIndexed[string, time.Duration](),
		changed:   make(chan struct{}, 1),
	}
}

// Schedule adds task, and returns the ticket by which to move or cancel it.
func (s *Scheduler) Schedule(task string, deadline time.Time) heaps.Ticket {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.wake()
	return s.deadlines.Push(task, deadline.Sub(s.epoch))
}

// Reschedule moves a deadline, and reports whether its task was still waiting.
func (s *Scheduler) Reschedule(task heaps.Ticket, deadline time.Time) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.wake()
	return s.deadlines.Update(task, deadline.Sub(s.epoch))
}

// Cancel reports whether it stopped task from firing.
func (s *Scheduler) Cancel(task heaps.Ticket) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	_, _, ok := s.deadlines.Remove(task)
	return ok
}

func (s *Scheduler) wake() {
	select {
	case s.changed <- struct{}{}:
	default:
	}
}

// Run calls fire for each task as it falls due, until ctx is done. It holds no
// lock meanwhile, so fire may schedule and cancel. Call it from one goroutine.
func (s *Scheduler) Run(ctx context.Context, fire func(task string)) {
	for ctx.Err() == nil {
		task, due, alarm := s.next()
		if due {
			fire(task)
			continue
		}
		select {
		case <-alarm:
		case <-s.changed:
		case <-ctx.Done():
		}
	}
}

// next takes a task that is due. If none is, it sets an alarm for the first, if any.
func (s *Scheduler) next() (task string, due bool, alarm <-chan time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	task, deadline, ok := s.deadlines.Peek()
	if !ok {
		return "", false, nil
	}
	if now := time.Since(s.epoch); deadline > now {
		return "", false, time.After(deadline - now)
	}
	s.deadlines.Pop()
	return task, true, nil
}
