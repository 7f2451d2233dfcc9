package heaps_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestTimesAsPriorities(t *testing.T) {
	noon := time.Date(2026, 1, 1, 12, 0, 0, 0, time.UTC)
	q := heaps.NewQueueFunc[string](time.Time.Compare)
	q.Push("later", noon.Add(time.Minute))
	q.Push("sooner", noon.In(time.FixedZone("east", 3600)))
	v, p, ok := q.Peek()
	assert.Equal(t, "sooner", v)
	assert.True(t, ok && p.Equal(noon))
}

func TestStableTiesAskTheComparatorOnce(t *testing.T) {
	calls := 0
	q := heaps.NewQueueFunc[int](func(int, int) int { calls++; return 0 }, heaps.WithStableTies())
	q.Push(1, 0)
	q.Push(2, 0)
	assert.Equal(t, 1, calls)
}

func TestPushPopOnATie(t *testing.T) {
	for want, opts := range map[string][]heaps.Option{"new": nil, "old": {heaps.WithStableTies()}} {
		for _, direction := range [][]heaps.Option{nil, {heaps.WithMaxFirst()}} {
			for _, q := range []*heaps.Queue[string, int]{
				heaps.NewQueue[string, int](append(direction, opts...)...),
				heaps.NewQueueFunc[string](heaptest.Comparator[int](heaptest.LessOr1), append(direction, opts...)...),
			} {
				q.Push("old", 1)
				got, _ := q.PushPop("new", 1)
				assert.Equal(t, want, got)
			}
		}
	}
}

func TestPushAllKeepsStableTies(t *testing.T) {
	q := heaps.NewQueue[int, int](heaps.WithStableTies(), heaps.WithMaxFirst())
	q.PushAll(slices.All(make([]int, 500)))
	q.Replace(500, 0)
	assert.Equal(t, heaptest.Ascending(501)[1:], heaptest.Values(q.Drain()))
}

func TestPushAllIntoAnEmptyQueueUsesItsStorage(t *testing.T) {
	const n = 10_000
	q, seq := heaps.NewQueue[int, int](heaps.WithCapacity(n)), slices.All(heaptest.Scrambled(n))
	assert.Less(t, workload.AllocatedBytes(func() { q.PushAll(seq) }), uint64(n))
	assert.Equal(t, n, q.Len())
}

// A few elements this large already count as beyond the cache.
func TestElementsLargerThanACacheLine(t *testing.T) {
	const n = 400
	q := heaps.NewQueue[[4096]byte, int]()
	for _, key := range heaptest.Scrambled(n) {
		q.Push([4096]byte{4095: byte(key)}, key)
	}
	for want := range n {
		value, got, _ := q.Pop()
		require.Equal(t, []int{want, want % 256}, []int{got, int(value[4095])})
	}
}
