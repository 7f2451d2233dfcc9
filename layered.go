package heaps

import (
	"cmp"
	"iter"
	"reflect"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/engine/layered/depth2"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// Layered is the layered heap of P. Huggins (arXiv 1510.03367). For an ordered type it
// is the fastest [Heap] when pushes climb far, and mostly when it is large. A small one is about
// as fast as [Binary].
//
// At depth M = 1 it is an array binary heap. At depth M ≥ 2 it is a k-ary heap in
// an array, in which each group of k siblings is itself a heap of depth M-1.
// With k = 4:
//
//	                [ 1   3   2   7 ]                 the root group
//	      ┌───────────┘   │   │   └───────────┐
//	      │          ┌────┘   └────┐          │
//	[ 4 6 5 9 ] [ 3 8 5 8 ] [ 6 7 9 8 ] [ 8 9 ]       each follows its owner
//
// The paper chooses k = 2^((log n)^((M-1)/M)). A push then climbs only
// (log n)^(1/M) groups, and a pop sifts one group at each level.
//
// With a comparator, depth 2 stays one binary heap until its pushes climb far
// enough to repay the groups. The Push that then lays them out takes O(n).
//
// Make one with [NewLayered], [NewLayeredBy] or [NewLayeredFunc].
type Layered[T any] struct {
	_      noCopy
	heap   elements[T]
	config config
}

// NewLayered returns an empty heap in the order of [cmp.Compare].
// It takes O(1), plus any capacity.
func NewLayered[T cmp.Ordered](opts ...Option) *Layered[T] {
	h := new(Layered[T])
	initLayered(h, opts)
	return h
}

// NewLayeredFunc is [NewLayered] in the order of compare, which returns a
// negative number when a is less than b, as for [slices.SortFunc].
func NewLayeredFunc[T any](compare func(a, b T) int, opts ...Option) *Layered[T] {
	h := new(Layered[T])
	initLayeredFunc(h, compare, opts)
	return h
}

// NewLayeredBy returns an empty heap whose elements leave in the order of their priorities, as
// [cmp.Compare] sorts them. It is the fast way to order structs or pointers by one number, string
// or time. It takes O(1), plus any capacity, and panics if priority is nil.
//
// The heap calls priority once for each element that it is offered, and stores the result beside
// the element. So if you change elements in place, call [Layered.Reorder], which takes every
// priority again. If you change only the first element, pass it to [Layered.Replace].
func NewLayeredBy[T any, P cmp.Ordered](priority func(T) P, opts ...Option) *Layered[T] {
	both := new(struct { // in one allocation
		heap Layered[T]
		by   by[T, P]
	})
	c := configure(opts, reflect.TypeFor[sift.Entry[T, P]]()).unstable("Layered").byPriority(priority == nil)
	both.heap.config, both.heap.heap = c, wrap(&both.by, orderedLayered[T, P](c), priority)
	return &both.heap
}

// The other constructors inline, so that a short-lived heap can stay on the stack.

func initLayered[T cmp.Ordered](h *Layered[T], opts []Option) {
	h.config = configure(opts, reflect.TypeFor[T]()).unstable("Layered")
	h.heap.Heap = orderedLayered[none, T](h.config)
}

func orderedLayered[V any, P cmp.Ordered](c config) (h array.Heap[V, P]) {
	switch o, arity := (order.Ordered[P]{Flip: c.flip()}), int(c.arity); c.depth {
	case 1:
		h = binary.NewOrdered[V](o)
	case 2:
		h = depth2.NewOrdered[V](o, arity)
	default:
		h = layered.NewOrdered[V](o, c.depth, arity)
	}
	h.Core.Grow(c.capacity)
	return h
}

func initLayeredFunc[T any](h *Layered[T], compare func(a, b T) int, opts []Option) {
	h.config = configure(opts, reflect.TypeFor[T]()).unstable("Layered").comparing(compare == nil)
	switch o, arity := (order.Func[T]{Compare: compare, Flip: h.config.flip()}), int(h.config.arity); h.config.depth {
	case 1:
		h.heap.Heap = binary.NewFunc[none](o)
	case 2:
		h.heap.Heap = depth2.NewFunc[none](o, arity)
	default:
		h.heap.Heap = layered.NewFunc[none](o, h.config.depth, arity)
	}
	h.heap.Core.Grow(h.config.capacity)
}

// Depth returns M, as given to [WithDepth], in O(1).
func (h *Layered[T]) Depth() int { return h.config.depth }

// Arity returns the outer k in use, in O(1). It is 2 at depth 1. Unless
// [WithArity] pins it, it is the paper's k, rounded to a power of two from 64 to
// 65536. At depth 2 that is always 64. Deeper, it follows the heap's size, and
// the Push or Pop that changes it takes O(n).
func (h *Layered[T]) Arity() int {
	if h.heap.Core == nil {
		return 1
	}
	return h.heap.Core.Layout().Arity()
}

// Len returns the number of elements, in O(1).
func (h *Layered[T]) Len() int { return length(&h.heap) }

// Push adds v. It takes amortised O((log n)^(1/M)) at depth M, and at depth 2 a
// few comparisons on average.
func (h *Layered[T]) Push(v T) {
	if h.heap.Ops == nil {
		panic(zeroLayered)
	}
	// The constructor has chosen the function that this calls, by depth. In internal/engine:
	//
	//	depth 1          binary/ordered.go, or binary/moves.go with a comparator
	//	depth 2          layered/depth2/push.go: the default, which never runs recursion.go
	//	depth 3 and up   layered/push.go, and from there the paper's INSERT in layered/recursion.go
	//
	// A heap from NewLayeredBy goes to by.go first, which takes the priority. A stack trace may name
	// a file such as zpush.go, which is generated from the push.go beside it.
	h.heap.Ops.Push(h.heap.Receiver, none{}, v)
}

// Peek returns the first element, or false if there is none, in O(1).
func (h *Layered[T]) Peek() (T, bool) { return peek(&h.heap) }

// Pop removes and returns the first element, or false if there is none.
// It takes amortised O(log n).
func (h *Layered[T]) Pop() (v T, ok bool) {
	if h.heap.Ops != nil {
		_, v, ok = h.heap.Ops.Pop(h.heap.Receiver)
	}
	return
}

// PushPop pushes v and then pops, at the cost of one Pop. If no element
// precedes v, it returns v in O(1).
func (h *Layered[T]) PushPop(v T) T {
	_, v = made(&h.heap, zeroLayered).Receiver.PushPop(none{}, v)
	return v
}

// Replace pops and then pushes v, at the cost of one Pop. On an empty heap it
// only pushes, and returns false.
func (h *Layered[T]) Replace(v T) (top T, ok bool) {
	if h.heap.Ops == nil {
		panic(zeroLayered)
	}
	_, top, ok = h.heap.Ops.Replace(h.heap.Receiver, none{}, v)
	return
}

// PushAll adds a copy of each of vs. It takes O(len(vs)) if they outnumber the
// heap's elements, and one Push for each otherwise.
func (h *Layered[T]) PushAll(vs ...T) { pushAll(made(&h.heap, zeroLayered), vs) }

// All yields the elements in any order, in O(1) each. Changing the heap ends
// the loop.
func (h *Layered[T]) All() iter.Seq[T] { return storeOf(&h.heap).all }

// Sorted yields the elements in order, and leaves the heap as it is. The first
// m take O(k + m log m) time and O(k + m) memory, where k is the arity.
// Changing the heap ends the loop.
func (h *Layered[T]) Sorted() iter.Seq[T] { return storeOf(&h.heap).sorted }

// Drain pops and yields until the heap is empty, at one Pop each. The loop may
// change the heap, and sees what it pushes. A break leaves the rest in the heap.
// The element at which a loop breaks has been popped already: to look first, use Peek.
func (h *Layered[T]) Drain() iter.Seq[T] { return drain[T](h) }

// DeleteFunc removes the elements for which del returns true, and counts them,
// in O(n). It calls del once for each element, and panics if del changes the heap.
func (h *Layered[T]) DeleteFunc(del func(T) bool) int { return deleteElements(&h.heap, del) }

// Reorder restores the order in O(n), after any number of elements, or the
// comparator's own state, changed in place.
func (h *Layered[T]) Reorder() { storeOf(&h.heap).reorder() }

// Meld moves in all of other and leaves it empty, at the cost of PushAll. The
// result is in h's order, but Meld panics if the two were made alike but for
// [WithMaxFirst]. Melding a heap with itself does nothing.
func (h *Layered[T]) Meld(other *Layered[T]) {
	if panicIf(other == nil, nilHeap); h.config.melds(&other.config, zeroLayered) {
		meld(&h.heap, &other.heap)
	}
}

// Clone returns an independent copy with the same order and shape, in O(n).
// Elements are copied by assignment.
func (h *Layered[T]) Clone() *Layered[T] {
	return &Layered[T]{heap: storeOf(&h.heap).clone(), config: h.config}
}

// Clear removes every element in O(n), and keeps the storage.
func (h *Layered[T]) Clear() { h.heap.Core.Clear() }

// Grow makes room for n more elements, in O(Len+n) if it must allocate. It
// panics if n is negative, or beyond the limit of [WithCapacity].
func (h *Layered[T]) Grow(n int) { made(&h.heap, zeroLayered).Core.Grow(n) }

// Shrink gives back the storage that holds no element, in O(n).
func (h *Layered[T]) Shrink() { h.heap.Core.Shrink() }
