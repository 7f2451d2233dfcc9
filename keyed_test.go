package heaps_test

import (
	"io"
	"maps"
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

var oneEndAndBoth = [][]heaps.Option{nil, {heaps.WithBothEnds()}}

func TestKeyedMatchesAMap(t *testing.T) {
	for _, opts := range oneEndAndBoth {
		q, want, random := heaps.NewKeyed[int, int](opts...), map[int]int{}, heaptest.Seeded(3)
		for step := range 6000 {
			key, growing := random.IntN(400), step/1000%2 == 0
			switch op := random.IntN(10); {
			case op < 2 || growing && op < 9:
				want[key] = random.IntN(50)
				q.Set(key, want[key])
			case op < 5:
				p, held := want[key]
				got, ok := q.Delete(key)
				require.True(t, got == p && ok == held, "Delete(%d) = %d, %v", key, got, ok)
				delete(want, key)
			case len(want) > 0:
				key, p, _ := q.Pop()
				require.Equal(t, want[key], p)
				delete(want, key)
			}
			require.NoError(t, heaptest.CheckKeyed(q))
			require.True(t, maps.Equal(want, maps.Collect(q.All())))
		}
	}
}

func TestSetOnAHeldKeyIsANewArrival(t *testing.T) {
	q := heaps.NewKeyed[string, int]()
	for _, key := range []string{"a", "b", "c", "a"} {
		q.Set(key, 1)
	}
	var order string
	for key := range q.Drain() {
		order += key
	}
	assert.Equal(t, "bca", order)
}

func TestAKeyThatIsNotEqualToItselfIsRefused(t *testing.T) {
	for _, opts := range oneEndAndBoth {
		q := heaps.NewKeyed[any, int](opts...)
		q.Set(1.5, 1)
		for _, key := range []any{math.NaN(), [1]float64{math.NaN()}, complex(0, math.NaN())} {
			heaptest.RequireMisuse(t, "not equal to itself", func() { q.Set(key, 0) })
			heaptest.RequireMisuse(t, "not equal to itself", func() { q.Promote(key, 0) })
			_, found := q.Get(key)
			_, deleted := q.Delete(key)
			assert.False(t, found || deleted)
		}
		assert.Panics(t, func() { q.Set([]int{1}, 0) }, "a map cannot hold it either")
		require.NoError(t, heaptest.CheckKeyed(q))
		assert.Equal(t, map[any]int{1.5: 1}, maps.Collect(q.All()))
	}
}

func TestKeyedTakesTheKeysThatAMapDoes(t *testing.T) {
	type holder struct {
		err error
		_   int
		two [2]any
	}
	keys := []any{
		nil, holder{}, holder{err: io.EOF}, holder{two: [2]any{1, nil}}, holder{two: [2]any{nil, 1}}, [1]error{},
		0.0, math.Copysign(0, -1), 0, uint8(0), 0i, "", true, (*int)(nil), new(int), make(chan int),
	}
	q, want := heaps.NewKeyed[any, int](), map[any]int{}
	for i, key := range slices.Concat(keys, keys) {
		q.Set(key, i)
		want[key] = i
	}
	require.NoError(t, heaptest.CheckKeyed(q))
	assert.Equal(t, want, maps.Collect(q.All()))

	channels, done := heaps.NewKeyed[chan int, int](), make(chan int)
	for i, key := range []chan int{done, nil, done} {
		channels.Set(key, i)
	}
	assert.Equal(t, map[chan int]int{nil: 1, done: 2}, maps.Collect(channels.All()))

	errs := heaps.NewKeyed[error, int]()
	errs.Set(nil, 1)
	assert.Equal(t, map[error]int{nil: 1}, maps.Collect(errs.All()))
}

func TestAKeyThatCannotBeHashedPanicsAsInAMap(t *testing.T) {
	type holder struct{ two [2]any }
	q := heaps.NewKeyed[any, int]()
	for held := range 2 {
		for _, key := range []any{[]int{1}, func() {}, map[int]int{}, holder{[2]any{1, []int{}}}} {
			for name, use := range map[string]func(){
				"Set":     func() { q.Set(key, 1) },
				"Promote": func() { q.Promote(key, 1) },
				"Get":     func() { q.Get(key) },
				"Delete":  func() { q.Delete(key) },
			} {
				cause, isRuntimeError := heaptest.Recovered(use).(runtime.Error)
				require.True(t, isRuntimeError, "%s of a %T", name, key)
				require.ErrorContains(t, cause, "hash of unhashable type")
				require.Equal(t, held, q.Len())
			}
		}
		q.Set(held, 0)
	}
}

func TestKeyedRefusesMoreKeysThanItCanNumber(t *testing.T) {
	heaptest.RequireMisuse(t, "too large", func() { heaps.NewKeyed[int8, int8](heaps.WithCapacity(1<<30 + 1)) })
}

func TestKeyedMemoryFollowsItsSize(t *testing.T) {
	const many, few, allowed = 200_000, 100, 64 << 10
	for name, use := range map[string]func(q *heaps.Keyed[int, int]){
		"keys pass through": func(q *heaps.Keyed[int, int]) {
			for key := range many {
				q.Set(key, key)
				q.Delete(key - few)
			}
		},
		"a peak is popped": func(q *heaps.Keyed[int, int]) {
			for key := range many {
				q.Set(key, key)
			}
			for q.Len() > few {
				q.Pop()
			}
		},
		"a peak is filtered": func(q *heaps.Keyed[int, int]) {
			for key := range many {
				q.Set(key, key)
			}
			q.DeleteFunc(func(key, _ int) bool { return key >= few })
		},
		"a peak is cleared": func(q *heaps.Keyed[int, int]) {
			for key := range many {
				q.Set(key, key)
			}
			q.Clear()
		},
	} {
		before, q := workload.LiveBytes(), heaps.NewKeyed[int, int]()
		use(q)
		assert.Less(t, workload.LiveBytes()-before, int64(allowed), name)
		require.NoError(t, heaptest.CheckKeyed(q))
	}
}

func TestAPresizedKeyedHasRoomAndNoMore(t *testing.T) {
	const n, entry = 1 << 16, 24 + 26 + 2*8 // the entry, the tournament, two cells
	keys := make([]byte, n)                 // by pointer, which the purego tag hashes with no allocation
	before, q := workload.LiveBytes(), heaps.NewKeyed[*byte, int64](heaps.WithCapacity(n))
	assert.Less(t, workload.LiveBytes()-before, int64(n*entry*33/32))
	assert.Zero(t, workload.AllocationsOnce(func() {
		for i := range keys {
			q.Set(&keys[i], int64(-i))
		}
	}))
}

func TestEveryPopEndsSortedThoughItPacksTheKeys(t *testing.T) {
	q := heaps.NewKeyed[int, int]()
	for key := range 600 {
		q.Set(key, key)
	}
	for q.Len() > 0 {
		before := q.Len()
		for range q.Sorted() {
			q.Pop()
		}
		require.Equal(t, before-1, q.Len())
	}
}

func TestAKeyedThatShrinksKeepsTheRoomAskedFor(t *testing.T) {
	const room = 1000
	q, keys := heaps.NewKeyed[*byte, int](heaps.WithCapacity(room)), make([]byte, 8*room)
	fill := func(n int) {
		for i := range n {
			q.Set(&keys[i], i)
		}
	}
	for _, empty := range []func(){q.Clear, func() { heaptest.Values(q.Drain()) }} {
		fill(len(keys))
		empty()
		assert.Zero(t, workload.AllocationsOnce(func() { fill(room) }))
	}
}

func TestKeyedKeepsTheOlderOfTwoEqualKeys(t *testing.T) {
	q := heaps.NewKeyed[float64, int]()
	q.Set(math.Copysign(0, -1), 1)
	q.Set(0, 2)
	key, priority, _ := q.Pop()
	assert.True(t, math.Signbit(key))
	assert.Equal(t, 2, priority)
}
