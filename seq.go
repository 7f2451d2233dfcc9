package heaps

import (
	"cmp"
	"iter"
	"slices"

	"github.com/heaps/heaps/internal/kernel"
)

// Smallest returns the k least values of seq, least first, in the order of
// [cmp.Compare]. For n values it takes O(n log k) time, and near O(n) on random
// input, and O(min(k, n)) memory. If k ≤ 0 it returns nil and does not run seq.
func Smallest[T cmp.Ordered](seq iter.Seq[T], k int) []T {
	s := newShortlist(kernel.Natural[none, T](true), k)
	return s.choose(seq, func(v T) bool {
		return s.full && !cmp.Less(v, s.worst) || s.admit(v)
	})
}

// Largest is [Smallest] for the k greatest values, greatest first.
func Largest[T cmp.Ordered](seq iter.Seq[T], k int) []T {
	s := newShortlist(kernel.Natural[none, T](false), k)
	return s.choose(seq, func(v T) bool {
		return s.full && !cmp.Less(s.worst, v) || s.admit(v)
	})
}

// SmallestFunc is [Smallest] in the order of compare, at the same cost. Among
// equal values, which are kept and in what order is unspecified.
func SmallestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	checkComparator(compare)
	s := newShortlist(kernel.Custom[none](compare, true), k)
	return s.choose(seq, func(v T) bool {
		return s.full && compare(v, s.worst) >= 0 || s.admit(v)
	})
}

// LargestFunc is [SmallestFunc] for the k greatest values, greatest first.
func LargestFunc[T any](seq iter.Seq[T], k int, compare func(a, b T) int) []T {
	checkComparator(compare)
	s := newShortlist(kernel.Custom[none](compare, false), k)
	return s.choose(seq, func(v T) bool {
		return s.full && compare(v, s.worst) <= 0 || s.admit(v)
	})
}

// A shortlist keeps the k best values so far, in a heap with the worst first.
type shortlist[T any] struct {
	full  bool
	worst T // a copy of the heap's top, once full
	k     int
	kept  kernel.Array[none, T]
}

func newShortlist[T any](worstFirst kernel.Order[none, T], k int) *shortlist[T] {
	return &shortlist[T]{k: k, kept: kernel.NewLayered(worstFirst, 0, 0)}
}

// admit keeps v, in place of the worst if the list is full. It returns true,
// which asks a sequence for more.
func (s *shortlist[T]) admit(v T) bool {
	if s.full {
		s.kept.Replace(element[T]{Priority: v})
	} else {
		s.kept.Push(&s.kept, none{}, v)
	}
	top, _ := s.kept.Peek()
	s.full, s.worst = len(s.kept.Items) == s.k, top.Priority
	return true
}

// choose runs seq through consider, and returns what is kept, best first. Each
// caller writes its own consider, so that turning a value away takes no further call.
func (s *shortlist[T]) choose(seq iter.Seq[T], consider func(T) bool) []T {
	checkSequences(seq)
	if s.k <= 0 {
		return nil
	}
	seq(consider)
	best := make([]T, len(s.kept.Items))
	for i := range slices.Backward(best) {
		_, best[i], _ = s.kept.Pop(&s.kept)
	}
	return best
}

// Merge yields the values of seqs, each of which is sorted as by [cmp.Compare],
// as one sorted sequence. Ties go to the earlier input. It reads one value ahead
// in each input, and stops them all when the loop ends. For m inputs it takes
// O(log m) a value, and O(m) memory. An unsorted input makes the result
// unsorted, but loses nothing.
func Merge[T cmp.Ordered](seqs ...iter.Seq[T]) iter.Seq[T] {
	return merge(kernel.NaturalStable[none, T](false), seqs)
}

// MergeFunc is [Merge] for inputs sorted by compare, at the same cost.
func MergeFunc[T any](compare func(a, b T) int, seqs ...iter.Seq[T]) iter.Seq[T] {
	checkComparator(compare)
	return merge(kernel.CustomStable[none](compare, false), seqs)
}

// merge keeps each input's next value in a heap, stamped with the input's number.
func merge[T any](order kernel.Order[none, kernel.Stamped[T]], seqs []iter.Seq[T]) iter.Seq[T] {
	checkSequences(seqs...)
	seqs = slices.Clone(seqs)
	return func(yield func(T) bool) {
		heads := kernel.NewLayered(order, 0, len(seqs))
		pull := make([]func() (T, bool), len(seqs))
		for i, seq := range seqs {
			next, stop := iter.Pull(seq)
			defer stop()
			pull[i] = next
			if v, ok := next(); ok {
				heads.Push(&heads, none{}, kernel.Stamped[T]{Priority: v, Arrival: uint64(i)})
			}
		}
		for head, ok := heads.Peek(); ok && yield(head.Priority.Priority); head, ok = heads.Peek() {
			if v, more := pull[head.Priority.Arrival](); more {
				head.Priority.Priority = v
				heads.Replace(head)
			} else {
				heads.Pop(&heads)
			}
		}
	}
}

func checkSequences[T any](seqs ...iter.Seq[T]) {
	for _, seq := range seqs {
		if seq == nil {
			panic("heaps: nil sequence")
		}
	}
}
