package baseline

import (
	"bytes"
	"container/heap"
	"iter"
)

// The container/heap idiom for a merge: change the top, and Fix it. These spare
// themselves the order of ties.

// MergeSlices merges sorted runs.
func MergeSlices(runs [][]int) iter.Seq[int] {
	return func(yield func(int) bool) {
		var h Pairs
		next := make([]int, len(runs))
		for i, run := range runs {
			if len(run) > 0 {
				h = append(h, Pair{run[0], i})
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
		var h Pairs
		for i, read := range reads {
			if key, err := read(); err == nil {
				h = append(h, Pair{key, i})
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

type keyReader struct {
	key  []byte
	read func() ([]byte, error)
}

type keyReaders []*keyReader

func (s keyReaders) Len() int           { return len(s) }
func (s keyReaders) Less(i, j int) bool { return bytes.Compare(s[i].key, s[j].key) < 0 }
func (s keyReaders) Swap(i, j int)      { s[i], s[j] = s[j], s[i] }
func (s *keyReaders) Push(v any)        { *s = append(*s, v.(*keyReader)) }
func (s *keyReaders) Pop() any          { return takeLast((*[]*keyReader)(s)) }

// MergeKeyReaders is MergeReaders for byte keys.
func MergeKeyReaders(reads []func() ([]byte, error)) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		var h keyReaders
		for _, read := range reads {
			if key, err := read(); err == nil {
				h = append(h, &keyReader{key, read})
			}
		}
		for heap.Init(&h); len(h) > 0 && yield(h[0].key); {
			var err error
			if h[0].key, err = h[0].read(); err == nil {
				heap.Fix(&h, 0)
			} else {
				heap.Pop(&h)
			}
		}
	}
}
