package depth2

import (
	"cmp"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/order"
)

func TestEveryStateOfASmallHeap(t *testing.T) {
	explorer := enginetest.Explorer{Check: Check, Describe: func(to []byte, h *enginetest.Ints) []byte {
		l := layoutOf(h)
		to = append(to, byte(h.Core.First), byte(l.mode), byte(l.tailStart), byte(l.heapEnd), byte(l.pushLimit))
		for _, claim := range l.claims {
			to = append(to, byte(claim))
		}
		return to
	}}
	for name, empty := range map[string]*enginetest.Ints{
		"ordered":    enginetest.NewInts(NewOrdered[none](order.Ordered[int]{}, 2)),
		"comparator": enginetest.NewInts(NewFunc[none](order.Func[int]{Compare: cmp.Compare[int]}, 2)),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			t.Log(explorer.Explore(t, empty, enginetest.ExploredLen()), "states")
		})
	}
}

// A tailWatcher notes which of the moves in tail.go its heap makes.
type tailWatcher struct {
	*enginetest.Ints
	moves map[int]bool
}

// emptyTail stands for the mode of a tail that has no entry.
const emptyTail = flatTail + 1

func (w tailWatcher) mode() mode {
	if l := layoutOf(w.Ints); l.mode == flatTail || l.tailStart < w.Core.Len() {
		return l.mode
	}
	return emptyTail
}

// watch runs one operation. That may make two moves, as when a push ends the flat start and then
// finds the tail empty.
func (w tailWatcher) watch(operation func()) {
	from := w.mode()
	operation()
	switch to := w.mode(); {
	case from == to:
	case from == flatTail:
		w.moves[6] = true
	case to == flatTail:
		w.moves[5] = true
	case to == emptyTail:
		w.moves[3] = true
	case to == sortedTail:
		w.moves[1] = true
	case from == sortedTail:
		w.moves[2] = true
	default:
		w.moves[4] = true
	}
}

func TestEachMoveOfTheTailIsFollowedByAnEmptyingAndAReuse(t *testing.T) {
	const k = layered.MinArity
	thresholds := []int{3, k, lazyGroups * k, sortedGroups * k, groupsPayFrom(k)}
	for _, c := range []struct {
		name  string
		heap  *enginetest.Ints
		moves []int
	}{
		{"ordered", ordered(0), []int{1, 2, 3, 4}},
		{"pinned", withComparator(64), []int{1, 2, 3, 4}},
		{"comparator", withComparator(0), []int{1, 2, 3, 4, 5, 6}},
	} {
		h, random, survived := c.heap, rand.New(rand.NewPCG(1, 2)), map[int]int{}
		for life := range 400 {
			w, key := tailWatcher{h, map[int]bool{}}, 0
			for range 3 {
				for _, key = range enginetest.Burst(thresholds, random.IntN, h.Core.Len(), key) {
					w.watch(func() { h.Push(key) })
				}
				for range random.IntN(h.Core.Len()) {
					w.watch(func() { h.Pop() })
				}
			}
			if life%4 == 0 {
				h.Clear()
			}
			for h.Core.Len() > 0 {
				w.watch(func() { h.Pop() })
			}
			for reuse := range 2 {
				require.NoError(t, Check(h.Core), c.name)
				h.Push(reuse)
				got, _ := h.Pop()
				require.Equal(t, reuse, got, c.name)
			}
			for move := range w.moves {
				survived[move]++
			}
		}
		for _, move := range c.moves {
			assert.Positive(t, survived[move], "%s, move %d", c.name, move)
		}
		assert.Len(t, survived, len(c.moves), c.name)
	}
}
