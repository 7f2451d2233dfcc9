package suite

import (
	"cmp"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Most of the time of a small queue goes to allocating, and some programs have millions of them.

// fillers each make a queue that escapes, and push n entries onto it.
func fillers[V comparable](value func(int) V) map[string]func(n int) {
	each := func(q any, push func(V, int), n int) {
		heaptest.Constructed = q
		for i := range n {
			push(value(i), i*7919%1009)
		}
	}
	indexed := func(q *heaps.Indexed[V, int], n int) { each(q, func(v V, p int) { q.Push(v, p) }, n) }
	return map[string]func(int){
		"Quick":           func(n int) { q := heaps.NewQuick[V, int](); each(q, q.Push, n) },
		"QueueStable":     func(n int) { q := heaps.NewQueue[V, int](heaps.WithStableTies()); each(q, q.Push, n) },
		"Keyed":           func(n int) { q := heaps.NewKeyed[V, int](); each(q, q.Set, n) },
		"Indexed":         func(n int) { indexed(heaps.NewIndexed[V, int](), n) },
		"IndexedFunc":     func(n int) { indexed(heaps.NewIndexedFunc[V](cmp.Compare[int]), n) },
		"IndexedBothEnds": func(n int) { indexed(heaps.NewIndexed[V, int](heaps.WithBothEnds()), n) },
	}
}

func TestASmallQueueAllocatesLittle(t *testing.T) {
	if bits.UintSize < 64 {
		t.Skip("the bounds are for 64 bits")
	}
	type wide [3]int
	narrowFillers, wideFillers := fillers(itself[int]), fillers(func(i int) wide { return wide{i} })
	for name, most := range map[string]struct{ two, twoWide, sixteen, sixtyFour uint64 }{
		"Quick":           {800, 1200, 800, 3700},
		"QueueStable":     {1300, 1550, 1300, 4000},
		"Keyed":           {1450, 1650, 1700, 6000},
		"Indexed":         {1350, 1550, 1350, 4600},
		"IndexedFunc":     {1550, 1750, 1550, 4700},
		"IndexedBothEnds": {1350, 1500, 3900, 8500},
	} {
		bytes := func(fill func(int), n int) uint64 { return workload.AllocatedBytes(func() { fill(n) }) }
		assert.LessOrEqual(t, bytes(narrowFillers[name], 2), most.two, name)
		assert.LessOrEqual(t, bytes(wideFillers[name], 2), most.twoWide, name)
		assert.LessOrEqual(t, bytes(narrowFillers[name], 16), most.sixteen, name)
		assert.LessOrEqual(t, bytes(narrowFillers[name], 64), most.sixtyFour, name)
	}
}
