package heaps

import (
	"cmp"
	"io"
	"iter"
	"slices"

	"github.com/heaps/heaps/internal/engine/losers"
	"github.com/heaps/heaps/internal/order"
)

// MergeSlices yields the values of runs, each of which is sorted as by
// [cmp.Compare], as one sorted sequence. Ties go to the earlier input. An unsorted
// input makes the result unsorted, but loses nothing.
//
// For m inputs it takes O(m) memory and about log2 m comparisons a value, or one
// while the same input keeps winning. Each loop starts afresh, so the sequence keeps
// its inputs for as long as you keep it.
func MergeSlices[T cmp.Ordered](runs ...[]T) iter.Seq[T] {
	inputs := sliceInputs(runs)
	return func(yield func(T) bool) {
		for m := losers.NewOrdered(order.Ordered[T]{}, slices.Clone(inputs)); ; {
			if v, ok := losers.NextOrdered(m); !ok || !yield(v) {
				return
			}
		}
	}
}

// MergeSlicesFunc is [MergeSlices] for inputs sorted by compare, at the same cost.
func MergeSlicesFunc[T any](compare func(a, b T) int, runs ...[]T) iter.Seq[T] {
	panicIf(compare == nil, nilComparator)
	inputs := sliceInputs(runs)
	return func(yield func(T) bool) {
		for m := losers.NewFunc(order.Func[T]{Compare: compare}, slices.Clone(inputs)); ; {
			if v, ok := losers.NextFunc(m); !ok || !yield(v) {
				return
			}
		}
	}
}

// MergeReaders is [MergeSlices], at the same cost, for inputs that give a value at
// each call, such as cursors and files.
//
// Cursors that seek, or that their caller pulls, want [SliceFix] or [Fix] at index 0. A merge
// behind [iter.Pull] is slower than container/heap.
//
// A reader ends by returning [io.EOF] itself, as [encoding/csv.Reader.Read] does, and
// is not called after that. Any other error is yielded once, with a zero T, and ends
// the merge. A value that comes with an error is ignored, even with io.EOF. So do not
// pass on the results of [bufio.Reader.ReadString], which gives a last line that way
// if it has no newline. The example has a reader that keeps it.
//
// A reader is called again only after the loop has finished with its last value,
// so it may reuse a buffer. After a break none is called, unless a new loop over the
// sequence goes on from there. A new loop goes on after a panic too, with nothing lost,
// and repeats the read or the comparison that panicked. A reader that has ended is let
// go, with its last value.
func MergeReaders[T cmp.Ordered](reads ...func() (T, error)) iter.Seq2[T, error] {
	m := losers.NewOrdered(order.Ordered[T]{}, readerInputs(reads))
	return func(yield func(T, error) bool) {
		for {
			v, ok := losers.NextOrdered(m)
			if err := m.TakeErr(); !ok && err == nil || !yield(v, err) {
				return
			}
		}
	}
}

// MergeReadersFunc is [MergeReaders] for inputs sorted by compare, at the same cost.
func MergeReadersFunc[T any](compare func(a, b T) int, reads ...func() (T, error)) iter.Seq2[T, error] {
	panicIf(compare == nil, nilComparator)
	m := losers.NewFunc(order.Func[T]{Compare: compare}, readerInputs(reads))
	return func(yield func(T, error) bool) {
		for {
			v, ok := losers.NextFunc(m)
			if err := m.TakeErr(); !ok && err == nil || !yield(v, err) {
				return
			}
		}
	}
}

// Merge is [MergeSlices] for sequences. It reads one value ahead in each input,
// and stops them all when the loop ends. For m inputs it takes O(log m) a value,
// and O(m) memory.
//
// It reads its inputs with [iter.Pull], which makes it several times slower than
// [MergeReaders], and has its rule: the goroutine may be locked to its thread throughout,
// but if an input or the loop takes or releases [runtime.LockOSThread] across a step, the
// program dies with a fatal error.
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
	seqs = slices.Clone(seqs)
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
