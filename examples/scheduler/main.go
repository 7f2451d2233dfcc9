// Scheduler fires named tasks at their deadlines. Any goroutine can schedule,
// reschedule or cancel one.
//
//	go run ./examples/scheduler
package main

import (
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/heaps/heaps"
)

// A Scheduler holds at most one deadline for each task. It is safe for
// concurrent use.
type Scheduler struct {
	mu        sync.Mutex
	deadlines *heaps.Keyed[string, time.Time]
	changed   chan struct{} // wakes Run, whose next deadline may now be sooner
}

// NewScheduler returns a Scheduler in which equal deadlines fire in the order
// in which they were set.
func NewScheduler() *Scheduler {
	return &Scheduler{
		deadlines: heaps.NewKeyedFunc[string](time.Time.Compare, heaps.WithStableTies()),
		changed:   make(chan struct{}, 1),
	}
}

// Schedule sets or moves the deadline of task.
func (s *Scheduler) Schedule(task string, deadline time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.deadlines.Set(task, deadline)
	select {
	case s.changed <- struct{}{}:
	default:
	}
}

// Cancel reports whether it stopped task from firing.
func (s *Scheduler) Cancel(task string) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	_, ok := s.deadlines.Delete(task)
	return ok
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
	if wait := time.Until(deadline); wait > 0 {
		return "", false, time.After(wait)
	}
	s.deadlines.Pop()
	return task, true, nil
}

func main() {
	s, now := NewScheduler(), time.Now()
	s.Schedule("backup", now.Add(100*time.Millisecond))
	s.Schedule("report", now.Add(200*time.Millisecond))
	s.Schedule("cleanup", now.Add(250*time.Millisecond))
	s.Schedule("backup", now.Add(300*time.Millisecond))
	s.Cancel("cleanup")

	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	s.Run(ctx, func(task string) {
		fmt.Println("fired", task)
		if task == "backup" {
			stop()
		}
	})
}
