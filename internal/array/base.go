package array

import (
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

// StartFunc gives b an order and the layout of its engine, and returns the heap of that engine.
func StartFunc[V, P any](b *BaseFunc[V, P], o order.Func[P], engine Engine[V, P], layout Layout) Heap[V, P] {
	b.Order = o
	b.Core.start((*positionsFunc[V, P])(b), layout, (*sift.Entry[V, P])(nil), order.CallsOutFunc)
	return HeapOf(engine, &b.Array)
}

// StartCloneFunc is StartFunc for a copy of another engine, which gets storage of its own.
func StartCloneFunc[V, P any](b *BaseFunc[V, P], engine Engine[V, P], layout Layout) Heap[V, P] {
	g := b.Core.Guard.ForClone()
	h := StartFunc(b, b.Order, engine, layout)
	b.Core.Guard = g
	b.Core.detach()
	return h
}

// Precedes reports whether p leaves strictly before q.
func (b *BaseFunc[V, P]) Precedes(p, q P) bool { return b.Order.Before(p, q) }

// positionsFunc is the [Positions] of every engine. Go compiles a copy of a method for each type
// that inherits it, so these are on a type that no engine embeds.
type positionsFunc[V, P any] BaseFunc[V, P]

func (b *positionsFunc[V, P]) Size() (length, capacity int) { return len(b.Items), cap(b.Items) }

func (b *positionsFunc[V, P]) Before(i, j int) bool {
	return b.Order.Before(b.Items[i].Priority, b.Items[j].Priority)
}

func (b *positionsFunc[V, P]) Swap(i, j int) { b.Items[i], b.Items[j] = b.Items[j], b.Items[i] }

func (b *positionsFunc[V, P]) resize(length, wipeTo int) {
	pieces.Clear(b.Items[length:wipeTo])
	b.Items = b.Items[:length]
}

func (b *positionsFunc[V, P]) reallocate(capacity int) { b.Items = pieces.Resized(b.Items, capacity) }
