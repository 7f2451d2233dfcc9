package array

import (
	"reflect"
	"sync"

	"github.com/heaps/heaps/internal/inline"
)

// Ops are an engine's Push, Pop and Replace. If the comparator panics in one, the Array holds what
// it held before. Pop and Replace never compare the first entry, which may have changed in place.
//
// They are function literals, because a generic method behind an interface is reached through one
// more call, which is a tenth of a push. The functions that return them are marked noinline: when
// the compiler inlines such a function, it inlines nothing inside the literal.
type Ops[V, P any] struct {
	Push func(e Engine[V, P], value V, p P)
	Pop  func(e Engine[V, P]) (V, P, bool)
	// Replace pops, if it can, and then pushes.
	Replace func(e Engine[V, P], value V, p P) (V, P, bool)
}

// opsByEngine holds the *Ops of each type of engine. Go has no generic variable to keep them in,
// and to make them for every heap would allocate each function literal again.
var opsByEngine sync.Map

// SharedOps returns the Ops of the engine's type. It calls build only for the first engine of that
// type.
func SharedOps[V, P any](engine Engine[V, P], build func() *Ops[V, P]) (ops *Ops[V, P]) {
	inline.Call(func() { // which spares each type one more function
		stored, ok := opsByEngine.Load(reflect.TypeOf(engine))
		if !ok {
			stored, _ = opsByEngine.LoadOrStore(reflect.TypeOf(engine), build())
		}
		ops = stored.(*Ops[V, P])
	})
	return ops
}
