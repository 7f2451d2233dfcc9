package elements

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// By is the [array.Engine] of a heap with a priority function. It keeps each element beside its
// priority in an ordered engine, as Queue does, and hides the priority's type from Layered[T] and
// Binary[T].
type By[T any, P cmp.Ordered] struct {
	Pairs    array.Heap[T, P]
	priority func(T) P
}

// A prioritiser is the rest of a By: the work on many elements that calls the priority function.
type prioritiser[T any] interface {
	pushAll(values []T)
	meld(other array.Heap[None, T])
	reorder()
}

// StartBy makes b the engine of a heap that keeps its elements in b.Pairs, and returns that heap.
func StartBy[T any, P cmp.Ordered](b *By[T, P], priority func(T) P) array.Heap[None, T] {
	b.priority = priority
	b.Pairs.Core.Guard.Suspect = guard.PriorityFunction
	return array.Heap[None, T]{Engine: b, Core: b.Pairs.Core}
}

// Push adds an element.
func (b *By[T, P]) Push(_ None, value T) {
	inline.Method(func() {
		b.Pairs.Engine.Push(value, guard.Priority(&b.Pairs.Core.Guard, b.priority, value))
	})
}

// Pop removes the first element, if there is one.
func (b *By[T, P]) Pop() (_ None, first T, ok bool) {
	inline.Method(func() {
		// The priority function may be the caller. The engine would not notice that, since its own
		// comparisons run none of the user's code.
		b.Pairs.Core.Guard.Announce()
		first, _, ok = b.Pairs.Engine.Pop()
	})
	return None{}, first, ok
}

// Replace pops, if it can, and then pushes.
func (b *By[T, P]) Replace(_ None, value T) (_ None, first T, ok bool) {
	inline.Method(func() {
		first, _, ok = b.Pairs.Engine.Replace(value, guard.Priority(&b.Pairs.Core.Guard, b.priority, value))
	})
	return None{}, first, ok
}

// PushPop pushes and then pops.
func (b *By[T, P]) PushPop(_ None, value T) (None, T) {
	inline.Method(func() {
		value, _ = b.Pairs.Engine.PushPop(value, guard.Priority(&b.Pairs.Core.Guard, b.priority, value))
	})
	return None{}, value
}

// At returns the element at a position, if there is one.
func (b *By[T, P]) At(position int) (None, T, bool) {
	value, _, ok := b.Pairs.Array.At(position)
	return None{}, value, ok
}

// pushAll still adds the earlier elements, if the priority function panics on one.
func (b *By[T, P]) pushAll(values []T) {
	array.Lend(b.Pairs.Array, len(values), func(batch *[]sift.Entry[T, P]) {
		for _, value := range values {
			p := guard.Priority(&b.Pairs.Core.Guard, b.priority, value)
			*batch = append(*batch, sift.Entry[T, P]{Value: value, Priority: p})
		}
	}, func(fresh []sift.Entry[T, P]) { array.PushAll(&b.Pairs, fresh) })
}

// meld takes every priority before it moves anything, so a panic leaves both heaps as they were.
func (b *By[T, P]) meld(other array.Heap[None, T]) {
	n, changes := Len(&other), other.Core.Guard.Changes()
	array.Lend(b.Pairs.Array, n, func(batch *[]sift.Entry[T, P]) {
		for i := range n {
			value := At(&other, i)
			p := guard.Priority(&b.Pairs.Core.Guard, b.priority, value)
			other.Core.Guard.VerifyUnchanged(changes, guard.PriorityFunction)
			*batch = append(*batch, sift.Entry[T, P]{Value: value, Priority: p})
		}
	}, func(fresh []sift.Entry[T, P]) {
		if len(fresh) == n {
			array.Absorb(&b.Pairs, fresh, &other)
		} else {
			pieces.Clear(fresh)
		}
	})
}

// reorder takes every priority again, and rebuilds the heap if any has changed. If the function
// panics it gets a second try, as a comparator would. Whatever happens, the heap ends in the order
// of the priorities that it holds.
func (b *By[T, P]) reorder() {
	a, next, changed := b.Pairs.Array, 0, false
	takePriorities := func() bool {
		for ; next < len(a.Items); next++ {
			e := &a.Items[next]
			p := b.priority(e.Value)
			changed = changed || cmp.Compare(p, e.Priority) != 0
			e.Priority = p
		}
		return !changed
	}
	rescue.Reorder(&a.Core.Guard, takePriorities, func() {
		defer b.Rebuild()
		takePriorities() // any that a panic has left
	})
}

// Rebuild orders the elements by the priorities that are stored.
func (b *By[T, P]) Rebuild() { b.Pairs.Engine.Rebuild() }

// Clone returns an independent copy.
func (b *By[T, P]) Clone() array.Heap[None, T] {
	return StartBy(&By[T, P]{Pairs: b.Pairs.Engine.Clone()}, b.priority)
}
