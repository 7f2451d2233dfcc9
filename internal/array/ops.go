package array

import "sync"

// Ops are an engine's Push, Pop and Replace. If the comparator panics in one, the Array holds what
// it held before. Pop and Replace never compare the first entry, which may have changed in place.
//
// They are function literals, because a generic method behind an interface is reached through one
// more call, which is a tenth of a push. The functions that return them are marked noinline: when
// the compiler inlines such a function, it inlines nothing inside the literal.
type Ops[V, P any] struct {
	Push func(r Receiver[V, P], value V, p P)
	Pop  func(r Receiver[V, P]) (V, P, bool)
	// Replace pops, if it can, and then pushes.
	Replace func(r Receiver[V, P], value V, p P) (V, P, bool)
}

// opsByEngine holds the *Ops of each type of engine, with a nil pointer of that type as the key.
var opsByEngine sync.Map

// SharedOps returns the Ops of the engine's type, and calls build only for the first engine of
// that type. Go has no generic variable to keep them in, and to build them for every heap would
// allocate each function literal again.
func SharedOps[E, V, P any](_ *E, build func() *Ops[V, P]) *Ops[V, P] {
	ops, ok := opsByEngine.Load((*E)(nil))
	if !ok {
		ops, _ = opsByEngine.LoadOrStore((*E)(nil), build())
	}
	return ops.(*Ops[V, P])
}
