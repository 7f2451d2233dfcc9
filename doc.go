// Package heaps provides generic priority queues, built around the layered heap: a heap of small
// heaps in one array, in which a push has only a few levels to climb. On its paper's workload of
// ten pushes to a pop, with 2^24 ints in a presized heap, it is 3.3 times as fast as our binary
// heap, and 20.5 times as fast as container/heap. A new heap of 2^20 pointers, which has to grow,
// is 4.9 times as fast as container/heap. On a busy machine the first figure is about 3.2, and a
// single run can give 2.8 to 3.9.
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
// Changing the import keeps every result, and any other move may reorder ties. "The import" is
// described in the next section. "The slice functions" are [SlicePush], [SlicePop] and the rest,
// which keep a heap in a plain slice. Each job has an example, under the name that it links to.
//
//   - Far more pushes than pops, by a number in each element: [NewLayeredBy].
//   - Pops and pushes in turn, by a number: [Quick].
//   - Events, with ties in order of arrival: [Quick].
//   - A new heap for each call, of up to a few hundred: the slice functions, as on [SlicePush].
//   - The same, of thousands: [Quick].
//   - Shortest paths: [Quick], pushing duplicates.
//   - A* on a grid: [Quick], pushing duplicates, with a tie-break.
//   - Priorities that rise and fall, as in simplifying a line, up to a few hundred: the import,
//     with [Fix], as on [Interface].
//   - The same, tens of thousands: [Quick], pushing duplicates.
//   - Timers, most of them cancelled, up to a few hundred: [Indexed].
//   - The same, tens of thousands: [Quick], skipping the cancelled.
//   - Entries that you find by a key: [Keyed].
//   - Cursors that seek, up to a few thousand: the slice functions, storing each key, as on
//     [SliceFix].
//   - The same, a hundred thousand: [Quick], with Replace.
//   - The best offer, by several fields: the slice functions, as on [SliceFix].
//   - The best k of a stream: the slice functions, as on [SliceFix].
//   - Merging sorted slices: [MergeSlices].
//   - Taking from both ends: [Indexed], made [WithBothEnds].
//
// Quick orders by numbers only. For strings use [Queue], and for several fields the slice
// functions. If no single call may be slow, use [Binary] with [WithCapacity]. [Smallest] and
// [Largest] keep the best k of a whole sequence, and [Fibonacci] joins two heaps in O(1).
//
// [Queue] is the layered heap with a separate priority. In it and the other queues, an entry is a
// value and its priority. A [time.Time] is not an ordered type, so set epoch := time.Now() once,
// and give its priority as t.Sub(epoch). That tells apart the times within 292 years of the epoch.
// Do not use the zero Time as the epoch: it is too long ago, so all your times would tie.
//
// A heap that is not presized doubles its storage when it is full, and that one push takes O(n). It
// copies in small pieces, so other goroutines wait far less for it than they can for a long append.
//
// [encoding/json] writes a heap as {}, since it has no exported field. Save what All or Sorted
// yields, as the example on [Queue] does.
//
// # If you use container/heap today
//
// Change one line. No result changes. If the compiler can inline your Less, the heap's own
// operations become about twice as fast. A whole program gains less. See [Interface].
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
//     bad option, and adding to a heap that no constructor made. The one exception is a key that
//     [Keyed] cannot hash, which panics as it would in a map.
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
