package elements

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// By holds the elements of a heap with a priority function. It keeps each beside its priority in an
// ordered engine, as Queue does.
type By[T any, P cmp.Ordered] struct {
	Pairs    array.Heap[T, P]
	priority func(T) P
}

// prioritised is a By with its priority's type hidden, since Layered[T] and Binary[T] cannot name
// that.
type prioritised[T any] interface {
	push(value T) (place *T)
	replace(value T) (T, bool)
	pushPop(value T) T
	at(position int) *T
	sorted(yield func(T) bool)
	pushAll(values []T)
	absorb(other Heap[T])
	reorder()
	clone() Heap[T]
}

// StartBy makes a zero heap keep its elements in b.Pairs.
func StartBy[T any, P cmp.Ordered](h *Heap[T], b *By[T, P], priority func(T) P) {
	b.priority = priority
	b.Pairs.Core.Guard.Suspect = guard.PriorityFunction
	h.Untyped = b.Pairs.Untyped
	h.by = b
}

// push, replace and pushPop call the engine with no lock. [guard.Priority] has found the heap
// unlocked, and none of the user's code runs after it.

// push adds an entry with the priority of value, and returns where the caller must store the value.
// That spares a copy, since push then need not keep the value across a call.
func (b *By[T, P]) push(value T) (place *T) {
	inline.Method(func() {
		g := &b.Pairs.Core.Guard
		p := guard.Priority(g, b.priority, value)
		g.Change()
		position := b.Pairs.Engine.Push(p)
		place = &b.Pairs.Array.Items[position].Value
	})
	return place
}

func (b *By[T, P]) replace(value T) (first T, ok bool) {
	a := b.Pairs.Array
	p := guard.Priority(&a.Core.Guard, b.priority, value)
	a.Core.Guard.Change()
	var position int
	if len(a.Items) == 0 {
		position = b.Pairs.Engine.Push(p)
	} else {
		first, ok = a.Items[a.Core.First].Value, true
		position = b.Pairs.Engine.Replace(p)
	}
	a.Items[position].Value = value
	return first, ok
}

func (b *By[T, P]) pushPop(value T) T {
	a := b.Pairs.Array
	p := guard.Priority(&a.Core.Guard, b.priority, value)
	if len(a.Items) > 0 && b.Pairs.Engine.Precedes(a.Items[a.Core.First].Priority, p) {
		first := a.Items[a.Core.First].Value
		a.Core.Guard.Change()
		position := b.Pairs.Engine.Replace(p)
		a.Items[position].Value = value
		value = first
	}
	return value
}

// at returns the place of the element at a position, or nil if there is none.
func (b *By[T, P]) at(position int) *T {
	if items := b.Pairs.Array.Items; uint(position) < uint(len(items)) {
		return &items[position].Value
	}
	return nil
}

func (b *By[T, P]) sorted(yield func(T) bool) {
	array.Sorted(b.Pairs, order.First, func(value T, _ P) bool { return yield(value) })
}

// pushAll still adds the earlier elements, if the priority function panics on one.
func (b *By[T, P]) pushAll(values []T) {
	b.Pairs.Core.Guard.Lock(func() {
		fresh := array.Spare(b.Pairs.Array, len(values))[:0]
		defer func() { array.PushAll(&b.Pairs, fresh) }()
		for _, value := range values {
			fresh = append(fresh, sift.Entry[T, P]{Value: value, Priority: b.priority(value)})
		}
	})
}

// absorb adds a copy of each element of other. It takes every priority first, so after a panic it
// has added none. The caller holds the locks of both heaps.
func (b *By[T, P]) absorb(other Heap[T]) {
	fresh := array.Spare(b.Pairs.Array, Len(&other))
	rescue.OnPanic(func() {
		for i := range fresh {
			value := At(&other, i)
			fresh[i] = sift.Entry[T, P]{Value: value, Priority: b.priority(value)}
		}
	}, func() { pieces.Clear(fresh) })
	array.Absorb(&b.Pairs, fresh)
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
		defer b.Pairs.Engine.Rebuild()
		takePriorities() // any that a panic has left
	})
}

func (b *By[T, P]) clone() (c Heap[T]) {
	StartBy(&c, &By[T, P]{Pairs: b.Pairs.Engine.Clone()}, b.priority)
	return c
}
