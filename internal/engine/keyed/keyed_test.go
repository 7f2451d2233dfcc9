package keyed

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps/internal/engine/winners"
)

func TestAllAfterABurstLooksAtNoVacantSlot(t *testing.T) {
	const n = 1 << 12
	q := new(Queue[int, int])
	winners.InitOrdered(&q.Queue, 0, false, n)
	q.Init(n)
	for key := range n {
		q.Set(key, key)
	}
	for range n - 1 {
		q.Pop(winners.First)
	}
	q.Entries[0] = q.Entries[n-1] // a walk over every slot would see it twice
	turns := 0
	for range q.All {
		turns++
	}
	assert.Equal(t, 1, turns)
	assert.Equal(t, map[int]int{n - 1: n - 1}, maps.Collect(q.All))
}
