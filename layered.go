package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/elements"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/engine/layered/depth2"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// Layered is a priority queue in one array, and the one to start with. It is faster than [Binary]
// when new elements often outrank most of those in the heap, and in a large heap of timers, where
// each new element is the last. When pops and pushes take turns with random priorities, the two are
// close.
//
// Make one with [NewLayeredBy] for structs and pointers, [NewLayered] for numbers and strings, or
// [NewLayeredFunc] for an order of your own.
//
// A layered heap (P. Huggins, arXiv 1510.03367) is a heap of heaps. Its array is cut into groups of
// k elements, where k is called the arity. Each group is a small heap, and each of its elements may
// own one group on the next level, none of whose elements leaves before it. With an arity of 4:
//
//	                [ 1   3   2   7 ]
//	      ┌───────────┘   │   │   └───────────┐
//	      │          ┌────┘   └────┐          │
//	[ 4 6 5 9 ] [ 3 8 5 8 ] [ 6 7 9 8 ] [ 8 9 ]
//
// So the tree is shallow, and a push has few levels to climb. At depth 2, which is the default,
// each group is a binary heap. At depth M, each group is a layered heap of depth M-1. See
// [WithDepth].
//
// At the default depth and arity, a small heap has no groups. It forms them from 512 elements, or
// from 256 if each new element outranks the one before. With a comparator it forms them only when
// its pushes have come to cost enough to repay them, and the Push that does so takes O(n).
type Layered[T any] struct {
	_      noCopy
	_      noEquality
	heap   elements.Heap[T]
	config config
}

// NewLayered returns an empty heap of numbers or strings, in the order of [cmp.Compare]. It takes
// O(1).
func NewLayered[T cmp.Ordered](opts ...Option) *Layered[T] {
	h := new(Layered[T])
	inline.Inner(func() { h.heap = elements.Bare(orderedLayered[none, T](&h.config, opts)) })
	return h
}

// NewLayeredFunc returns an empty heap in the order of compare, which returns a negative number
// when a is less than b, as for [slices.SortFunc]. It takes O(1), and panics if compare is nil.
//
// If one number, string or time decides the order, prefer [NewLayeredBy]. Its pops are faster,
// since it compares without a call.
func NewLayeredFunc[T any](compare func(a, b T) int, opts ...Option) *Layered[T] {
	h := new(Layered[T])
	inline.Inner(func() {
		c := h.config.apply(opts).unstable("Layered")
		o, arity := comparing(c, compare), int(c.arity)
		switch c.depth {
		case 1:
			h.heap = elements.Bare(binary.NewFunc[none](o))
		case 2:
			h.heap = elements.Bare(depth2.NewFunc[none](o, arity))
		default:
			h.heap = elements.Bare(layered.NewFunc[none](o, c.depth, arity))
		}
		h.heap.Core.Grow("WithCapacity", c.capacity)
	})
	return h
}

// A constructor leaves its work to inline.Inner or to one other function, so that Go inlines it. A
// short-lived heap then stays on the stack, and saves an allocation.

// NewLayeredBy returns an empty heap whose elements leave in the order of their priorities, as
// [cmp.Compare] sorts them. It is the fast way to order structs or pointers by one number, string
// or time. It takes O(1), and panics if priority is nil.
//
// For a [time.Time], set epoch := time.Now() once, and return t.Sub(epoch). That tells apart the
// times within 292 years of the epoch. Do not use the zero Time as the epoch: it is too long ago,
// so all your times would tie.
//
// The heap calls priority once for each element that it is offered, and stores the result beside
// the element. So if you change elements in place, call [Layered.Reorder], which takes every
// priority again. If you change only the first element, pass it to [Layered.Replace].
func NewLayeredBy[T any, P cmp.Ordered](priority func(T) P, opts ...Option) *Layered[T] {
	both := new(struct { // in one allocation
		heap Layered[T]
		by   elements.By[T, P]
	})
	both.by.Pairs = orderedLayered[T, P](both.heap.config.byPriority(priority == nil), opts)
	elements.StartBy(&both.heap.heap, &both.by, priority)
	return &both.heap
}

// orderedLayered returns the ordered engine that opts ask for.
func orderedLayered[V any, P cmp.Ordered](c *config, opts []Option) (h array.Heap[V, P]) {
	c.apply(opts).unstable("Layered")
	o, arity := order.Ordered[P]{Flip: c.flip()}, int(c.arity)
	switch c.depth {
	case 1:
		h = binary.NewOrdered[V](o)
	case 2:
		h = depth2.NewOrdered[V](o, arity)
	default:
		h = layered.NewOrdered[V](o, c.depth, arity)
	}
	h.Core.Grow("WithCapacity", c.capacity)
	return h
}

// Depth returns the depth that [WithDepth] has set, or the default of 2, in O(1).
func (h *Layered[T]) Depth() int { return h.config.depth }

