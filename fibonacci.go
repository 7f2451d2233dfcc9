package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/engine/fibonacci"
	"github.com/heaps/heaps/internal/order"
)

// Fibonacci is the Fibonacci heap of Fredman and Tarjan. It melds in O(1), and
// gives out handles by which an element can be changed or removed. It allocates
// a node for each element, and is otherwise much slower than [Layered].
//
// Make one with [NewFibonacci], [NewFibonacciBy] or [NewFibonacciFunc].
type Fibonacci[T any] struct {
	_      noCopy
	forest fibonacci.Forest[T]
	config config
}

// A Handle names one element of a [Fibonacci] heap, and follows it through
// Meld. Handles are comparable.
//
// The zero Handle, and one whose element has left, gives false for ever and
// touches nothing. Using a live handle on another heap panics; a clone is
// another heap. The first use of a handle after m Melds adds up to O(log m).
type Handle[T any] struct{ node *fibonacci.Node[T] }

// NewFibonacci returns an empty heap in the order of [cmp.Compare], in O(1).
func NewFibonacci[T cmp.Ordered](opts ...Option) *Fibonacci[T] {
	h := new(Fibonacci[T])
	h.config = configure(opts, reflect.TypeFor[T]()).unstable("Fibonacci")
	h.forest = fibonacci.NewOrdered(order.Ordered[T]{Flip: h.config.flip()})
	return h
}

// NewFibonacciFunc is [NewFibonacci] in the order of compare, which returns a
// negative number when a is less than b, as for [slices.SortFunc].
func NewFibonacciFunc[T any](compare func(a, b T) int, opts ...Option) *Fibonacci[T] {
	h := new(Fibonacci[T])
	h.config = configure(opts, reflect.TypeFor[T]()).unstable("Fibonacci").comparing(compare == nil)
	h.forest = fibonacci.NewFunc(order.Func[T]{Compare: compare, Flip: h.config.flip()})
	return h
}

// NewFibonacciBy returns an empty heap whose elements leave in the order of their priorities, as
// [cmp.Compare] sorts them. It takes O(1), and panics if priority is nil.
//
// Unlike [NewLayeredBy], it stores no priority. It calls the function on both elements at each
// comparison, so that should be cheap. If you change elements in place, call [Fibonacci.Reorder].
func NewFibonacciBy[T any, P cmp.Ordered](priority func(T) P, opts ...Option) *Fibonacci[T] {
	h := new(Fibonacci[T])
	h.config = configure(opts, reflect.TypeFor[T]()).unstable("Fibonacci").byPriority(priority == nil)
	h.forest = fibonacci.NewBy(priority, h.config.flip())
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

// PushPop pushes v and then pops, at the cost of one Pop. If no element
// precedes v, it returns v in O(1).
func (h *Fibonacci[T]) PushPop(v T) T { return h.made().PushPop(v) }

// Replace pops and then pushes v, at the cost of one Pop. On an empty heap it
// only pushes, and returns false.
func (h *Fibonacci[T]) Replace(v T) (T, bool) { return h.made().Replace(v) }

// Value returns the element that handle names, or false if it has left. It takes
// O(1), or O(log m) while the handle has not been updated since m Melds.
func (h *Fibonacci[T]) Value(handle Handle[T]) (v T, ok bool) {
	if !h.forest.Holds(handle.node) {
		return v, false
	}
	return handle.node.Value, true
}

// Update makes v the element that handle names, or returns false if that has
// left. It takes amortised O(1) if v precedes the old element, and amortised
// O(log n) otherwise. If the old element has changed in place, v must rank as it
// now does.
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

// PushAll adds a copy of each of vs, in O(len(vs)).
func (h *Fibonacci[T]) PushAll(vs ...T) {
	forest := h.made()
	for _, v := range vs {
		forest.Push(v)
	}
}

// All yields the elements in any order, in O(n) for all. Changing the heap ends
// the loop.
func (h *Fibonacci[T]) All() iter.Seq[T] { return h.forest.All }

// Sorted yields the elements in order, and leaves the heap as it is. The first
// m take O(r + m log n), where r counts the roots: O(log n) just after a Pop, and
// up to n after only pushes. Changing the heap ends the loop.
func (h *Fibonacci[T]) Sorted() iter.Seq[T] { return h.forest.Sorted }

// Drain pops and yields until the heap is empty, at one Pop each. The loop may
// change the heap, and sees what it pushes. A break leaves the rest in the heap.
// The element at which a loop breaks has been popped already: to look first, use Peek.
func (h *Fibonacci[T]) Drain() iter.Seq[T] { return drain[T](h) }

// DeleteFunc removes the elements for which del returns true, and counts them,
// in O(n). It calls del once for each element, and panics if del changes the heap.
func (h *Fibonacci[T]) DeleteFunc(del func(T) bool) int {
	panicIf(del == nil, nilPredicate)
	return h.forest.DeleteFunc(del)
}

// Reorder restores the order in O(n), after any number of elements, or the
// comparator's own state, changed in place. Handles are kept. The next Pop may
// take O(n).
func (h *Fibonacci[T]) Reorder() { h.forest.Reorder() }

// Meld moves in all of other and leaves it empty, in O(1). Handles follow their
// elements. Melding a heap with itself does nothing.
//
// If only one of the two has a comparator, the result is in h's order, and Meld
// takes O(other.Len()). Otherwise the two must have the same order: Meld panics if
// they were made alike but for [WithMaxFirst].
func (h *Fibonacci[T]) Meld(other *Fibonacci[T]) {
	if panicIf(other == nil, nilHeap); h.config.melds(&other.config, zeroFibonacci) {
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
	if !h.forest.HasOrder() {
		panic(zeroFibonacci)
	}
	return &h.forest
}
