// Package heaps provides generic priority queues, built around the layered heap: a heap of small
// heaps in one array, in which a push has only a few levels to climb. On its paper's workload of
// ten pushes to a pop, with 2^24 ints in a presized heap, it is 3.6 times as fast as our binary
// heap, and 17.6 times as fast as container/heap. A new heap that has to grow is 11.3 times as fast
// as container/heap. On a busy machine the first figure is about 3.3, and a single run can give 1.7
// to 4.2.
//
//	type Job struct {
//		Name string
//		Rank int
//	}
//
//	h := heaps.NewLayeredBy(func(j *Job) int { return j.Rank })
//	h.Push(&Job{"send the report", 2})
//	h.Push(&Job{"restart the server", 1})
//	next, ok := h.Pop() // "restart the server", true
//
// The first element of a heap is the one that leaves next. That is the least, or with
// [WithMaxFirst] the greatest.
//
// [Layered], [Binary] and [Fibonacci] all implement [Heap]. [WithDepth] sets how deeply a layered
// heap nests. Each of the three has three constructors:
//
//   - [NewLayeredBy] takes a priority function, which gives the number or string to order by.
//   - [NewLayered] holds numbers or strings themselves.
//   - [NewLayeredFunc] takes a comparator, as [slices.SortFunc] does.
//
// # The paper
//
// The layered heap is from P. Huggins, arXiv 1510.03367. To run the paper's workload, in a clone of
// this module:
//
//	go test -run '^$' -bench Paper
//
// The paper's algorithm alone is about as fast as [Binary]. The gain comes from what this package
// adds to it: new elements wait at the end of the array, and join the heap 64 at a time.
//
// # Which one to use
//
// Stop at the first that fits:
//
//  1. Equal priorities must leave in the order of their arrival, as simultaneous events must: use
//     [Quick], if the priorities are numbers and the queue stays at 64 entries or more. Otherwise
//     use [NewQueue] with [WithStableTies], or [Indexed] to cancel too. To keep the order that
//     container/heap gives you today, see [Interface].
//  2. Entries change or get cancelled: use [Indexed], or [Keyed] to find them by your own key.
//  3. A top-k must hand back what it evicts: overwrite s[0] and call [SliceFix]. If you are given a
//     comparator, use [NewBinaryFunc] and [Binary.PushPop].
//  4. Each heap lives for fewer than 2000 pushes: use [SlicePush] and [SlicePop].
//  5. The order is by a number, string or time in each element, even one that Less makes calls to
//     get: use [NewLayeredBy].
//  6. You give a priority with each push: use [Quick], on the terms above, or else [Queue].
//  7. The elements are numbers or strings themselves: use [NewLayered].
//  8. The order is by several fields, or by the Less of a generic heap type's elements: use
//     [SlicePush] and [SlicePop].
//
// [Binary] is as fast as Layered when pops and pushes take turns, with random priorities. With
// [WithCapacity] it has no slow push or pop.
//
// Four jobs have a tool of their own:
//
//   - To keep the least or greatest k of a whole stream: [Smallest], [SmallestBy], [Largest].
//   - To merge sorted inputs: [MergeSlices], [MergeReaders], [Merge].
//   - To take from both ends of a long-lived queue: [MinMax].
//   - To join two heaps in O(1): [Fibonacci].
//
// [Queue] is the layered heap with a separate priority. In it and the other queues, an entry is a
// value and its priority. A [time.Time] is not an ordered type, so set epoch := time.Now()
// once, and give its priority as t.Sub(epoch). That tells apart the times within 292 years of the
// epoch, so the zero Time will not do as one.
//
// A heap that is not presized doubles its storage when it is full, and that one push takes O(n). It
// copies in small pieces, so other goroutines do not wait for it, as they can for a long append.
//
// [encoding/json] writes a heap as {}, since it has no exported field. Save what All or Sorted
// yields, as the example on [Queue] does.
//
// # If you use container/heap today
//
// Change one line. No result changes. If the compiler can inline your Less, the heap's own
// operations become about twice as fast. That is as fast as a rewrite for an order by several
// fields, and for up to 1500 pointers that are ordered by a number. A whole program gains less. See
// [Interface].
//
//	import heap "github.com/heaps/heaps"
//
// # Promises
//
// These hold for every heap and queue type in the package, and "element" includes a queue's entry.
// They do not cover the functions on an [Interface] or a slice, where the heap is yours.
//
//  1. Numbers and strings are in the order of [cmp.Compare], including NaN and the least and
//     greatest integers. [WithMaxFirst] gives the exact reverse.
//  2. Peeking at or popping an empty heap returns false. A mistake panics at once, with a message
//     that starts "heaps:" and names it. Mistakes include a nil comparator or priority function, a
//     bad option, and adding to a heap that no constructor made.
//  3. Once an element has left, the heap does not keep it alive, and neither does an old [Handle].
//  4. If your comparator, priority function or predicate panics, no element is lost or doubled, and
//     Len agrees with All. If it panics on an element that is being added, that element stays out,
//     and PushAll may leave out the later ones too. The heap stays in order, unless your function
//     panics again while the order is being restored. An inconsistent comparator gives a wrong
//     order, and nothing worse. A comparator or priority function that changes its own heap causes
//     a panic, except during Sorted, where it stops the iteration.
//  5. Changing a heap in a loop over All or Sorted never corrupts it, and never hangs. The
//     iteration stops, with no error. The exception is [Keyed.All], which goes on as a loop over a
//     map does. Calls that change no element, such as Grow and Shrink, do not stop an iteration.
//  6. Nothing recurses deeper than O(log n).
//  7. The methods that only read write nothing, so goroutines may call them together under a read
//     lock. They are Len, First, All, Clone, Get, Value, and every Peek and Sorted. Nothing else is
//     safe for concurrent use. Use a heap through its pointer: go vet reports a copy.
//  8. All that matters about a comparator's result is whether it is negative.
//  9. You may change an element in place, if your next call removes it or gives it its new place.
//     For the first element, that call is Pop or Replace. For any one entry, it is Set, Update,
//     Delete or Remove on that entry. For any number of elements, it is Reorder or Clear.
package heaps
