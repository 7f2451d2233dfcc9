package bench

import (
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// The jobs that read a stream.

const streamed = 1 << 16

// driftingStream drifts upward, so that about a tenth of it gets among the best that are kept.
func driftingStream(kept int) (stream []int) {
	for i, noise := range workload.Numbers[int](streamed, 20*kept*10).Take(streamed) {
		stream = append(stream, i+noise)
	}
	return stream
}

// keepBest keeps the greatest scores and their IDs, and returns the least of those scores.
func keepBest(kept int) (jobs workload.Jobs) {
	stream := driftingStream(kept)
	jobs.Add("ContainerHeap", func() int { return before.KeepBest(stream, kept) })
	jobs.Add("Imported", func() int { return after.KeepBest(stream, kept) })
	start := func() *heaps.Queue[int, int] {
		q := heaps.NewQueue[int, int](heaps.WithCapacity(kept))
		q.PushAll(slices.All(stream[:kept]))
		return q
	}
	jobs.Add("QueueReplace", func() int {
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
	jobs.Add("QueuePushPop", func() int {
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
	jobs.Add("LargestBy", func() int {
		ids := func(yield func(int) bool) {
			for id := 0; id < len(stream) && yield(id); {
				id++
			}
		}
		return stream[heaps.LargestBy(ids, kept, func(id int) int { return stream[id] })[kept-1]]
	})
	return jobs
}

func TestATenthOfTheStreamGetsIn(t *testing.T) {
	const kept = 100
	stream := driftingStream(kept)
	h, admitted := heaps.NewBinary[int](), 0
	h.PushAll(stream[:kept]...)
	for _, score := range stream[kept:] {
		if h.PushPop(score) != score {
			admitted++
		}
	}
	assert.InDelta(t, 0.1, float64(admitted)/streamed, 0.01)
}

// mergeSlices merges sorted lists of ints that are interleaved.
func mergeSlices(inputs int) (jobs workload.Jobs) {
	lists := workload.SortedRuns(inputs, streamed, 1, func(i int) int { return i })
	add := func(name string, merge func() iter.Seq[int]) {
		jobs.Add(name, func() (sum int) {
			for v := range merge() {
				sum = sum*31 + v
			}
			return sum
		})
	}
	add("ContainerHeap", func() iter.Seq[int] { return before.MergeSlices(lists) })
	add("Imported", func() iter.Seq[int] { return after.MergeSlices(lists) })
	add("MergeSlices", func() iter.Seq[int] { return heaps.MergeSlices(lists...) })
	add("Merge", func() iter.Seq[int] {
		var seqs []iter.Seq[int]
		for _, list := range lists {
			seqs = append(seqs, slices.Values(list))
		}
		return heaps.Merge(seqs...)
	})
	jobs.Add("MergeReaders", func() (sum int) {
		for v, err := range heaps.MergeReaders(workload.Readers(lists)...) {
			if err != nil {
				panic(err)
			}
			sum = sum*31 + v
		}
		return sum
	})
	return jobs
}
