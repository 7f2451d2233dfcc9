package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/elements"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// Binary is the ordinary binary heap, in an array. Choose it when no single call may be slow: it
// puts off no work, so apart from growing the array, no Push or Pop takes more than O(log n). It
// also adds less to your executable than [Layered].
//
// [Layered] says where each of the two is faster.
//
// Make one with [NewBinaryBy] for structs and pointers, [NewBinary] for numbers and strings, or
// [NewBinaryFunc] for an order of your own.
type Binary[T any] struct {
	_      noCopy
	_      noEquality
	heap   elements.Heap[T]
	config config
}

// NewBinary returns an empty heap of numbers or strings, in the order of [cmp.Compare]. It takes
// O(1).
func NewBinary[T cmp.Ordered](opts ...Option) *Binary[T] {
	h := new(Binary[T])
	inline.Inner(func() { h.heap = elements.Bare(orderedBinary[none, T](&h.config, opts)) })
	return h
}

// NewBinaryFunc returns an empty heap in the order of compare, which returns a negative number when
// a is less than b, as for [slices.SortFunc]. It takes O(1), and panics if compare is nil.
//
// If one number, string or time decides the order, prefer [NewBinaryBy]. Its pops are faster, since
// it compares without a call.
func NewBinaryFunc[T any](compare func(a, b T) int, opts ...Option) *Binary[T] {
	h := new(Binary[T])
	inline.Inner(func() {
		c := h.config.apply(opts).unstable("Binary")
		h.heap = elements.Bare(binary.NewFunc[none](comparing(c, compare)))
		h.heap.Core.Grow("WithCapacity", c.capacity)
	})
	return h
}

// NewBinaryBy returns an empty heap whose elements leave in the order of their priorities, as
// [cmp.Compare] sorts them. It is the fast way to order structs or pointers by one number, string
// or time. It takes O(1), and panics if priority is nil.
//
// For a [time.Time], set epoch := time.Now() once, and return t.Sub(epoch). That tells apart the
// times within 292 years of the epoch. Do not use the zero Time as the epoch: it is too long ago,
// so all your times would tie.
//
// The heap calls priority once for each element that it is offered, and stores the result beside
// the element. So if you change elements in place, call [Binary.Reorder], which takes every
// priority again. If you change only the first element, pass it to [Binary.Replace].
func NewBinaryBy[T any, P cmp.Ordered](priority func(T) P, opts ...Option) *Binary[T] {
	both := new(struct { // in one allocation
		heap Binary[T]
		by   elements.By[T, P]
	})
	both.by.Pairs = orderedBinary[T, P](both.heap.config.byPriority(priority == nil), opts)
	elements.StartBy(&both.heap.heap, &both.by, priority)
	return &both.heap
}

// orderedBinary returns the ordered engine that opts ask for.
func orderedBinary[V any, P cmp.Ordered](c *config, opts []Option) (h array.Heap[V, P]) {
	c.apply(opts).unstable("Binary")
	h = binary.NewOrdered[V](order.Ordered[P]{Flip: c.flip()})
	h.Core.Grow("WithCapacity", c.capacity)
	return h
}

// Len returns the number of elements, in O(1).
func (h *Binary[T]) Len() int { return elements.Len(&h.heap) }

// Push adds v. It takes O(log n), and O(1) on average if elements arrive in random order.
func (h *Binary[T]) Push(v T) { elements.Push(&h.heap, v, zeroBinary) }

// Peek returns the first element, or false if there is none, in O(1).
func (h *Binary[T]) Peek() (T, bool) { return elements.Peek(&h.heap) }

// Pop removes and returns the first element, or false if there is none.
// It takes O(log n).
func (h *Binary[T]) Pop() (v T, ok bool) { return elements.Pop(&h.heap) }

// PushPop pushes v and then pops, at the cost of one Pop. If no element leaves strictly before v,
// it returns v itself, in O(1).
func (h *Binary[T]) PushPop(v T) T { return elements.PushPop(&h.heap, v, zeroBinary) }

// Replace pops and then pushes v, at the cost of one Pop. On an empty heap it
// only pushes, and returns false.
func (h *Binary[T]) Replace(v T) (first T, ok bool) { return elements.Replace(&h.heap, v, zeroBinary) }

// PushAll adds each of vs. If they outnumber the elements in the heap, it takes O(len(vs)).
// Otherwise it costs one Push for each.
func (h *Binary[T]) PushAll(vs ...T) { elements.PushAll(&h.heap, vs, zeroBinary) }

// All returns an iterator over the elements, in no particular order. Each takes O(1).
//
// If the loop changes the heap, the iteration stops early, with no error. To remove elements, call
// [Binary.DeleteFunc] or [Binary.Drain]. For any other change, collect the elements first, with
// [slices.Collect].
func (h *Binary[T]) All() iter.Seq[T] { return elements.All(&h.heap) }

// Sorted returns an iterator over the elements, in order. It leaves the heap as it is. The first m
// take O(m log m) time and O(m) memory.
//
// If the loop changes the heap, the iteration stops early, with no error. To remove elements, call
// [Binary.DeleteFunc] or [Binary.Drain]. For any other change, collect the elements first, with
// [slices.Collect].
func (h *Binary[T]) Sorted() iter.Seq[T] { return elements.Sorted(&h.heap) }

// Drain returns an iterator that calls Pop until the heap is empty. The loop may change the heap,
// and then sees what it pushes.
//
// A break leaves the rest in the heap, but the element at which the loop breaks has been popped
// already. To look at an element before you take it, use Peek.
func (h *Binary[T]) Drain() iter.Seq[T] { return drain[T](h) }

// DeleteFunc removes the elements for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each element. It panics if del changes the heap.
func (h *Binary[T]) DeleteFunc(del func(T) bool) int {
	panicIf(del == nil, nilPredicate)
	return elements.Delete(&h.heap, del)
}

// Reorder restores the order in O(n). Call it after you have changed elements in place, or changed
// something that the comparator reads. In a heap from [NewBinaryBy], it takes every priority again.
func (h *Binary[T]) Reorder() { elements.Reorder(&h.heap) }

// Meld moves every element of other into h, and leaves other empty. It costs as much as a PushAll.
// Melding a heap with itself does nothing.
//
// The two heaps may come from different constructors, and the result is in the order of h. Meld
// panics if both came from the same constructor, but only one has [WithMaxFirst].
func (h *Binary[T]) Meld(other *Binary[T]) {
	panicIf(other == nil, nilHeap)
	if h.config.melds(&other.config, zeroBinary) {
		elements.Meld(&h.heap, &other.heap)
	}
}

// Clone returns an independent copy with the same order, in O(n).
// Elements are copied by assignment.
func (h *Binary[T]) Clone() *Binary[T] {
	return &Binary[T]{heap: elements.Clone(&h.heap), config: h.config}
}

// Clear removes every element in O(n), and keeps the storage.
func (h *Binary[T]) Clear() { h.heap.Clear() }

// Grow makes room for n more elements. If it must allocate, it takes O(Len+n). It panics if n is
// negative, or beyond the limit that [WithCapacity] gives.
func (h *Binary[T]) Grow(n int) { made(h.heap.Core, zeroBinary).Grow("Grow", n) }

// Shrink frees the storage that holds no element, in O(n).
func (h *Binary[T]) Shrink() { h.heap.Core.Shrink() }
