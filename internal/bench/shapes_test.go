package bench

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// What real programs hold, beside the container/heap code for the same job.

type (
	cursor = baseline.Cursor
)

func byKey(a, b *cursor) int { return bytes.Compare(a.Key, b.Key) }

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
		{Name: "Imported", Run: func() int { return after.AdvanceCursors(open()) }},
		{Name: "ContainerHeap", Run: func() int { return before.AdvanceCursors(open()) }},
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

const briefTasks = 1 << 14

// liveBriefly makes many heaps. It pushes n tasks onto each, and pops them.
func liveBriefly(n int) workload.Jobs {
	var tasks []*task
	for _, p := range workload.Numbers[int](0, workload.Spread).Take(briefTasks / n * n) {
		tasks = append(tasks, &task{Priority: p})
	}
	return workload.Jobs{
		{Name: "Layered", Run: func() (sum int) {
			for batch := range slices.Chunk(tasks, n) {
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
		{Name: "LayeredBy", Run: func() (sum int) {
			for batch := range slices.Chunk(tasks, n) {
				h := heaps.NewLayeredBy(priorityOf)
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
			for batch := range slices.Chunk(tasks, n) {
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
		{Name: "Slice", Run: func() (sum int) {
			for batch := range slices.Chunk(tasks, n) {
				var h []*task
				for _, t := range batch {
					heaps.SlicePush(&h, t, hasPriority)
				}
				for range batch {
					t, _ := heaps.SlicePop(&h, hasPriority)
					sum = sum*31 + t.Priority
				}
			}
			return sum
		}},
		{Name: "Imported", Run: func() int { return after.LiveBriefly(tasks, n) }},
		{Name: "ContainerHeap", Run: func() int { return before.LiveBriefly(tasks, n) }},
	}
}

// BenchmarkShortLived makes a heap, pushes n pointers and pops them. An op is all that.
func BenchmarkShortLived(b *testing.B) {
	for _, n := range []int{8, 20, 200, 2000} {
		liveBriefly(n).Time(b, fmt.Sprint("len=", n), briefTasks/n)
	}
}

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
	jobs.Add("Slice", func() int {
		less := func(a, b baseline.Pair) bool { return a.Key < b.Key }
		best := make([]baseline.Pair, kept)
		for id := range best {
			best[id] = baseline.Pair{Key: stream[id], Value: id}
		}
		heaps.SliceInit(best, less)
		for id, score := range stream[kept:] {
			if score > best[0].Key {
				best[0] = baseline.Pair{Key: score, Value: id}
				heaps.SliceFix(best, 0, less)
			}
		}
		return best[0].Key
	})
	jobs.Add("Imported", func() int { return after.KeepBest(stream, kept) })
	jobs.Add("ContainerHeap", func() int { return before.KeepBest(stream, kept) })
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
	advanceCursors(8, 1).AssertSame(t)
	advanceCursors(64, 100).AssertSame(t)
	liveBriefly(8).AssertSame(t)
}
