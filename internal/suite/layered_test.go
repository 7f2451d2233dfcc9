package suite

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestPresortedPushesTakeFewComparisonsInEitherDirection(t *testing.T) {
	const n = 50_000
	for _, s := range []shape{{typ: "Layered"}, {typ: "Layered", arity: 64}, {typ: "Queue"}} {
		for _, v := range []variant[int]{{shape: s}, {shape: s.reversed()}} {
			for _, name := range []string{"ascending", "descending"} {
				m := newMeter(v.shape)
				heaptest.PushEach(m, heaptest.Patterns[name](n)...)
				assert.Less(t, m.Pushes.Mean(), 2.2, "%v, %s", v, name)
				heaptest.RequireDrains(t, m.Heap, v.sorted(heaptest.Ascending(n)))
			}
		}
	}
}
