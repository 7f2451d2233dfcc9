package winners

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

type (
	queue = Queue[int, int, struct{}]
	entry = sift.Entry[int, int]
)

// forEachKind gives test a maker of each kind of queue.
func forEachKind(t *testing.T, test func(t *testing.T, newQueue func() *queue)) {
	for kind := range 8 {
		comparator, flip, bothEnds := kind&1 != 0, kind>>1&1, kind&4 != 0
		t.Run(fmt.Sprintf("comparator=%v,flip=%d,bothEnds=%v", comparator, flip, bothEnds), func(t *testing.T) {
			test(t, func() *queue {
				q := new(queue)
				if comparator {
					InitFunc(q, order.Func[int]{Compare: cmp.Compare[int], Flip: flip}, bothEnds, 0)
				} else {
					InitOrdered(q, flip, bothEnds, 0)
				}
				return q
			})
		})
	}
}

func fill(q *queue, n int) *queue {
	for i := range n {
		q.Add(struct{}{}, i, i)
	}
	return q
}

func sorted(q *queue, end End) (all []entry) {
	for v, p := range Sorted(q, end) {
		all = append(all, entry{Value: v, Priority: p})
	}
	return all
}

// The counter is brought near its end again and again, so each step renumbers many times.
func TestTiesLeaveInTurnAtAnyAge(t *testing.T) {
	forEachKind(t, func(t *testing.T, newQueue func() *queue) {
		q, random, renumbered := newQueue(), rand.New(rand.NewPCG(2, 3)), 0
		var arrivals []entry
		for step := range 3000 {
			if q.stamp > 1000 && q.Len > 0 {
				q.stamp, renumbered = uint32(random.IntN(8)), renumbered+1
			}
			e, slots := entry{Value: 100 * step, Priority: random.IntN(4)}, slices.Collect(q.Slots)
			leave := func(v int) { arrivals = slices.DeleteFunc(arrivals, func(e entry) bool { return e.Value == v }) }
			switch op := random.IntN(8); {
			case q.Len < 3 && op < 4:
				batch := make([]entry, random.IntN(40))
				for i := range batch {
					batch[i] = entry{Value: e.Value + i, Priority: random.IntN(4)}
				}
				PushAll(q, batch)
				arrivals = append(arrivals, batch...)
			case q.Len == 0 || op < 2:
				q.Add(struct{}{}, e.Value, e.Priority)
				arrivals = append(arrivals, e)
			case op < 5:
				slot := slots[random.IntN(len(slots))]
				if e.Value = q.Entries[slot].Value; op == 2 {
					q.Set(slot, e.Priority)
				} else if !q.Promote(slot, e.Priority) {
					break
				}
				leave(e.Value)
				arrivals = append(arrivals, e)
			default:
				v, _, _ := Pop(q, order.Bit(q.BothEnds && op == 5))
				leave(v)
			}
			require.NoError(t, Check(q))
			want := slices.SortedStableFunc(slices.Values(arrivals), func(a, b entry) int { return (a.Priority - b.Priority) * (1 - 2*q.order.Flip) })
			require.True(t, slices.Equal(want, sorted(q, First)), "step %d", step)
			if slices.Reverse(want); q.BothEnds {
				require.True(t, slices.Equal(want, sorted(q, Last)), "step %d", step)
			}
		}
		assert.Greater(t, renumbered, 100)
	})
}

func TestRenumberingAFullQueueTakesNoStorage(t *testing.T) {
	forEachKind(t, func(t *testing.T, newQueue func() *queue) {
		q := fill(newQueue(), 64)
		assert.Zero(t, workload.AllocsPerRun(3, func() {
			q.stamp = 0
			q.Set(5, 5)
		}))
		assert.Equal(t, uint32(firstStamp-65), q.stamp)
	})
}

func TestTheHeightFollowsTheSlotsInUse(t *testing.T) {
	forEachKind(t, func(t *testing.T, newQueue func() *queue) {
		presized, popped, cleared, shrunk := newQueue(), fill(newQueue(), 5000), fill(newQueue(), 5000), fill(newQueue(), 5000)
		Grow(presized, "Grow", 5000)
		for range 5000 {
			Pop(popped, First)
		}
		Clear(cleared)
		Delete(shrunk, Pick(shrunk, func(v, _ int) bool { return v != 4000 }), func(int, struct{}) {})
		Shrink(shrunk)
		for _, q := range []*queue{fill(presized, 16), fill(popped, 16), fill(cleared, 16), fill(shrunk, 15)} {
			assert.Equal(t, 4/int(q.shift), q.height)
			require.NoError(t, Check(q))
		}
	})
}

// A leaf that is planted under a vacant node would show in a walk over every slot.
func TestWalksSkipVacantSubtrees(t *testing.T) {
	forEachKind(t, func(t *testing.T, newQueue func() *queue) {
		q := fill(newQueue(), 1000)
		Delete(q, Pick(q, func(v, _ int) bool { return v < 999 }), func(int, struct{}) {})
		*q.tag(First, 0, 7) = 7<<32 | 7
		Reorder(q)
		assert.Equal(t, []int{999}, slices.Collect(q.Slots))
		assert.Equal(t, []entry{{Value: 999, Priority: 999}}, sorted(q, First))
		assert.Zero(t, *q.tag(First, 1, 7>>q.shift))
	})
}

func TestCheckSeesEachBrokenInvariant(t *testing.T) {
	forEachKind(t, func(t *testing.T, newQueue func() *queue) {
		for want, damage := range map[string]func(q *queue){
			"not the winner below": func(q *queue) { q.clearLevel(1, 1) },
			"holds something":      func(q *queue) { q.Entries[20].Value = 1 },
			"bad tag":              func(q *queue) { q.stamp = firstStamp },
			"Len is not":           func(q *queue) { q.Len++ },
		} {
			q := fill(newQueue(), 20)
			damage(q)
			require.ErrorContains(t, Check(q), want)
		}
	})
}

func TestCheckSeesAnyWrongWinner(t *testing.T) {
	forEachKind(t, func(t *testing.T, newQueue func() *queue) {
		q := newQueue()
		for i := range 16 {
			q.Add(struct{}{}, i, i%3)
		}
		require.NoError(t, Check(q))
		for end := range q.ends() {
			for level := 1; level <= q.height; level++ {
				crown := func(slot int) {
					*q.tag(end, level, 0) = *q.tag(end, 0, slot)
					if tree := q.keyTrees[end]; q.isNumeric {
						*tree.at(q.place(level, 0)) = *tree.at(uint(slot))
					}
				}
				winner := slotOf(*q.tag(end, level, 0))
				for slot := range q.Len {
					if slot != winner {
						crown(slot)
						require.ErrorContains(t, Check(q), "not the winner below it")
					}
				}
				crown(winner)
				require.NoError(t, Check(q))
			}
		}
	})
}
