// Package heaps provides fast generic priority queues.
//
//	jobs := heaps.NewQueue[string, int]()
//	jobs.Push("report", 2)
//	jobs.Push("restart", 1)
//	job, priority, ok := jobs.Pop() // "restart", 1, true
//
// The least element comes first, or with [WithMaxFirst] the greatest. Each
// constructor but [NewQuick] has a Func form that takes a comparator, as
// [slices.SortFunc] does.
//
// # Which one do I use?
//
//	You have                                        Use
//	values, each with a priority                    Queue
//	the same, to change or cancel later             Indexed, or Keyed by your own key
//	the same, to take from both ends                MinMax
//	a thousand or more values, each with a number   Quick
//	elements that are their own priorities          Layered
//	the same, and no Push or Pop may be slow        Binary, presized
//	heaps to join in O(1)                           Fibonacci
//	a stream, of which you want the best k          Smallest, Largest
//	sorted inputs to join                           MergeSlices, MergeReaders, Merge
//
// [Layered], [Binary] and [Fibonacci] share the [Heap] interface.
//
// # Coming from container/heap
//
// Change the import, and nothing else. See [Interface], and [SliceInit] for the same
// with no methods.
//
//	import heap "github.com/heaps/heaps"
//
// To move on to a type, delete the five methods. Less becomes the element type's own order, or a
// comparator that returns an int. Then:
//
//	heap.Init(&h)                    h.PushAll(items...)
//	heap.Push(&h, v)                 h.Push(v)
//	heap.Pop(&h).(T)                 v, ok := h.Pop()
//	h[0]                             v, ok := h.Peek()
//	h[0] = v; heap.Fix(&h, 0)        h.Replace(v)
//	heap.Fix(&h, item.index)         q.Update(ticket, priority), on an Indexed
//	heap.Remove(&h, item.index)      q.Remove(ticket), on an Indexed
//	heap.Init(&h), after changes     h.Reorder()
//
// [encoding/json] writes a heap as {}, since it has no exported field. Save what All
// or Sorted yields, as the example on [Queue] does.
//
// # Promises
//
// These hold for every type in the package.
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
//  7. Methods that only read (Len, the Peeks, First, All, Sorted, Clone, Get, Value)
//     write nothing, so they may share a read lock. Nothing else is safe for concurrent
//     use. Heaps are used through pointers, and go vet flags a copy.
//  8. A comparator is only asked whether its result is negative.
//  9. An element may change in place if the next call takes it out or re-ranks it:
//     Pop or Replace for the first; Set, Update, Delete or Remove for that entry;
//     Reorder or Clear for any number.
package heaps
