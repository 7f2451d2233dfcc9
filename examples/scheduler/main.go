// Scheduler fires named tasks at their deadlines. Any goroutine can schedule,
// reschedule or cancel one.
//
//	go run ./examples/scheduler
//
// The heap is in scheduler.go.
package main

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/heaps/heaps/examples/internal/command"
)

func main() {
	command.Parse("scheduler", "", "Schedules, moves and cancels a few tasks, and prints each as it fires. It takes no arguments.")
	demonstrate()
}

func demonstrate() {
	s, now := NewScheduler(), time.Now()
	backup := s.Schedule("backup", now.Add(100*time.Millisecond))
	s.Schedule("report", now.Add(200*time.Millisecond))
	cleanup := s.Schedule("cleanup", now.Add(250*time.Millisecond))
	s.Reschedule(backup, now.Add(300*time.Millisecond))
	s.Cancel(cleanup)

	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	s.Run(ctx, func(task string) {
		if _, err := fmt.Println("fired", task); err != nil {
			log.Fatal(err)
		}
		if task == "backup" {
			stop()
		}
	})
}
