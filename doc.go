// Package heaps provides generic priority queues, and a faster drop-in replacement for
// container/heap. At its centre is the layered heap (P. Huggins, arXiv 1510.03367): a heap of small
// heaps in one array, in which a push has only a few levels to climb. On its paper's workload,
// where each push outranks all before it and the heap grows to 2^32 numbers, it is 4.1 times as
// fast as our binary heap.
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
// # If you use container/heap today
//
// This package has container/heap's five functions too, written so that the compiler can inline
// your Less and Swap. So you need only change the import, and no result changes:
//
//	import heap "github.com/heaps/heaps"
//
// # What is here
//
// Three heaps hold elements, and implement [Heap]:
//
//   - [Layered] is the one to start with.
//   - [Binary] puts off no work, for when no single call may be slow.
//   - [Fibonacci] joins two heaps in O(1).
//
// Five queues hold entries. An entry is a value, and a priority that you give with it:
//
//   - [Queue] is the layered heap in that form.
//   - [Indexed] lets you change or cancel an entry, by its [Ticket].
//   - [Keyed] finds its entries by key, as a map does.
//   - [Quick] has the most speed on numbers, with hundreds of entries or more.
//   - [MinMax] gives up its least entry or its greatest.
//
// The rest are functions:
//
//   - [Init], [Push], [Pop], [Remove] and [Fix] are container/heap's. See [Interface].
//   - [SliceInit], [SlicePush], [SlicePop], [SliceRemove] and [SliceFix] keep a heap in a plain
//     slice. Use them to order by several fields.
//   - [MergeSlices], [MergeReaders] and [Merge] merge sorted inputs.
//   - [Smallest] and [Largest] keep the best k values of a sequence.
//
// A name that ends in By takes a priority function, which gives the number or string to order by.
// One that ends in Func takes a comparator, as [slices.SortFunc] does. Constructors also take any
// number of [Option] values. To order by a [time.Time], see [Queue].
//
// A heap that is not presized doubles its storage when it is full, and that one push takes O(n).
// [encoding/json] writes a heap as {}, so save what All or Sorted yields, as the example on [Queue]
// does.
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
//     Len agrees with All. The heap stays in order, unless your function panics again while the
//     order is being restored.
//  5. Changing a heap in a loop over All or Sorted never corrupts it, and never hangs. The
//     iteration stops, with no error. The exception is [Keyed.All], which goes on as a loop over a
//     map does. Calls that change no element, such as Grow and Shrink, do not stop an iteration.
//  6. Nothing recurses deeper than O(log n).
//  7. The methods that only read write nothing, so goroutines may call them together under a read
//     lock. They are Len, First, All, Clone, Get, Value, and every Peek and Sorted. Nothing else is
//     safe for concurrent use. Use a heap through its pointer: go vet reports a copy.
//  8. All that matters about a comparator's result is whether it is negative. An inconsistent
//     comparator gives a wrong order, and nothing worse.
//  9. You may change an element in place, if your next call removes it or gives it its new place.
//     For the first element, that call is Pop or Replace. For any one entry, it is Set, Update,
//     Delete or Remove on that entry. For any number of elements, it is Reorder or Clear.
//  10. If your function panics on an element that is being added, that element stays out. PushAll
//     may leave out the later ones too.
//  11. A comparator or priority function that changes its own heap causes a panic, except during
//     Sorted, where it stops the iteration.
package heaps
