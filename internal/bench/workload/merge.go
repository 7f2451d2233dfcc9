package workload

import (
	"fmt"
	"io"
	"math/rand/v2"
)

// SortedRuns deals the numbers below total among so many sorted inputs, at random,
// in runs of the given length.
func SortedRuns[T any](inputs, total, run int, key func(int) T) [][]T {
	random, lists := rand.New(rand.NewPCG(1510, 3367)), make([][]T, inputs)
	for start := 0; start < total; start += run {
		list := &lists[random.IntN(inputs)]
		for i := start; i < min(start+run, total); i++ {
			*list = append(*list, key(i))
		}
	}
	return lists
}

// ByteKey is a key as a storage engine would have it. Keys sort as their numbers do.
func ByteKey(i int) []byte { return fmt.Appendf(nil, "user/%011d", i) }

// Readers returns a function for each list that gives its values, and then io.EOF.
func Readers[T any](lists [][]T) (reads []func() (T, error)) {
	for _, list := range lists {
		next := 0
		reads = append(reads, func() (v T, err error) {
			if next == len(list) {
				return v, io.EOF
			}
			next++
			return list[next-1], nil
		})
	}
	return reads
}
