package heaps

import (
	"cmp"
	"iter"

	"github.com/heaps/heaps/internal/engine/fibonacci"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sizing"
)

// Fibonacci is the Fibonacci heap of Fredman and Tarjan. Choose it to join two heaps in O(1), with
// [Fibonacci.Meld]. It also gives out a [Handle] by which you can change or remove an element,
// though [Indexed] does that faster.
//
// It allocates a node for each element, and for pushes and pops it is much slower than [Layered].
//
// Make one with [NewFibonacciBy] for structs and pointers, [NewFibonacci] for numbers and strings,
// or [NewFibonacciFunc] for an order of your own.
type Fibonacci[T any] struct {
	_      noCopy
	forest fibonacci.Forest[T]
	config config
}

// A Handle names one element of a [Fibonacci] heap, so that you can change or remove it. It follows
// the element through a Meld. Handles are comparable.
//
//   - With the zero Handle, or one whose element has left, a method returns false and changes
//     nothing.
//   - With a handle whose element is in another heap, a method panics. A clone is another heap.
//   - After m Melds, the first use of a handle takes up to O(log m) more.
type Handle[T any] struct{ node *fibonacci.Node[T] }

// NewFibonacci returns an empty heap of numbers or strings, in the order of [cmp.Compare]. It takes
// O(1).
func NewFibonacci[T cmp.Ordered](opts ...Option) *Fibonacci[T] {
	h := newFibonacci[T](opts)
	h.forest = fibonacci.NewOrdered(order.Ordered[T]{Flip: h.config.flip()})
	return h
}

// NewFibonacciFunc returns an empty heap in the order of compare, which returns a negative number
// when a is less than b, as for [slices.SortFunc]. It takes O(1), and panics if compare is nil.
func NewFibonacciFunc[T any](compare func(a, b T) int, opts ...Option) *Fibonacci[T] {
	h := newFibonacci[T](opts)
	h.forest = fibonacci.NewFunc(comparing(&h.config, compare))
	return h
}

// NewFibonacciBy returns an empty heap whose elements leave in the order of their priorities, as
// [cmp.Compare] sorts them. It takes O(1), and panics if priority is nil.
//
// Unlike [NewLayeredBy], it stores no priority. It calls the function on both elements at each
// comparison, so that should be cheap. If you change elements in place, call [Fibonacci.Reorder].
func NewFibonacciBy[T any, P cmp.Ordered](priority func(T) P, opts ...Option) *Fibonacci[T] {
	h := newFibonacci[T](opts)
	h.config.byPriority(priority == nil)
	h.forest = fibonacci.NewBy(priority, h.config.flip())
	return h
}

// newFibonacci reserves no room, but refuses a capacity that the other heaps would.
func newFibonacci[T any](opts []Option) *Fibonacci[T] {
	h := new(Fibonacci[T])
	c := h.config.apply(opts).unstable("Fibonacci")
	sizing.Check("WithCapacity", 0, c.capacity, sizing.Size((*T)(nil)))
	return h
}

// Len returns the number of elements, in O(1).
func (h *Fibonacci[T]) Len() int { return h.forest.Len }

// Push adds v, in O(1).
func (h *Fibonacci[T]) Push(v T) { h.made().Push(v) }

// Insert adds v and returns a handle to it, in O(1).
func (h *Fibonacci[T]) Insert(v T) Handle[T] { return Handle[T]{h.made().Insert(v)} }

// Peek returns the first element, or false if there is none, in O(1).
func (h *Fibonacci[T]) Peek() (T, bool) { return h.forest.Peek() }

// Pop removes and returns the first element, or false if there is none.
// It takes amortised O(log n), and does not allocate.
func (h *Fibonacci[T]) Pop() (T, bool) { return h.forest.Pop() }

// PushPop pushes v and then pops, at the cost of one Pop. If no element leaves strictly before v,
// it returns v itself, in O(1).
func (h *Fibonacci[T]) PushPop(v T) T { return h.made().PushPop(v) }

// Replace pops and then pushes v, at the cost of one Pop. On an empty heap it
// only pushes, and returns false.
func (h *Fibonacci[T]) Replace(v T) (T, bool) { return h.made().Replace(v) }

