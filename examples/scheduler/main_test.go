//go:build go1.25

package main

import (
	"context"
	"fmt"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
)

func Example() {
	demonstrate()
	// Output:
	// fired report
	// fired backup
}

// fired runs script beside a scheduler for an hour of fake time, and returns
// what fired when.
func fired(t *testing.T, script func(s *Scheduler, start time.Time)) (log []string) {
	synctest.Test(t, func(t *testing.T) {
		s, start := NewScheduler(), time.Now()
		ctx, stop := context.WithTimeout(t.Context(), time.Hour)
		defer stop()
		go script(s, start)
		s.Run(ctx, func(task string) { log = append(log, fmt.Sprint(task, " ", time.Since(start))) })
		assert.Equal(t, time.Hour, time.Since(start))
	})
	return log
}

func TestTasksFireAtTheirDeadlines(t *testing.T) {
	assert.Equal(t, []string{"overdue 0s", "z 1m0s", "a 1m0s", "late 2m0s"}, fired(t, func(s *Scheduler, start time.Time) {
		s.Schedule("late", start.Add(2*time.Minute))
		s.Schedule("z", start.Add(time.Minute))
		s.Schedule("a", start.Add(time.Minute))
		s.Schedule("overdue", start.Add(-time.Minute))
		s.Schedule("after the stop", start.Add(2*time.Hour))
	}))
}

func TestRescheduleAndCancelWhileRunWaits(t *testing.T) {
	assert.Equal(t, []string{"sooner 2m0s", "later 30m0s"}, fired(t, func(s *Scheduler, start time.Time) {
		at := start.Add(10 * time.Minute)
		later, cancelled, sooner := s.Schedule("later", at), s.Schedule("cancelled", at), s.Schedule("sooner", at)
		time.Sleep(time.Minute)
		assert.True(t, s.Reschedule(later, start.Add(30*time.Minute)))
		assert.True(t, s.Reschedule(sooner, start.Add(2*time.Minute)))
		assert.True(t, s.Cancel(cancelled))
		time.Sleep(5 * time.Minute)
		assert.False(t, s.Cancel(sooner) || s.Reschedule(sooner, at), "it has fired")
	}))
}

func TestGoroutinesShareAScheduler(t *testing.T) {
	var want []string
	for i := 1; i < 50; i += 2 {
		want = append(want, fmt.Sprintf("%d %ds", i, i))
	}
	assert.Equal(t, want, fired(t, func(s *Scheduler, start time.Time) {
		var users sync.WaitGroup
		for i := 1; i < 50; i++ {
			users.Go(func() {
				ticket := s.Schedule(fmt.Sprint(i), start.Add(time.Duration(i)*time.Second))
				if i%2 == 0 {
					s.Cancel(ticket)
				}
			})
		}
		users.Wait()
	}))
}

func TestATaskCanScheduleItselfAndStopTheRun(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, count := NewScheduler(), 0
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		s.Schedule("tick", time.Now())
		s.Run(ctx, func(task string) {
			s.Schedule(task, time.Now())
			if count++; count == 3 {
				stop()
			}
		})
		assert.Equal(t, 3, count)
	})
}
