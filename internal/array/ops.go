package array

import "sync"

// Ops are the operations of an [Engine] in which a call counts. If the comparator
// panics in one, the Array holds what it held before. Pop and Replace never compare
// the top entry.
//
// They are function literals, because a generic method behind an interface is
// reached through one more call, which is a tenth of a push. Their makers are marked
// noinline: when the compiler inlines a maker, it inlines nothing in the literal.
type Ops[V, P any] struct {
	Push func(e Engine[V, P], value V, p P)
	Pop  func(e Engine[V, P]) (V, P, bool)
	// Replace pops, if it can, and then pushes.
	Replace func(e Engine[V, P], value V, p P) (V, P, bool)
}

// Shared has the *Ops of each type of engine, under its nil pointer. Go has no
// generic variable, and a literal in generic code is allocated each time.
var Shared sync.Map
