package bench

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
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

// What real programs hold, beside the container/heap code for the same job.

type (
	task   = baseline.Task
	cursor = baseline.Cursor
)

func byPriority(a, b *task) int { return cmp.Compare(a.Priority, b.Priority) }
func byDue(a, b *task) int      { return a.Due.Compare(b.Due) }
func byKey(a, b *cursor) int    { return bytes.Compare(a.Key, b.Key) }

// holdTasks keeps n tasks. It pops one, puts it off, and pushes it again.
func holdTasks(n int, compare func(a, b *task) int, container heap.Interface) (jobs workload.Jobs) {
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
	// The same tasks by number: a deadline is its offset from the epoch.
	queue := heaps.NewQueue[*task, int64]()
	enqueue := func(t *task) {
		if timed {
			queue.Push(t, int64(t.Due.Sub(epoch)))
		} else {
			queue.Push(t, int64(t.Priority))
		}
	}
	queueSteps := start(enqueue)
	return workload.Jobs{
		{Name: "Queue", Run: func() (sum int) {
			for _, step := range queueSteps.Take(opsPerRun) {
				t, _, _ := queue.Pop()
				sum += t.Priority
				enqueue(putOff(t, step))
			}
			return sum
		}},
		{Name: "Layered", Run: func() (sum int) {
			for _, step := range layeredSteps.Take(opsPerRun) {
				t, _ := layered.Pop()
				sum += t.Priority
				layered.Push(putOff(t, step))
			}
			return sum
		}},
		{Name: "Binary", Run: func() (sum int) {
			for _, step := range binarySteps.Take(opsPerRun) {
				t, _ := binary.Pop()
				sum += t.Priority
				binary.Push(putOff(t, step))
			}
			return sum
		}},
		{Name: "ContainerHeap", Run: func() (sum int) {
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
		holdTasks(n, byPriority, new(baseline.ByPriority)).Time(b, fmt.Sprint("by=int/len=", n), opsPerRun)
		holdTasks(n, byDue, new(baseline.ByDue)).Time(b, fmt.Sprint("by=time/len=", n), opsPerRun)
	}
}

const mergedKeys = 1 << 16

// advanceCursors merges sorted lists of byte keys.
func advanceCursors(inputs, run int) workload.Jobs {
	lists := workload.SortedRuns(inputs, mergedKeys, run, workload.ByteKey)
	open := func() (cursors []*cursor) {
		for _, list := range lists {
			if c := (&cursor{Rest: list}); c.Next() {
				cursors = append(cursors, c)
			}
		}
		return cursors
	}
	return workload.Jobs{
		{Name: "Layered", Run: func() (sum int) {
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
		{Name: "Binary", Run: func() (sum int) {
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
		{Name: "ContainerHeap", Run: func() (sum int) {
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
			advanceCursors(inputs, run).Time(b, fmt.Sprintf("run=%d/len=%d", run, inputs), mergedKeys)
		}
	}
}

const shortLives = 1 << 12

// liveBriefly makes many heaps. It pushes 8 tasks onto each, and pops them.
func liveBriefly() workload.Jobs {
	var tasks []*task
	for _, p := range workload.Numbers[int](0, workload.Spread).Take(8 * shortLives) {
		tasks = append(tasks, &task{Priority: p})
	}
	return workload.Jobs{
		{Name: "Layered", Run: func() (sum int) {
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
		{Name: "Binary", Run: func() (sum int) {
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
		{Name: "ContainerHeap", Run: func() (sum int) {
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
func BenchmarkShortLived(b *testing.B) { liveBriefly().Time(b, "len=8", shortLives) }

const streamed, kept = 1 << 16, 100

// keepBest keeps the 100 greatest of a stream that drifts upward, so that about a
// tenth of it gets in.
func keepBest() (jobs workload.Jobs, stream []int) {
	for i, noise := range workload.Numbers[int](streamed, 20*kept*10).Take(streamed) {
		stream = append(stream, i+noise)
	}
	start := func() *heaps.Queue[int, int] {
		q := heaps.NewQueue[int, int](heaps.WithCapacity(kept))
		q.PushAll(slices.All(stream[:kept]))
		return q
	}
	jobs.Add("Replace", func() int {
		q := start()
		_, worst, _ := q.Peek()
		for id, score := range stream[kept:] {
			if score > worst {
				q.Replace(id, score)
				_, worst, _ = q.Peek()
			}
		}
		return worst
	})
	jobs.Add("PushPop", func() int {
		q := start()
		for id, score := range stream[kept:] {
			q.PushPop(id, score)
		}
		_, worst, _ := q.Peek()
		return worst
	})
	jobs.Add("ContainerHeap", func() int {
		h := make(baseline.Pairs, kept)
		for id := range h {
			h[id] = baseline.Pair{Key: stream[id], Value: id}
		}
		heap.Init(&h)
		for id, score := range stream[kept:] {
			if score > h[0].Key {
				h[0] = baseline.Pair{Key: score, Value: id}
				heap.Fix(&h, 0)
			}
		}
		return h[0].Key
	})
	return jobs, stream
}

// BenchmarkBest keeps the best of a stream. An op is one value of the stream.
func BenchmarkBest(b *testing.B) {
	jobs, _ := keepBest()
	jobs.Time(b, "len=100", streamed)
}

func TestATenthOfTheStreamGetsIn(t *testing.T) {
	jobs, stream := keepBest()
	jobs.AssertSame(t)
	h, admitted := heaps.NewBinary[int](), 0
	h.PushAll(stream[:kept]...)
	for _, score := range stream[kept:] {
		if h.PushPop(score) != score {
			admitted++
		}
	}
	assert.InDelta(t, 0.1, float64(admitted)/streamed, 0.01)
}

func TestEachShapesContendersDoTheSameJob(t *testing.T) {
	holdTasks(16, byPriority, new(baseline.ByPriority)).AssertSame(t)
	holdTasks(100, byDue, new(baseline.ByDue)).AssertSame(t)
	advanceCursors(8, 1).AssertSame(t)
	advanceCursors(64, 100).AssertSame(t)
	liveBriefly().AssertSame(t)
}
