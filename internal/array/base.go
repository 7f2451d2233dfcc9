package array

import (
	"reflect"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../cmd/gen what every array engine embeds

// BaseFunc is what every engine that lives in an array embeds: the array, its order, and the
// methods that need nothing else.
type BaseFunc[V, P any] struct {
	Order order.Func[P]
	Array[V, P]
}

// StartFunc connects b to the engine that embeds it, and to that engine's layout. It makes every
// array heap, and every clone: if the engine is a copy of another, it gets storage of its own.
func StartFunc[V, P any](b *BaseFunc[V, P], engine Engine[V, P], layout Layout) (h Heap[V, P]) {
	inline.Second(func() { // which spares each type a function
		b.Engine = engine
		b.Core.start((*positionsFunc[V, P])(b), layout, reflect.TypeFor[sift.Entry[V, P]](), order.CallsOutFunc)
		h = Heap[V, P]{Engine: engine, Core: &b.Core, Array: &b.Array}
	})
	return h
}

// PushPop pushes and then pops. On a tie the new entry comes back.
func (b *BaseFunc[V, P]) PushPop(value V, p P) (V, P) {
	inline.Method(func() {
		version := guard.Begin(&b.Core.Guard)
		o := guard.Admit(&b.Core.Guard, b.Order)
		leads := len(b.Items) > 0 && o.Before(b.Items[b.Core.First].Priority, p)
		guard.End(&b.Core.Guard, version)
		if leads {
			value, p, _ = b.Engine.Replace(value, p)
		}
	})
	return value, p
}

// positionsFunc is the [Positions] of every engine. It is a type of its own so that the engines do
// not inherit its methods, each of which would then be linked again for each engine.
type positionsFunc[V, P any] BaseFunc[V, P]

func (b *positionsFunc[V, P]) Size() (length, capacity int) { return len(b.Items), cap(b.Items) }

func (b *positionsFunc[V, P]) Before(i, j int) bool {
	return b.Order.Before(b.Items[i].Priority, b.Items[j].Priority)
}

func (b *positionsFunc[V, P]) Swap(i, j int) { b.Items[i], b.Items[j] = b.Items[j], b.Items[i] }

func (b *positionsFunc[V, P]) Rebuild() { b.Engine.Rebuild() }

func (b *positionsFunc[V, P]) resize(length, wipeTo int) {
	pieces.Clear(b.Items[length:wipeTo])
	b.Items = b.Items[:length]
}

func (b *positionsFunc[V, P]) reallocate(capacity int) { b.Items = pieces.Resized(b.Items, capacity) }
