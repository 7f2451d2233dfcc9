// Package heaps provides fast priority queues: a replacement for container/heap, generic
// queues for new code, and Huggins's layered heap. There are three ways in.
//
// # You have container/heap code
//
// Change the import. No result changes. The heap alone is about twice as fast if its Less
// is small, and a whole program gains less. See [Interface].
//
//	import heap "github.com/heaps/heaps"
//
// # You are writing new code
//
// If the priority is a number or a time, use [Queue]. A time goes in as t.Sub(epoch).
//
//	jobs := heaps.NewQueue[string, int]()
//	jobs.Push("report", 2)
//	jobs.Push("restart", 1)
//	job, priority, ok := jobs.Pop() // "restart", 1, true
//
// For an order of your own, use [SlicePush] and [SlicePop] on a plain slice. [Quick] takes 10 KiB
// or more from its 17th entry, so many small or short-lived queues want Queue. For special needs:
//
//	To                                          Use
//	change or cancel an entry later             Indexed, or Keyed by your own key
//	take from both ends, or bound a queue       MinMax, or WithBothEnds
//	keep 50 or more for long, at top speed      Quick
//	keep the best k of a stream                 Smallest, Largest
//	merge sorted inputs                         MergeSlices, MergeReaders, Merge
//
// # You came for the layered heap
//
// [Layered], [Binary] and [Fibonacci] share the [Heap] interface, and hold elements that
// are their own priorities. [WithDepth] sets the paper's M. Take Binary, presized, if no
// Push or Pop may be slow, and Fibonacci to join heaps in O(1).
//
// # The types
//
// The least element comes first, or with [WithMaxFirst] the greatest. Each
// constructor but [NewQuick] has a Func form that takes a comparator, as
// [slices.SortFunc] does.
//
// [encoding/json] writes a heap as {}, since it has no exported field. Save what All
// or Sorted yields, as the example on [Queue] does.
//
// # Promises
//
// These hold for every type in the package. They are not made for the functions on an
// [Interface] or a slice, whose heap is the caller's.
//
//  1. Ordered types sort as [cmp.Compare] does, NaN and the integer extremes
//     included. [WithMaxFirst] is its exact reverse.
//  2. An empty heap answers false. A nil comparator, a bad option, or adding to a
//     struct that no constructor made panics at once, with a message that starts
//     "heaps:" and names the mistake.
//  3. An element that has left is not kept alive by the heap, nor by a stale
//     [Handle].
//  4. If a comparator or predicate panics, no element is lost or doubled, and Len
//     agrees with All. An element that it panics on while that is being added stays
//     out, and PushAll may leave out the later ones too. The order survives, unless
//     the comparator panics again while it is being restored. A comparator that lies
//     gives a wrong order and nothing worse. One that changes its own heap panics,
//     or in Sorted ends the loop.
//  5. Changing a heap during All or Sorted never corrupts it or hangs. It ends
//     the loop, except that [Keyed.All] goes on as a loop over a map does. A call
//     that changes no element ends no loop.
//  6. Nothing recurses deeper than O(log n).
//  7. Methods that only read (Len, the Peeks, First, All, any Sorted, Clone, Get, Value)
//     write nothing, so they may share a read lock. Nothing else is safe for concurrent
//     use. Heaps are used through pointers, and go vet flags a copy.
//  8. A comparator is only asked whether its result is negative.
//  9. An element may change in place if the next call takes it out or re-ranks it:
//     Pop or Replace for the first; Set, Update, Delete or Remove for that entry;
//     Reorder or Clear for any number.
package heaps
