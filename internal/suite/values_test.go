package suite

import (
	"cmp"
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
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
	for _, o := range heaptest.ComparatorOrders {
		all["Queue,"+string(o)] = valuedQueue(heaps.NewQueueFunc[int](heaptest.Comparator[float64](o), opts...))
		all["Keyed,"+string(o)] = valuedKeyed(heaps.NewKeyedFunc[int](heaptest.Comparator[float64](o), opts...))
		all["Indexed,"+string(o)] = valuedIndexed(heaps.NewIndexedFunc[int](heaptest.Comparator[float64](o), opts...))
	}
	return all
}

func TestValuesStayWithTheirPriorities(t *testing.T) {
	const n = 10_000
	for name, q := range valuedQueues() {
		for _, v := range heaptest.Scrambled(n) {
			q.push(v, float64(v/3))
		}
		var seen []int
		for v, p := range q.Drain() {
			require.Equal(t, v/3, int(p), name)
			seen = append(seen, v)
		}
		require.Equal(t, heaptest.Ascending(n), slices.Sorted(slices.Values(seen)), name)
	}
}

func TestStableTiesLeaveInArrivalOrder(t *testing.T) {
	priorityOf := func(arrival int) float64 { return heaptest.FloatKey(arrival * 7919 % 23) } // with NaN, -0 and 0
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
				require.Equal(t, want, heaptest.Values(q.Sorted()), "%s, max=%v, straight after pushes", name, maxFirst)
				doomed := func(v int) bool { return v%11 == arrival%11 }
				q.DeleteFunc(func(v int, _ float64) bool { return doomed(v) })
				want = slices.DeleteFunc(want, doomed)
				require.Equal(t, want, heaptest.Values(q.Sorted()), "%s, max=%v", name, maxFirst)
				for range 200 {
					got, _, _ := q.Pop()
					require.Equal(t, want[0], got, "%s, max=%v", name, maxFirst)
					want = want[1:]
				}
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
		"QueueFunc":      heaps.NewQueueFunc[int](heaptest.Comparator[int](heaptest.ThreeWay)),
	}
}

func TestPushAllKeepsWhatABadSequenceYielded(t *testing.T) {
	for _, held := range append(sizesFrom(1), 0) {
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
			assert.Equal(t, append(make([]int, held), 2, 3), heaptest.Values(q.Drain()), name)

			heaptest.RequireMisuse(t, "sequence of PushAll changed the queue", func() { fill(func() { q.Push(1, 1) }) })
			require.NoError(t, checkPlain(q))
			assert.Equal(t, append(make([]int, held), 1, 2, 3), heaptest.Values(q.Sorted()), name)
			heaptest.RequireMisuse(t, "sequence of PushAll changed the queue", func() { q.PushAll(q.Drain()) })
			assert.Equal(t, append(make([]int, held), 1, 2, 3), heaptest.Values(q.Drain()), name)

			fill(func() { q.Grow(1000) }) // which changes no entry
			require.NoError(t, checkPlain(q))
			assert.Equal(t, append(make([]int, held), 2, 3), heaptest.Values(q.Drain()), name)
		}
	}
}

func TestPushAllMayReadItsOwnQueue(t *testing.T) {
	for name, q := range plainQueues() {
		q.PushAll(slices.All([]int{5, 4}))
		q.PushAll(q.All())
		assert.Equal(t, []int{1, 1, 0, 0}, heaptest.Values(q.Drain()), name)
	}
}

func TestResizingAQuickInALoopKeepsValuesWithTheirPriorities(t *testing.T) {
	type queue = *heaps.Quick[int, int]
	atEachSize(t, 1, func(n int) {
		for _, resize := range []func(queue){queue.Shrink, func(q queue) { q.Grow(1) }} {
			for _, walk := range []func(queue) iter.Seq2[int, int]{queue.All, queue.Sorted} {
				q, seen := heaps.NewQuick[int, int](), []int(nil)
				for _, key := range heaptest.Scrambled(n) {
					q.Push(-key, key)
				}
				for v, p := range walk(q) {
					require.Equal(t, -p, v)
					resize(q)
					seen = append(seen, p)
				}
				heaptest.RequireSame(t, heaptest.Ascending(n), slices.Sorted(slices.Values(seen)))
			}
		}
	})
}

// An engine gives back a position, and its caller stores the value. A panic between the two would
// leave an entry with another's value.
func TestValuesStayWithTheirPrioritiesWhenTheComparatorPanics(t *testing.T) {
	callsLeft := -1
	compare := func(a, b int) int {
		callsLeft--
		if callsLeft == 0 {
			panic("comparator")
		}
		return cmp.Compare(a, b)
	}
	atEachSize(t, 1, func(n int) {
		for _, pattern := range heaptest.Patterns {
			q, ends := heaps.NewQueueFunc[int](compare), heaps.NewMinMaxFunc[int](compare)
			steps := []func(p int){
				func(p int) { q.Push(-p, p) }, func(p int) { q.Replace(-p, p) }, func(p int) { q.PushPop(-p, p) }, func(int) { q.Pop() },
				func(p int) { ends.Push(-p, p) }, func(p int) { ends.PushPopMin(-p, p) }, func(int) { ends.PopMin() },
				func(p int) { ends.Push(-p, p) }, func(p int) { ends.PushPopMax(-p, p) }, func(int) { ends.PopMax() },
			}
			for _, p := range pattern(n) {
				q.Push(-p, p)
				ends.Push(-p, p)
			}
			for call := 1; call < 30; call++ {
				for _, step := range steps {
					callsLeft = call
					heaptest.Recovered(func() { step(call * 7919 % n) })
				}
			}
			callsLeft = -1
			for _, drain := range []iter.Seq2[int, int]{q.Drain(), ends.DrainMax()} {
				for v, p := range drain {
					require.Equal(t, -p, v)
				}
			}
		}
	})
}
