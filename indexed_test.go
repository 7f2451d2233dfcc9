package heaps_test

import (
	"reflect"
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

func TestWithStableTiesAnUpdateIsANewArrival(t *testing.T) {
	q := heaps.NewIndexed[string, int](heaps.WithStableTies())
	first := q.Push("a", 1)
	q.Push("b", 1)
	q.Update(first, 1)
	assert.Equal(t, []string{"b", "a"}, heaptest.Values(q.Drain()))
}

func TestShrinkKeepsTheTicketsOfSurvivorsInTheHighestSlots(t *testing.T) {
	const n, few = 1 << 18, 10
	for _, opts := range bothKindsOfTies {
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
			require.Less(t, heaptest.AllocatedBytes(func() { heaptest.Constructed = q.Clone() }), uint64(4<<10))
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
	for _, opts := range [][]heaps.Option{{heaps.WithStableTies()}, {heaps.WithStableTies(), heaps.WithMaxFirst()}} {
		q, keyed := heaps.NewIndexed[string, int](opts...), heaps.NewKeyed[string, int](opts...)
		first := q.Push("a", 1)
		q.Push("b", 1)
		assert.True(t, keyed.Promote("a", 1) && keyed.Promote("b", 1), "an absent key is added")
		assert.False(t, q.Promote(first, 1) || keyed.Promote("a", 1))
		assert.Equal(t, []string{"a", "b"}, heaptest.Values(q.Drain()))
		assert.Equal(t, []string{"a", "b"}, heaptest.Values(keyed.Drain()))
	}
}
