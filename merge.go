package heaps

import (
	"cmp"
	"io"
	"iter"

	"github.com/heaps/heaps/internal/engine/losers"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

// MergeSlices merges sorted slices into one sorted sequence. Each of runs must be in the order of
// [cmp.Compare]. If one is not, the result is not sorted either, but still has every value. Of
// equal values, the one from the earlier input comes first.
//
// For m inputs it takes O(m) memory, and about log2 m comparisons for each value. While the values
// come from the same input, it takes only one.
//
// Each loop over the sequence starts from the beginning, so the sequence keeps its inputs alive for
// as long as you keep it.
func MergeSlices[T cmp.Ordered](runs ...[]T) iter.Seq[T] {
	return losers.ValuesOrdered(order.Ordered[T]{}, sliceInputs(runs))
}

// MergeSlicesFunc is [MergeSlices] for inputs sorted by compare, at the same cost.
func MergeSlicesFunc[T any](compare func(a, b T) int, runs ...[]T) iter.Seq[T] {
	return losers.ValuesFunc(orderOf(compare, 0), sliceInputs(runs))
}

// MergeReaders merges sorted inputs that give one value at each call, such as files and database
// cursors. It has the order and the costs of [MergeSlices].
//
// A reader ends by returning [io.EOF] itself, as [encoding/csv.Reader.Read] does. It is not called
// again, and the merge drops it and its last value. Any other error is yielded once, with a zero T,
// and ends the merge.
//
// A value that comes with an error is ignored, even if the error is io.EOF. So do not pass on the
// results of [bufio.Reader.ReadString], which returns a last line in that way if it has no newline.
// The example has a reader that keeps such a line.
//
// A reader is called again only after the loop has finished with its last value, so it may reuse a
// buffer.
//
// After a break, no reader is called until a new loop over the sequence, which goes on from the
// same point. A new loop also goes on after a panic, with nothing lost. It repeats the read or the
// comparison that panicked.
//
// If your cursors seek, or you must pull values from the merge one at a time, keep them in a heap
// and call [SliceFix] or [Fix] at index 0. A merge behind [iter.Pull] is slower than
// container/heap.
func MergeReaders[T cmp.Ordered](reads ...func() (T, error)) iter.Seq2[T, error] {
	return losers.ReadsOrdered(order.Ordered[T]{}, readerInputs(reads))
}

// MergeReadersFunc is [MergeReaders] for inputs sorted by compare, at the same cost.
func MergeReadersFunc[T any](compare func(a, b T) int, reads ...func() (T, error)) iter.Seq2[T, error] {
	return losers.ReadsFunc(orderOf(compare, 0), readerInputs(reads))
}

// Merge merges sorted sequences, in the order that [MergeSlices] gives. It reads one value ahead in
// each input, and stops them all when the loop ends. For m inputs it takes O(m) memory, and O(log
// m) time for each value.
//
// It reads its inputs with [iter.Pull], which makes it several times slower than [MergeReaders]. It
// also inherits a rule from iter.Pull. You can call [runtime.LockOSThread] before the merge, and
// unlock after it. But if an input or the loop locks or unlocks the thread, and leaves it so until
// the next value, the program dies with a fatal error.
func Merge[T cmp.Ordered](seqs ...iter.Seq[T]) iter.Seq[T] { return pulled(seqs, MergeReaders[T]) }

// MergeFunc is [Merge] for inputs sorted by compare, at the same cost.
func MergeFunc[T any](compare func(a, b T) int, seqs ...iter.Seq[T]) iter.Seq[T] {
	panicIf(compare == nil, nilComparator)
	return pulled(seqs, func(reads ...func() (T, error)) iter.Seq2[T, error] { return MergeReadersFunc(compare, reads...) })
}

func sliceInputs[T any](runs [][]T) []losers.Input[T] {
	inputs := make([]losers.Input[T], len(runs))
	for i, run := range runs {
		inputs[i].Values = run
	}
	return inputs
}

func readerInputs[T any](reads []func() (T, error)) []losers.Input[T] {
	inputs := make([]losers.Input[T], len(reads))
	for i, read := range reads {
		panicIf(read == nil, nilReader)
		inputs[i].Read = read
	}
	return inputs
}

// pulled merges seqs as readers, which cannot fail.
func pulled[T any](seqs []iter.Seq[T], merge func(...func() (T, error)) iter.Seq2[T, error]) iter.Seq[T] {
	for _, seq := range seqs {
		panicIf(seq == nil, nilSequence)
	}
	seqs = pieces.Clone(seqs)
	return func(yield func(T) bool) {
		reads := make([]func() (T, error), len(seqs))
		for i, seq := range seqs {
			next, stop := iter.Pull(seq)
			defer func() { stop() }()
			reads[i] = func() (v T, err error) {
				v, ok := next()
				if !ok {
					stop, err = func() {}, io.EOF // the real stop would keep seq alive
				}
				return v, err
			}
		}
		merge(reads...)(func(v T, _ error) bool { return yield(v) })
	}
}