// Arity returns the number of elements in a group, in O(1). Unless [WithArity] has set it, it is:
//
//   - 2 at depth 1;
//   - 64 at depth 2;
//   - at a greater depth M, the paper's 2^((log n)^((M-1)/M)), rounded to a power of two from 64 to
//     65536. It then follows the heap's size, and the Push or Pop that changes it takes O(n).
func (h *Layered[T]) Arity() int {
	if h.heap.Core == nil {
		return 1
	}
	return h.heap.Core.Layout.Arity()
}

// Len returns the number of elements, in O(1).
func (h *Layered[T]) Len() int { return elements.Len(&h.heap) }

// Push adds v. At depth M it takes amortised O((log n)^(1/M)). At depth 2 it makes a few
// comparisons on average.
func (h *Layered[T]) Push(v T) { elements.Push(&h.heap, v, zeroLayered) }

// Peek returns the first element, or false if there is none, in O(1).
func (h *Layered[T]) Peek() (T, bool) { return elements.Peek(&h.heap) }

// Pop removes and returns the first element, or false if there is none.
// It takes amortised O(log n).
func (h *Layered[T]) Pop() (v T, ok bool) { return elements.Pop(&h.heap) }

// PushPop pushes v and then pops, at the cost of one Pop. If no element leaves strictly before v,
// it returns v itself, in O(1).
func (h *Layered[T]) PushPop(v T) T { return elements.PushPop(&h.heap, v, zeroLayered) }

// Replace pops and then pushes v, at the cost of one Pop. On an empty heap it
// only pushes, and returns false.
func (h *Layered[T]) Replace(v T) (first T, ok bool) {
	return elements.Replace(&h.heap, v, zeroLayered)
}

// PushAll adds each of vs. If they outnumber the elements in the heap, it takes O(len(vs)).
// Otherwise it costs one Push for each.
func (h *Layered[T]) PushAll(vs ...T) { elements.PushAll(&h.heap, vs, zeroLayered) }

// All returns an iterator over the elements, in no particular order. Each takes O(1).
//
// If the loop changes the heap, the iteration stops early, with no error. To remove elements, call
// [Layered.DeleteFunc] or [Layered.Drain]. For any other change, collect the elements first, with
// [slices.Collect].
func (h *Layered[T]) All() iter.Seq[T] { return elements.All(&h.heap) }

// Sorted returns an iterator over the elements, in order. It leaves the heap as it is. The first m
// take O(k + m log m) time and O(k + m) memory, where k is the arity.
//
// If the loop changes the heap, the iteration stops early, with no error. To remove elements, call
// [Layered.DeleteFunc] or [Layered.Drain]. For any other change, collect the elements first, with
// [slices.Collect].
func (h *Layered[T]) Sorted() iter.Seq[T] { return elements.Sorted(&h.heap) }

// Drain returns an iterator that calls Pop until the heap is empty. The loop may change the heap,
// and then sees what it pushes.
//
// A break leaves the rest in the heap, but the element at which the loop breaks has been popped
// already. To look at an element before you take it, use Peek.
func (h *Layered[T]) Drain() iter.Seq[T] { return drain[T](h) }

// DeleteFunc removes the elements for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each element. It panics if del changes the heap.
func (h *Layered[T]) DeleteFunc(del func(T) bool) int {
	panicIf(del == nil, nilPredicate)
	return elements.Delete(&h.heap, del)
}

// Reorder restores the order in O(n). Call it after you have changed elements in place, or changed
// something that the comparator reads. In a heap from [NewLayeredBy], it takes every priority
// again.
func (h *Layered[T]) Reorder() { elements.Reorder(&h.heap) }

// Meld moves every element of other into h, and leaves other empty. It costs as much as a PushAll.
// Melding a heap with itself does nothing.
//
// The two heaps may come from different constructors, and the result is in the order of h. Meld
// panics if both came from the same constructor, but only one has [WithMaxFirst].
func (h *Layered[T]) Meld(other *Layered[T]) {
	panicIf(other == nil, nilHeap)
	if h.config.melds(&other.config, zeroLayered) {
		elements.Meld(&h.heap, &other.heap)
	}
}

// Clone returns an independent copy with the same order and shape, in O(n).
// Elements are copied by assignment.
func (h *Layered[T]) Clone() *Layered[T] {
	return &Layered[T]{heap: elements.Clone(&h.heap), config: h.config}
}

// Clear removes every element in O(n), and keeps the storage.
func (h *Layered[T]) Clear() { h.heap.Clear() }

// Grow makes room for n more elements. If it must allocate, it takes O(Len+n). It panics if n is
// negative, or beyond the limit that [WithCapacity] gives.
func (h *Layered[T]) Grow(n int) { made(h.heap.Core, zeroLayered).Grow("Grow", n) }

// Shrink frees the storage that holds no element, in O(n).
func (h *Layered[T]) Shrink() { h.heap.Core.Shrink() }
