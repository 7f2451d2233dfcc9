package heaps_test

import (
	"bytes"
	"cmp"
	"container/heap"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/baseline"
	"github.com/heaps/heaps/internal/workload"
)

// What real programs hold, beside the container/heap code for the same job. Each
// job returns a checksum of the order in which it saw things.

type (
	task   = baseline.Task
	cursor = baseline.Cursor
)

func byPriority(a, b *task) int { return cmp.Compare(a.Priority, b.Priority) }
func byDue(a, b *task) int      { return a.Due.Compare(b.Due) }
func byKey(a, b *cursor) int    { return bytes.Compare(a.Key, b.Key) }

// A job is ready to be run again and again.
type job = func() (checksum int)

func timeJobs(b *testing.B, prefix string, ops int, jobs []named[job]) {
	for _, j := range jobs {
		b.Run(prefix+"/impl="+j.name, func(b *testing.B) { workload.TimeOps(b, ops, func() { j.impl() }) })
	}
}

func assertSameResults(t *testing.T, jobs []named[job]) {
	t.Helper()
	want := jobs[0].impl()
	assert.NotZero(t, want)
	for _, j := range jobs[1:] {
		assert.Equal(t, want, j.impl(), j.name)
	}
}

// holdTasks keeps n tasks. It pops one, puts it off, and pushes it again.
func holdTasks(n int, compare func(a, b *task) int, container heap.Interface) (jobs []named[job]) {
	epoch := time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC)
	_, timed := container.(*baseline.ByDue)
	putOff := func(t *task, step int) *task {
		if t.Priority += step; timed {
			t.Due = t.Due.Add(time.Duration(step))
		}
		return t
	}
	start := func(push func(*task)) *workload.Keys[int] {
		steps := workload.Numbers[int](n, workload.Spread/1024)
		for _, step := range steps.Take(n) {
			push(putOff(&task{Due: epoch}, step))
		}
		return steps
	}
	layered, binary := heaps.NewLayeredFunc(compare), heaps.NewBinaryFunc(compare)
	layeredSteps, binarySteps := start(layered.Push), start(binary.Push)
	containerSteps := start(func(t *task) { heap.Push(container, t) })
	return []named[job]{
		{"Layered", func() (sum int) {
			for _, step := range layeredSteps.Take(opsPerRun) {
				t, _ := layered.Pop()
				sum += t.Priority
				layered.Push(putOff(t, step))
			}
			return sum
		}},
		{"Binary", func() (sum int) {
			for _, step := range binarySteps.Take(opsPerRun) {
				t, _ := binary.Pop()
				sum += t.Priority
				binary.Push(putOff(t, step))
			}
			return sum
		}},
		{"ContainerHeap", func() (sum int) {
			for _, step := range containerSteps.Take(opsPerRun) {
				t := heap.Pop(container).(*task)
				sum += t.Priority
				heap.Push(container, putOff(t, step))
			}
			return sum
		}},
	}
}

// BenchmarkPointers pops a *task and pushes it again. An op is the two together.
func BenchmarkPointers(b *testing.B) {
	for _, n := range []int{16, 1024} {
		timeJobs(b, fmt.Sprint("by=int/len=", n), opsPerRun, holdTasks(n, byPriority, new(baseline.ByPriority)))
		timeJobs(b, fmt.Sprint("by=time/len=", n), opsPerRun, holdTasks(n, byDue, new(baseline.ByDue)))
	}
}

const mergedKeys = 1 << 16

// advanceCursors merges sorted lists of byte keys.
func advanceCursors(inputs, run int) []named[job] {
	lists := workload.SortedRuns(inputs, mergedKeys, run, workload.ByteKey)
	open := func() (cursors []*cursor) {
		for _, list := range lists {
			if c := (&cursor{Rest: list}); c.Next() {
				cursors = append(cursors, c)
			}
		}
		return cursors
	}
	return []named[job]{
		{"Layered", func() (sum int) {
			h := heaps.NewLayeredFunc(byKey)
			h.PushAll(open()...)
			for c, ok := h.Peek(); ok; c, ok = h.Peek() {
				if sum = sum*31 + int(c.Key[len(c.Key)-1]); c.Next() {
					h.Replace(c)
				} else {
					h.Pop()
				}
			}
			return sum
		}},
		{"Binary", func() (sum int) {
			h := heaps.NewBinaryFunc(byKey)
			h.PushAll(open()...)
			for c, ok := h.Peek(); ok; c, ok = h.Peek() {
				if sum = sum*31 + int(c.Key[len(c.Key)-1]); c.Next() {
					h.Replace(c)
				} else {
					h.Pop()
				}
			}
			return sum
		}},
		{"ContainerHeap", func() (sum int) {
			h := baseline.ByKey(open())
			for heap.Init(&h); len(h) > 0; {
				c := h[0]
				if sum = sum*31 + int(c.Key[len(c.Key)-1]); c.Next() {
					heap.Fix(&h, 0)
				} else {
					heap.Pop(&h)
				}
			}
			return sum
		}},
	}
}

// BenchmarkCursors advances the first cursor in place. An op is one key.
func BenchmarkCursors(b *testing.B) {
	for _, run := range []int{1, 100} {
		for _, inputs := range []int{8, 64} {
			timeJobs(b, fmt.Sprintf("run=%d/len=%d", run, inputs), mergedKeys, advanceCursors(inputs, run))
		}
	}
}

const shortLives = 1 << 12

// liveBriefly makes many heaps. It pushes 8 tasks onto each, and pops them.
func liveBriefly() []named[job] {
	var tasks []*task
	for _, p := range workload.Numbers[int](0, workload.Spread).Take(8 * shortLives) {
		tasks = append(tasks, &task{Priority: p})
	}
	return []named[job]{
		{"Layered", func() (sum int) {
			for batch := range slices.Chunk(tasks, 8) {
				h := heaps.NewLayeredFunc(byPriority)
				for _, t := range batch {
					h.Push(t)
				}
				for range batch {
					t, _ := h.Pop()
					sum = sum*31 + t.Priority
				}
			}
			return sum
		}},
		{"Binary", func() (sum int) {
			for batch := range slices.Chunk(tasks, 8) {
				h := heaps.NewBinaryFunc(byPriority)
				for _, t := range batch {
					h.Push(t)
				}
				for range batch {
					t, _ := h.Pop()
					sum = sum*31 + t.Priority
				}
			}
			return sum
		}},
		{"ContainerHeap", func() (sum int) {
			for batch := range slices.Chunk(tasks, 8) {
				var h baseline.ByPriority
				for _, t := range batch {
					heap.Push(&h, t)
				}
				for range batch {
					sum = sum*31 + heap.Pop(&h).(*task).Priority
				}
			}
			return sum
		}},
	}
}

// BenchmarkShortLived makes a heap, pushes 8 pointers and pops them. An op is all that.
func BenchmarkShortLived(b *testing.B) { timeJobs(b, "len=8", shortLives, liveBriefly()) }

func TestEachShapesContendersDoTheSameJob(t *testing.T) {
	assertSameResults(t, holdTasks(16, byPriority, new(baseline.ByPriority)))
	assertSameResults(t, holdTasks(100, byDue, new(baseline.ByDue)))
	assertSameResults(t, advanceCursors(8, 1))
	assertSameResults(t, advanceCursors(64, 100))
	assertSameResults(t, liveBriefly())
}