// Value returns the element that handle names, or false if it has left. It takes O(1), or up to
// O(log m) if there have been m Melds since the handle was made or last updated.
func (h *Fibonacci[T]) Value(handle Handle[T]) (v T, ok bool) {
	if !h.forest.Holds(handle.node) {
		return v, false
	}
	return handle.node.Value, true
}

// Update replaces the element that handle names with v, or returns false if that element has left.
// It takes amortised O(1) if v leaves strictly before the old element, and amortised O(log n)
// otherwise.
//
// If you have changed the old element in place, v must compare equal to it as it now is.
func (h *Fibonacci[T]) Update(handle Handle[T], v T) bool {
	if !h.forest.Resolve(handle.node) {
		return false
	}
	h.forest.Update(handle.node, v)
	return true
}

// Remove removes and returns the element that handle names, or false if it has
// left. It takes amortised O(log n).
func (h *Fibonacci[T]) Remove(handle Handle[T]) (v T, ok bool) {
	if !h.forest.Resolve(handle.node) {
		return v, false
	}
	return h.forest.Remove(handle.node), true
}

// PushAll adds each of vs, in O(len(vs)).
func (h *Fibonacci[T]) PushAll(vs ...T) { h.made().PushAll(vs) }

// All returns an iterator over the elements, in no particular order. It takes O(n) for all.
//
// If the loop changes the heap, the iteration stops early, with no error. To remove elements, call
// [Fibonacci.DeleteFunc] or [Fibonacci.Drain]. For any other change, collect the elements first,
// with [slices.Collect].
func (h *Fibonacci[T]) All() iter.Seq[T] { return h.forest.All }

// Sorted returns an iterator over the elements, in order. It leaves the heap as it is. The first m
// take O(r + m log n), where r is the number of trees. There are O(log n) just after a Pop, and up
// to n after only pushes.
//
// If the loop changes the heap, the iteration stops early, with no error. To remove elements, call
// [Fibonacci.DeleteFunc] or [Fibonacci.Drain]. For any other change, collect the elements first,
// with [slices.Collect].
func (h *Fibonacci[T]) Sorted() iter.Seq[T] { return h.forest.Sorted }

// Drain returns an iterator that calls Pop until the heap is empty. The loop may change the heap,
// and then sees what it pushes.
//
// A break leaves the rest in the heap, but the element at which the loop breaks has been popped
// already. To look at an element before you take it, use Peek.
func (h *Fibonacci[T]) Drain() iter.Seq[T] { return drain[T](h) }

// DeleteFunc removes the elements for which del returns true, and returns how many there were. It
// takes O(n), and calls del once for each element. It panics if del changes the heap.
func (h *Fibonacci[T]) DeleteFunc(del func(T) bool) int {
	panicIf(del == nil, nilPredicate)
	return h.forest.DeleteFunc(del)
}

// Reorder restores the order in O(n). Call it after you have changed elements in place, or changed
// something that the comparator reads. Handles stay valid. The next Pop may take O(n).
func (h *Fibonacci[T]) Reorder() { h.forest.Reorder() }

// Meld moves every element of other into h, and leaves other empty. Handles follow their elements.
// Melding a heap with itself does nothing.
//
// If both heaps came from the same constructor, Meld takes O(1), and they must have the same order.
// It panics if only one has [WithMaxFirst], but it cannot check that two comparators or two
// priority functions agree.
//
// If they came from different constructors, Meld takes O(other.Len()), and the result is in the
// order of h.
func (h *Fibonacci[T]) Meld(other *Fibonacci[T]) {
	panicIf(other == nil, nilHeap)
	if h.config.melds(&other.config, zeroFibonacci) {
		h.forest.Meld(&other.forest, h.config.constructor == other.config.constructor)
	}
}

// Clone returns an independent copy with the same order, in O(n). Elements are
// copied by assignment, and handles stay with the original.
func (h *Fibonacci[T]) Clone() *Fibonacci[T] {
	return &Fibonacci[T]{forest: h.forest.Clone(), config: h.config}
}

// Clear removes every element, in O(n).
func (h *Fibonacci[T]) Clear() { h.forest.Clear() }

// made returns the storage of a heap that a constructor made.
func (h *Fibonacci[T]) made() *fibonacci.Forest[T] {
	panicIf(!h.forest.HasOrder(), zeroFibonacci)
	return &h.forest
}
