package heaps

import (
	"github.com/heaps/heaps/internal/engine/classic"
	"github.com/heaps/heaps/internal/inline"
)

// SliceInit makes a heap of s in O(n), so that s[0] is its least element. Call it again after any
// number of elements have changed.
//
// The Slice functions keep a heap in a plain slice, in any order that you can write as a less
// function. They need no methods and no constructor, since a nil slice is an empty heap. Choose
// them for an order by several fields, for a new heap of up to a few hundred in each call, and for
// cursors or a top-k in which only the first element changes.
//
//   - less takes elements and not indexes, so use pointers for elements that are large to copy.
//   - They arrange a slice just as container/heap would, so the two can share one.
//   - Nothing tracks the index that [SliceFix] and [SliceRemove] need. To find an element again,
//     use [Indexed].
//   - The compiler inlines them, in generic code too. It also inlines less, if that is a function
//     literal, a named function or a method expression, but not if it comes from a field or a
//     parameter.
//
// If less panics, the slice still holds each element once, and SliceInit restores the order. An
// element that was being popped or removed is still there. One that was being pushed may or may not
// be.
//
// SlicePush, SlicePop and SliceRemove panic if less changes the length of the slice, and keep
// anything that it has pushed. SliceInit and SliceFix cannot see such a change.
func SliceInit[S ~[]E, E any](s S, less func(a, b E) bool) {
	inline.Outer(func() {
		panicIf(less == nil, nilComparator)
		classic.Heapify(len(s), lessIn(s, less), swapIn(s))
	})
}

// SlicePush adds v to the heap *s, in O(log n) and one append. See [SliceInit].
func SlicePush[S ~[]E, E any](s *S, v E, less func(a, b E) bool) {
	inline.Outer(func() {
		panicIf(less == nil, nilComparator)
		*s = append(*s, v)
		heap := *s
		classic.SiftUp(len(heap)-1, lessIn(heap, less), swapIn(heap))
		panicIf(len(*s) != len(heap), sliceChanged)
	})
}

// SlicePop removes and returns the first element of the heap *s, or false if there is
// none. It takes O(log n), and zeroes the vacated slot. See [SliceInit].
func SlicePop[S ~[]E, E any](s *S, less func(a, b E) bool) (v E, ok bool) {
	inline.Outer(func() {
		panicIf(less == nil, nilComparator)
		heap, last := *s, len(*s)-1
		if last >= 0 {
			heap[0], heap[last] = heap[last], heap[0]
			rest := heap[:last]
			classic.SiftDown(0, len(rest), lessIn(rest, less), swapIn(rest))
			panicIf(len(*s) != len(heap), sliceChanged)
			v, heap[last] = heap[last], v
			ok = true
			*s = (*s)[:last]
		}
	})
	return v, ok
}

// SliceRemove removes and returns the element at index i of the heap *s. It takes
// O(log n), and zeroes the vacated slot. It panics if i is out of range. See [SliceInit].
func SliceRemove[S ~[]E, E any](s *S, i int, less func(a, b E) bool) (v E) {
	inline.Outer(func() {
		panicIf(less == nil, nilComparator)
		heap, last := *s, len(*s)-1
		checkIndex("SliceRemove", i, len(heap))
		if i != last {
			heap[i], heap[last] = heap[last], heap[i]
			rest := heap[:last]
			classic.Fix(i, len(rest), lessIn(rest, less), swapIn(rest))
			panicIf(len(*s) != len(heap), sliceChanged)
		}
		v, heap[last] = heap[last], v
		*s = (*s)[:last]
	})
	return v
}

// SliceFix restores the order of the heap s after s[i] has changed, in O(log n). It
// panics if i is out of range. See [SliceInit].
func SliceFix[S ~[]E, E any](s S, i int, less func(a, b E) bool) {
	inline.Outer(func() {
		panicIf(less == nil, nilComparator)
		checkIndex("SliceFix", i, len(s))
		classic.Fix(i, len(s), lessIn(s, less), swapIn(s))
	})
}

func lessIn[E any](s []E, less func(a, b E) bool) classic.Less {
	return func(i, j int) bool { return less(s[i], s[j]) }
}

func swapIn[E any](s []E) classic.Swap { return func(i, j int) { s[i], s[j] = s[j], s[i] } }
