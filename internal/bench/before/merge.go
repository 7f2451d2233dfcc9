package before

import (
	"iter"

	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
)

// The container/heap idiom for a merge: change the top, and Fix it. These spare
// themselves the order of ties.

// MergeSlices merges sorted runs.
func MergeSlices(runs [][]int) iter.Seq[int] {
	return func(yield func(int) bool) {
		var h baseline.Pairs
		next := make([]int, len(runs))
		for i, run := range runs {
			if len(run) > 0 {
				h = append(h, baseline.Pair{Key: run[0], Value: i})
			}
		}
		for heap.Init(&h); len(h) > 0 && yield(h[0].Key); {
			i := h[0].Value
			if next[i]++; next[i] < len(runs[i]) {
				h[0].Key = runs[i][next[i]]
				heap.Fix(&h, 0)
			} else {
				heap.Pop(&h)
			}
		}
	}
}

// MergeReaders merges sorted readers, each of which ends at its first error.
func MergeReaders(reads []func() (int, error)) iter.Seq[int] {
	return func(yield func(int) bool) {
		var h baseline.Pairs
		for i, read := range reads {
			if key, err := read(); err == nil {
				h = append(h, baseline.Pair{Key: key, Value: i})
			}
		}
		for heap.Init(&h); len(h) > 0 && yield(h[0].Key); {
			var err error
			if h[0].Key, err = reads[h[0].Value](); err == nil {
				heap.Fix(&h, 0)
			} else {
				heap.Pop(&h)
			}
		}
	}
}

// MergeKeyReaders is MergeReaders for byte keys.
func MergeKeyReaders(reads []func() ([]byte, error)) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		var h baseline.KeyReaders
		for _, read := range reads {
			if key, err := read(); err == nil {
				h = append(h, &baseline.KeyReader{Key: key, Read: read})
			}
		}
		for heap.Init(&h); len(h) > 0 && yield(h[0].Key); {
			var err error
			if h[0].Key, err = h[0].Read(); err == nil {
				heap.Fix(&h, 0)
			} else {
				heap.Pop(&h)
			}
		}
	}
}
