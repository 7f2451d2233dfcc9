package compare

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/bboreham/go-loser"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

const mergedValues = 1 << 18

// A loserInput is a list in the form that go-loser asks for.
type loserInput[T any] struct {
	list []T
	next int
}

func (in *loserInput[T]) At() T { return in.list[in.next-1] }

func (in *loserInput[T]) Next() bool {
	in.next++
	return in.next <= len(in.list)
}

func loserTree[T loser.Value](lists [][]T, greatest T) *loser.Tree[T, *loserInput[T]] {
	inputs := make([]*loserInput[T], len(lists))
	for i, list := range lists {
		inputs[i] = &loserInput[T]{list: list}
	}
	return loser.New(inputs, greatest)
}

// mergeKeys gives go-loser, which takes no comparator, the same keys as strings.
func mergeKeys(inputs, run int) (jobs workload.Jobs) {
	lists := workload.SortedRuns(inputs, mergedValues, run, workload.ByteKey)
	texts := workload.SortedRuns(inputs, mergedValues, run, func(i int) string { return string(workload.ByteKey(i)) })
	jobs.Add("MergeReaders", func() (sum int) {
		for key, err := range heaps.MergeReadersFunc(bytes.Compare, workload.Readers(lists)...) {
			if err != nil {
				return 0
			}
			sum = sum*31 + int(key[len(key)-1])
		}
		return sum
	})
	jobs.Add("ContainerReaders", func() (sum int) {
		for key := range before.MergeKeyReaders(workload.Readers(lists)) {
			sum = sum*31 + int(key[len(key)-1])
		}
		return sum
	})
	jobs.Add("ImportedReaders", func() (sum int) {
		for key := range after.MergeKeyReaders(workload.Readers(lists)) {
			sum = sum*31 + int(key[len(key)-1])
		}
		return sum
	})
	jobs.Add("go-loser", func() (sum int) {
		for tree := loserTree(texts, "\xff"); tree.Next(); {
			key := tree.At()
			sum = sum*31 + int(key[len(key)-1])
		}
		return sum
	})
	return jobs
}

// BenchmarkMerge merges byte keys that are interleaved, or take turns in runs. An op
// is one value.
func BenchmarkMerge(b *testing.B) {
	for _, run := range []int{1, 100} {
		for _, inputs := range []int{8, 64} {
			mergeKeys(inputs, run).Time(b, fmt.Sprintf("run=%d/len=%d", run, inputs), mergedValues)
		}
	}
}

func TestTheMergesAgree(t *testing.T) {
	mergeKeys(9, 100).AssertSame(t)
}
