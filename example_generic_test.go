package heaps_test

import (
	"cmp"
	"fmt"

	"github.com/heaps/heaps"
)

// A backlog is a generic queue whose zero value is ready.
type backlog[V any, P cmp.Ordered] struct{ entries []backlogEntry[V, P] }

type backlogEntry[V any, P cmp.Ordered] struct {
	value    V
	priority P
}

func (b *backlog[V, P]) add(value V, priority P) {
	heaps.SlicePush(&b.entries, backlogEntry[V, P]{value, priority}, func(x, y backlogEntry[V, P]) bool { return x.priority < y.priority })
}

func (b *backlog[V, P]) next() (V, bool) {
	first, ok := heaps.SlicePop(&b.entries, func(x, y backlogEntry[V, P]) bool { return x.priority < y.priority })
	return first.value, ok
}

// In generic code, write less as a literal at the call, and it is inlined.
func ExampleSlicePush_generic() {
	var b backlog[string, float64]
	b.add("polish", 2.5)
	b.add("repair", 0.5)
	fmt.Println(b.next())
	// Output: repair true
}
