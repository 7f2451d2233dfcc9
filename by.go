package heaps

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
)

// by is the [store] of a heap from NewLayeredBy or NewBinaryBy. It keeps each element beside its
// priority in an ordered engine, as Queue does, and hides the priority's type from Layered[T] and
// Binary[T].
type by[T any, P cmp.Ordered] struct {
	pairs    array.Heap[T, P]
	priority func(T) P
}

// wrap returns b as a heap of elements.
func wrap[T any, P cmp.Ordered](b *by[T, P]) elements[T] {
	b.pairs.Core.Guard.Calls = guard.PriorityFunction
	return elements[T]{array.Heap[none, T]{Ops: array.SharedOps(b, byOps[T, P]), Engine: b, Core: b.pairs.Core}, b}
}

// priorityOf calls the user's function, and panics if that has changed the heap.
func priorityOf[T any, P cmp.Ordered](b *by[T, P], v T) (p P) {
	inline.Call(func() {
		g := &b.pairs.Core.Guard
		version := g.Begin(guard.AnyOrder)
		p = b.priority(v)
		g.End(guard.AnyOrder, version)
	})
	return p
}

//go:noinline
func byOps[T any, P cmp.Ordered]() *array.Ops[none, T] {
	ops := new(array.Ops[none, T])
	ops.Push = func(engine array.Engine[none, T], _ none, v T) {
		b := engine.(*by[T, P])
		p := priorityOf(b, v)
		b.pairs.Ops.Push(b.pairs.Engine, v, p)
	}
	ops.Pop = func(engine array.Engine[none, T]) (none, T, bool) {
		b := engine.(*by[T, P])
		b.pairs.Core.Guard.Change(guard.AnyOrder) // an ordered engine does not check the lock
		v, _, ok := b.pairs.Ops.Pop(b.pairs.Engine)
		return none{}, v, ok
	}
	ops.Replace = func(engine array.Engine[none, T], _ none, v T) (none, T, bool) {
		b := engine.(*by[T, P])
		p := priorityOf(b, v)
		v, _, ok := b.pairs.Ops.Replace(b.pairs.Engine, v, p)
		return none{}, v, ok
	}
	return ops
}

// With PushPop, Leads and Clone, b is an [array.Engine], and so can stand where a bare heap's does.

func (b *by[T, P]) PushPop(_ none, v T) (none, T) {
	v, _ = b.pairs.Engine.PushPop(v, priorityOf(b, v))
	return none{}, v
}

func (b *by[T, P]) Leads(v T) bool { return b.pairs.Engine.Leads(priorityOf(b, v)) }

func (b *by[T, P]) Clone() array.Heap[none, T] { return b.clone().Heap }

func (b *by[T, P]) len() int { return len(b.pairs.Array.Items) }

func (b *by[T, P]) peek() (v T, ok bool) {
	a := b.pairs.Array
	if len(a.Items) == 0 {
		return v, false
	}
	return a.Items[a.Core.First].Value, true
}

func (b *by[T, P]) at(position int) T { return b.pairs.Array.Items[position].Value }

func (b *by[T, P]) sorted(yield func(T) bool) {
	array.Sorted(b.pairs.Array, func(v T, _ P) bool { return yield(v) })
}

// reorder takes every priority again, and rebuilds the heap if any has changed. If the function
// panics it gets a second try, as a comparator would. Whatever happens, the heap ends in the order
// of the priorities that it holds.
func (b *by[T, P]) reorder() {
	a, next, changed := b.pairs.Array, 0, false
	takePriorities := func() bool {
		for ; next < len(a.Items); next++ {
			e := &a.Items[next]
			p := b.priority(e.Value)
			changed = changed || cmp.Compare(p, e.Priority) != 0
			e.Priority = p
		}
		return !changed
	}
	a.Core.Guard.Reorder(takePriorities, func() {
		defer a.Core.Rebuild()
		takePriorities() // any that a panic has left
	})
}

func (b *by[T, P]) pushMany(vs []T) {
	batch := array.NewBatch(b.pairs.Array, len(vs))
	defer pushBatch(b.pairs.Array, &batch) // so that the elements before a panic are added
	for _, v := range vs {
		array.Add(&batch, v, priorityOf(b, v))
	}
}

// meld takes every priority before it moves anything, so a panic leaves both heaps as they were.
func (b *by[T, P]) meld(other elements[T]) {
	n, version := length(&other), other.Core.Guard.Version()
	batch := array.NewBatch(b.pairs.Array, n)
	guard.OnPanic(func() {
		for i := range n {
			v := at(&other, i)
			array.Add(&batch, v, priorityOf(b, v))
			b.pairs.Core.Guard.VerifyOther(&other.Core.Guard, version)
		}
	}, func() { array.Discard(&batch) })
	array.Meld(&batch, other.Core)
}

func (b *by[T, P]) clone() elements[T] {
	return wrap(&by[T, P]{array.Clone(b.pairs.Array), b.priority})
}
