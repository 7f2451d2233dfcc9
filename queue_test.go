package heaps_test

import (
	"iter"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A valued is a queue whose values differ from its priorities.
type valued struct {
	pairQueue[int, float64]
	push  func(v int, p float64)
	clone func() valued
}

func valuedQueue(q *heaps.Queue[int, float64]) valued {
	return valued{q, q.Push, func() valued { return valuedQueue(q.Clone()) }}
}

func valuedKeyed(q *heaps.Keyed[int, float64]) valued {
	return valued{q, q.Set, func() valued { return valuedKeyed(q.Clone()) }}
}

func valuedIndexed(q *heaps.Indexed[int, float64]) valued {
	return valued{q, func(v int, p float64) { q.Push(v, p) }, func() valued { return valuedIndexed(q.Clone()) }}
}

func valuedQuick(q *heaps.Quick[int, float64]) valued {
	return valued{q, q.Push, func() valued { return valuedQuick(q.Clone()) }}
}

func valuedQueues(opts ...heaps.Option) map[string]valued {
	all := map[string]valued{
		"Queue":   valuedQueue(heaps.NewQueue[int, float64](opts...)),
		"Quick":   valuedQuick(heaps.NewQuick[int, float64](opts...)),
		"Keyed":   valuedKeyed(heaps.NewKeyed[int, float64](opts...)),
		"Indexed": valuedIndexed(heaps.NewIndexed[int, float64](opts...)),
	}
	for _, o := range comparatorOrders {
		all["Queue,"+string(o)] = valuedQueue(heaps.NewQueueFunc[int](comparator[float64](o), opts...))
		all["Keyed,"+string(o)] = valuedKeyed(heaps.NewKeyedFunc[int](comparator[float64](o), opts...))
		all["Indexed,"+string(o)] = valuedIndexed(heaps.NewIndexedFunc[int](comparator[float64](o), opts...))
	}
	return all
}

func values[V, P any](pairs iter.Seq2[V, P]) (vs []V) {
	for v := range pairs {
		vs = append(vs, v)
	}
	return vs
}

func TestValuesStayWithTheirPriorities(t *testing.T) {
	const n = 10_000
	for name, q := range valuedQueues() {
		for _, v := range scrambled(n) {
			q.push(v, float64(v/3))
		}
		var seen []int
		for v, p := range q.Drain() {
			require.Equal(t, v/3, int(p), name)
			seen = append(seen, v)
		}
		require.Equal(t, ascending(n), slices.Sorted(slices.Values(seen)), name)
	}
}

func TestStableTiesLeaveInArrivalOrder(t *testing.T) {
	priorityOf := func(arrival int) float64 { return floatKey(arrival * 7919 % 23) } // with NaN, -0 and 0
	for _, maxFirst := range []bool{false, true} {
		direction := variant[float64]{shape: shape{stable: true, maxFirst: maxFirst}}
		for name, q := range valuedQueues(direction.options(nil)...) {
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
				require.Equal(t, want, values(q.Sorted()), "%s, max=%v, straight after pushes", name, maxFirst)
				doomed := func(v int) bool { return v%11 == arrival%11 }
				q.DeleteFunc(func(v int, _ float64) bool { return doomed(v) })
				want = slices.DeleteFunc(want, doomed)
				require.Equal(t, want, values(q.Sorted()), "%s, max=%v", name, maxFirst)
				for range 200 {
					got, _, _ := q.Pop()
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

func TestPushPopOnATie(t *testing.T) {
	for want, opts := range map[string][]heaps.Option{"new": nil, "old": {heaps.WithStableTies()}} {
		for _, direction := range [][]heaps.Option{nil, {heaps.WithMaxFirst()}} {
			for _, q := range []*heaps.Queue[string, int]{
				heaps.NewQueue[string, int](append(direction, opts...)...),
				heaps.NewQueueFunc[string](comparator[int](lessOr1), append(direction, opts...)...),
			} {
				q.Push("old", 1)
				got, _ := q.PushPop("new", 1)
				assert.Equal(t, want, got)
			}
		}
	}
}

func plainQueues() map[string]plainQueue[int, int] {
	return map[string]plainQueue[int, int]{
		"Queue":          heaps.NewQueue[int, int](),
		"Queue,presized": heaps.NewQueue[int, int](heaps.WithCapacity(100)),
		"Queue,stable":   heaps.NewQueue[int, int](heaps.WithStableTies()),
		"Quick":          heaps.NewQuick[int, int](),
		"QueueFunc":      heaps.NewQueueFunc[int](comparator[int](threeWay)),
	}
}

func TestPushAllKeepsWhatABadSequenceYielded(t *testing.T) {
	for held := range 2 {
		for name, q := range plainQueues() {
			fill := func(then func()) {
				q.Clear()
				for range held {
					q.Push(0, 0)
				}
				q.PushAll(func(yield func(int, int) bool) {
					yield(3, 3)
					yield(2, 2)
					then()
				})
			}
			require.PanicsWithValue(t, "sequence", func() { fill(func() { panic("sequence") }) })
			assert.Equal(t, append(make([]int, held), 2, 3), values(q.Drain()), name)

			requireMisuse(t, "sequence of PushAll changed the queue", func() { fill(func() { q.Push(1, 1) }) })
			require.NoError(t, q.Check())
			assert.Equal(t, append(make([]int, held), 1, 2, 3), values(q.Sorted()), name)
			requireMisuse(t, "sequence of PushAll changed the queue", func() { q.PushAll(q.Drain()) })
			assert.Equal(t, append(make([]int, held), 1, 2, 3), values(q.Drain()), name)

			fill(func() { q.Grow(1000) }) // which changes no entry
			require.NoError(t, q.Check())
			assert.Equal(t, append(make([]int, held), 2, 3), values(q.Drain()), name)
		}
	}
}

func TestPushAllMayReadItsOwnQueue(t *testing.T) {
	for name, q := range plainQueues() {
		q.PushAll(slices.All([]int{5, 4}))
		q.PushAll(q.All())
		assert.Equal(t, []int{1, 1, 0, 0}, values(q.Drain()), name)
	}
}

func TestPushAllKeepsStableTies(t *testing.T) {
	q := heaps.NewQueue[int, int](heaps.WithStableTies(), heaps.WithMaxFirst())
	q.PushAll(slices.All(make([]int, 500)))
	q.Replace(500, 0)
	assert.Equal(t, ascending(501)[1:], values(q.Drain()))
}

func TestPushAllIntoAnEmptyQueueUsesItsStorage(t *testing.T) {
	const n = 10_000
	q, seq := heaps.NewQueue[int, int](heaps.WithCapacity(n)), slices.All(scrambled(n))
	assert.Less(t, allocatedBytes(func() { q.PushAll(seq) }), uint64(n))
	assert.Equal(t, n, q.Len())
}
