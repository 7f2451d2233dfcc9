package heaps_test

import (
	"cmp"
	"reflect"
	"runtime"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/sizing"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

func requireDead(t *testing.T, q *heaps.Indexed[string, int], tickets ...heaps.Ticket) {
	t.Helper()
	before := heaptest.Values(q.Sorted())
	for _, ticket := range tickets {
		_, _, found := q.Get(ticket)
		_, _, removed := q.Remove(ticket)
		require.False(t, found || removed || q.Update(ticket, -1) || q.Promote(ticket, -1))
	}
	require.Equal(t, before, heaptest.Values(q.Sorted()))
}

func TestATicketIsSmallAndHoldsNoPointer(t *testing.T) {
	ticket := reflect.TypeFor[heaps.Ticket]()
	assert.True(t, ticket.Comparable())
	assert.False(t, sizing.HasPointers(ticket))
	assert.LessOrEqual(t, int(ticket.Size()), 16)
}

func TestZeroStaleAndForeignTicketsTouchNothing(t *testing.T) {
	q, other := heaps.NewIndexed[string, int](), heaps.NewIndexed[string, int]()
	dead := []heaps.Ticket{{}, other.Push("foreign", 1), other.Push("foreign", 2)}
	requireDead(t, new(heaps.Indexed[string, int]), dead...)
	leave := []func(heaps.Ticket){
		func(heaps.Ticket) { q.Pop() },
		func(ticket heaps.Ticket) { q.Remove(ticket) },
		func(heaps.Ticket) { q.Clear() },
		func(heaps.Ticket) { q.DeleteFunc(func(string, int) bool { return true }) },
	}
	for i := range 100 { // each reuses the one slot
		ticket := q.Push("own", 1)
		requireDead(t, q, dead...)
		leave[i%len(leave)](ticket)
		dead = append(dead, ticket)
		requireDead(t, q, dead...)
	}
}

func TestACloneHonoursOnlyEarlierTickets(t *testing.T) {
	q := heaps.NewIndexed[string, int]()
	gone, earlier := q.Push("gone", 1), q.Push("earlier", 2)
	q.Pop()
	clone := q.Clone()
	later, cloned := q.Push("later", 3), clone.Push("cloned", 3)
	requireDead(t, clone, gone, later)
	requireDead(t, q, gone, cloned)

	require.True(t, clone.Update(earlier, 9))
	assert.Equal(t, []string{"cloned", "earlier"}, heaptest.Values(clone.Drain()))
	v, p, ok := q.Get(earlier)
	assert.Equal(t, []any{"earlier", 2, true}, []any{v, p, ok})
}

func TestAnUpdateIsANewArrival(t *testing.T) {
	q := heaps.NewIndexed[string, int]()
	first := q.Push("a", 1)
	q.Push("b", 1)
	q.Update(first, 1)
	assert.Equal(t, []string{"b", "a"}, heaptest.Values(q.Drain()))
}

func TestShrinkKeepsTheTicketsOfSurvivorsInTheHighestSlots(t *testing.T) {
	const n, few = 1 << 18, 10
	for _, opts := range oneEndAndBoth {
		before, q := workload.LiveBytes(), heaps.NewIndexed[string, int](opts...)
		var live, dead []heaps.Ticket
		for round := range 3 { // the later rounds move what has been moved before
			for i := range n + few {
				if ticket := q.Push(strconv.Itoa(len(live)), (len(live)+1)*(i/n)); i >= n {
					live = append(live, ticket)
				} else if i < 2*few {
					dead = append(dead, ticket)
				}
			}
			for range n + round { // which takes some survivors too
				q.Pop()
			}
			dead = append(dead, live[:len(live)-q.Len()]...)
			q.Shrink()
			require.Less(t, workload.LiveBytes()-before, int64(32<<10))
			require.Less(t, workload.AllocatedBytes(func() { heaptest.Constructed = q.Clone() }), uint64(4<<10))
			for _, c := range []*heaps.Indexed[string, int]{q.Clone(), q.Clone().Clone()} {
				require.NoError(t, heaptest.CheckIndexed(c))
				requireDead(t, c, dead...)
				for i := len(live) - q.Len(); i < len(live); i++ {
					require.Equal(t, live[i], c.First())
					require.True(t, c.Update(live[i], 0) && c.Promote(live[i], -1))
					v, p, _ := c.Remove(live[i])
					require.Equal(t, []any{strconv.Itoa(i), -1}, []any{v, p})
					c.Push("in its slot", n)
					requireDead(t, c, live[i])
				}
			}
		}
		q.Clear()
		requireDead(t, q, live...)
	}
}

func TestARefusedPromoteKeepsItsTurn(t *testing.T) {
	for _, opts := range [][]heaps.Option{nil, {heaps.WithMaxFirst()}} {
		q, keyed := heaps.NewIndexed[string, int](opts...), heaps.NewKeyed[string, int](opts...)
		first := q.Push("a", 1)
		q.Push("b", 1)
		assert.True(t, keyed.Promote("a", 1) && keyed.Promote("b", 1), "an absent key is added")
		assert.False(t, q.Promote(first, 1) || keyed.Promote("a", 1))
		assert.Equal(t, []string{"a", "b"}, heaptest.Values(q.Drain()))
		assert.Equal(t, []string{"a", "b"}, heaptest.Values(keyed.Drain()))
	}
}

func TestAPresizedIndexedTakesAtMost52BytesAnEntry(t *testing.T) {
	for _, n := range []int{1 << 16, 1<<16 + 1, 100_000} {
		before, q := workload.LiveBytes(), heaps.NewIndexed[*int, int](heaps.WithCapacity(n))
		assert.LessOrEqual(t, workload.LiveBytes()-before, int64(52*n))
		assert.Zero(t, workload.AllocationsOnce(func() {
			for i := range n {
				q.Push(nil, -i)
			}
		}))
	}
}

// rising returns a queue that has held n rising priorities, of which so many have left.
func rising(n, popped int) (*heaps.Indexed[int8, int32], []heaps.Ticket) {
	q, tickets := heaps.NewIndexed[int8, int32](), make([]heaps.Ticket, n)
	for i := range tickets {
		tickets[i] = q.Push(0, int32(i))
	}
	for range popped {
		q.Pop()
	}
	return q, tickets[popped:]
}

func TestShrinkNeverAddsMemory(t *testing.T) {
	for _, n := range []int{1 << 12, 1 << 18} {
		for _, popped := range []int{0, 1, n / 8, n / 4, n / 3, n / 2, n - n/8} {
			empty := workload.LiveBytes()
			q, _ := rising(n, popped)
			before := workload.LiveBytes() - empty
			q.Shrink()
			after := workload.LiveBytes() - empty
			if assert.LessOrEqual(t, after, before+workload.Slack, "%d of %d", popped, n); popped >= n/2 {
				assert.Less(t, after, before*3/4, "%d of %d", popped, n)
			}
			require.NoError(t, heaptest.CheckIndexed(q))
		}
	}
}

func TestWhatForwardsTicketsGoesWithTheirEntries(t *testing.T) {
	const n = 1 << 16
	type queue = *heaps.Indexed[int8, int32]
	for name, leave := range map[string]func(queue, []heaps.Ticket){
		"Pop":   func(q queue, _ []heaps.Ticket) { heaptest.Values(q.Drain()) },
		"Clear": func(q queue, _ []heaps.Ticket) { q.Clear() },
		"DeleteFunc": func(q queue, _ []heaps.Ticket) {
			q.DeleteFunc(func(_ int8, p int32) bool { return p >= 0 })
		},
		"Remove": func(q queue, tickets []heaps.Ticket) {
			for i, ticket := range tickets {
				if q.Remove(ticket); i == 0 {
					q.Push(0, -1) // which stays
				}
			}
		},
	} {
		q, tickets := rising(2*n, n)
		q.Shrink()
		before := workload.LiveBytes()
		leave(q, tickets)
		assert.InDelta(t, 12*n, before-workload.LiveBytes(), 8<<10+workload.Slack, name)
		require.NoError(t, heaptest.CheckIndexed(q), name)
		runtime.KeepAlive(tickets)
	}
}

func TestATicketWhoseEntryMovedAndLeftSurvivesASecondShrink(t *testing.T) {
	q, tickets := rising(4000, 3000)
	q.Shrink()
	for _, ticket := range tickets[1:] {
		q.Remove(ticket)
	}
	q.Shrink() // which only trims
	for i, ticket := range append(tickets, heaps.Ticket{}) {
		require.Equal(t, i == 0, q.Update(ticket, 0))
	}
}

func TestChangingTheEntriesOfAnIndexedDoesNotAllocate(t *testing.T) {
	keys := heaptest.Scrambled(1000)
	for _, q := range []*heaps.Indexed[int, int]{heaps.NewIndexed[int, int](), heaps.NewIndexedFunc[int](cmp.Compare[int])} {
		var tickets []heaps.Ticket
		for _, key := range keys {
			tickets = append(tickets, q.Push(key, key))
		}
		assert.Zero(t, workload.AllocsPerRun(3, func() {
			for i, key := range keys {
				q.Update(tickets[key], i)
				q.Remove(tickets[i])
				tickets[i] = q.Push(key, key)
			}
		}))
	}
}
