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

// SharedOps returns the Ops of the engine's type. It calls build only if that type has none yet.
func SharedOps[V, P any](engine Engine[V, P], build func() *Ops[V, P]) (ops *Ops[V, P]) {
	inline.Call(func() { // which spares each type a function for this, and another for build
		if ops, _ = loadOps(engine).(*Ops[V, P]); ops == nil {
			ops = build()
			storeOps(engine, ops)
		}
	})
	return ops
}

// These two are never inlined, so that they are not compiled again for each type.

//go:noinline
func loadOps(engine any) any {
	ops, _ := opsByEngine.Load(reflect.TypeOf(engine))
	return ops
}

// storeOps avoids Store, which would add a few KiB to a program. Package reflect has brought in
// LoadOrStore already.
//
//go:noinline
func storeOps(engine, ops any) { opsByEngine.LoadOrStore(reflect.TypeOf(engine), ops) }
