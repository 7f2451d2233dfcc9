package heaps_test

import (
	"cmp"
	"iter"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/workload"
)

// pairQueue is what Queue and Keyed have in common, with push for Push or Set.
type pairQueue struct {
	push  func(v int, p float64)
	pop   func() (int, float64, bool)
	drain func() iter.Seq2[int, float64]
	clone func() pairQueue
}

func ofQueue(q *heaps.Queue[int, float64]) pairQueue {
	return pairQueue{q.Push, q.Pop, q.Drain, func() pairQueue { return ofQueue(q.Clone()) }}
}

func ofKeyed(q *heaps.Keyed[int, float64]) pairQueue {
	return pairQueue{q.Set, q.Pop, q.Drain, func() pairQueue { return ofKeyed(q.Clone()) }}
}

func pairQueues(opts ...heaps.Option) map[string]pairQueue {
	return map[string]pairQueue{
		"Queue":                ofQueue(heaps.NewQueue[int, float64](opts...)),
		"QueueFunc":            ofQueue(heaps.NewQueueFunc[int](cmp.Compare[float64], opts...)),
		"QueueFunc, less or 0": ofQueue(heaps.NewQueueFunc[int](comparator[float64](lessOr0), opts...)),
		"QueueFunc, less or 1": ofQueue(heaps.NewQueueFunc[int](comparator[float64](lessOr1), opts...)),
		"KeyedFunc, less or 0": ofKeyed(heaps.NewKeyedFunc[int](comparator[float64](lessOr0), opts...)),
		"KeyedFunc, less or 1": ofKeyed(heaps.NewKeyedFunc[int](comparator[float64](lessOr1), opts...)),
		"Keyed":                ofKeyed(heaps.NewKeyed[int, float64](opts...)),
		"KeyedFunc":            ofKeyed(heaps.NewKeyedFunc[int](cmp.Compare[float64], opts...)),
	}
}

func TestValuesStayWithTheirPriorities(t *testing.T) {
	const n = 10_000
	for name, q := range pairQueues() {
		for _, v := range scrambled(n) {
			q.push(v, float64(v/3))
		}
		var values []int
		for v, p := range q.drain() {
			require.Equal(t, v/3, int(p), name)
			values = append(values, v)
		}
		require.Equal(t, ascending(n), slices.Sorted(slices.Values(values)), name)
	}
}

func TestStableTiesLeaveInArrivalOrder(t *testing.T) {
	priorityOf := func(arrival int) float64 { return floatKey(arrival * 7919 % 23) } // with NaN, -0 and 0
	for _, maxFirst := range []bool{false, true} {
		direction := variant[float64]{maxFirst: maxFirst}
		for name, q := range pairQueues(append(direction.directed(), heaps.WithStableTies())...) {
			var want []int
			for arrival := range 3000 {
				if arrival == 1500 {
					q = q.clone() // which must go on counting arrivals
				}
				q.push(arrival, priorityOf(arrival))
				want = append(want, arrival)
				if arrival%500 != 499 {
					continue
				}
				slices.SortStableFunc(want, func(a, b int) int { return direction.compare(priorityOf(a), priorityOf(b)) })
				for range 200 {
					got, _, _ := q.pop()
					require.Equal(t, want[0], got, "%s, max=%v", name, maxFirst)
					want = want[1:]
				}
			}
		}
	}
}

func TestOnlyStableQueuesPayForStamps(t *testing.T) {
	const n = 1 << 18
	for extra, opts := range map[int][]heaps.Option{0: nil, 8: {heaps.WithStableTies()}} {
		before := workload.LiveBytes()
		q := heaps.NewQueue[int64, int64](append(opts, heaps.WithCapacity(n))...)
		assert.InEpsilon(t, n*(16+extra), workload.LiveBytes()-before, 0.02)
		assert.Zero(t, q.Len())
	}
}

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
