package depth2

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/rescue"
)

type none = struct{}

var greatest = order.Ordered[int]{Flip: 1}

func ordered(arity int) *enginetest.Ints {
	return enginetest.NewInts(NewOrdered[none](greatest, arity))
}

func withComparator(arity int) *enginetest.Ints {
	return enginetest.NewInts(NewFunc[none](order.Func[int]{Compare: cmp.Compare[int], Flip: 1}, arity))
}

func layoutOf(h *enginetest.Ints) *layout { return h.Core.Layout.(*layout) }

// An owner that rises without its claim leaves a correct heap, but one in which
// every push of a new first entry must lift it again.
func TestARisingOwnerTakesItsClaimAlong(t *testing.T) {
	const k = 64
	h := ordered(0)
	for v := range 30 * k {
		h.Push(v)
	}
	lastGroup := layoutOf(h).tailStart/k - 1
	assert.Equal(t, lastGroup-1, int(layoutOf(h).claims[0]))
}

func TestAPushMovesFewEntriesAtAnySize(t *testing.T) {
	assert.Less(t, ordered(0).SlotsChangedPerPush(1<<20)-ordered(0).SlotsChangedPerPush(1<<12), 3.0)
}

func TestItAgreesWithTheRecursion(t *testing.T) {
	const steps = 40_000
	for _, k := range []int{2, 4, 16, 64} {
		for _, h := range []*enginetest.Ints{ordered(k), withComparator(k)} {
			reference := enginetest.NewInts(layered.NewOrdered[none](greatest, 2, k))
			random := rand.New(rand.NewPCG(uint64(k), 0))
			for step := 0; step < steps || reference.Core.Len() > 0; step++ {
				if key := step/4 + random.IntN(1000); random.IntN(steps) > step {
					h.Push(key)
					reference.Push(key)
					continue
				}
				want, _ := reference.Pop()
				if got, _ := h.Pop(); got != want {
					require.Equal(t, want, got, "k=%d, step %d", k, step)
				}
			}
		}
	}
}

func TestAComparatorsHeapIsFlatWhilePushesDoNotClimbFar(t *testing.T) {
	const n = 200_000
	h, random := withComparator(0), rand.New(rand.NewPCG(1, 2))
	for range n {
		h.Push(random.IntN(n))
	}
	require.Equal(t, flatTail, layoutOf(h).mode)

	h.Push(math.MaxInt)
	for i := range n / 4 { // each is the second first
		h.Push(n + i)
	}
	require.Positive(t, layoutOf(h).tailStart)
	require.NoError(t, Check(h.Core))

	for previous := math.MaxInt; h.Core.Len() > 10; {
		v, _ := h.Pop()
		require.LessOrEqual(t, v, previous)
		previous = v
	}
	require.Equal(t, flatTail, layoutOf(h).mode)
	require.NoError(t, Check(h.Core))
}

func TestRandomKeysFormGroupsFrom512AtTheDefaultArity(t *testing.T) {
	for arity, want := range map[int]int{0: 512, 64: 512, 8: 16, 128: 256} {
		h, random := ordered(arity), rand.New(rand.NewPCG(1, 2))
		for h.Core.Len() < want {
			h.Push(random.Int())
			require.NoError(t, Check(h.Core))
		}
		assert.Zero(t, layoutOf(h).tailStart, "k=%d", arity)
		h.Push(random.Int())
		assert.Equal(t, want, layoutOf(h).tailStart, "k=%d", arity)
	}
}

func TestARebuildFormsGroupsFromTheSameSize(t *testing.T) {
	h := ordered(0)
	for v := range 512 {
		h.Push(v)
	}
	h.Engine.Rebuild()
	assert.Equal(t, 512, layoutOf(h).tailStart)
	h.Pop()
	h.Engine.Rebuild()
	assert.Zero(t, layoutOf(h).tailStart)
	require.NoError(t, Check(h.Core))
}

// A Replace that stays first notes the second entry. That note must not outlive the flat start.
func TestFormingGroupsDropsWhatAReplaceHasLearnt(t *testing.T) {
	h, key := withComparator(0), 0
	for ; layoutOf(h).staysFlat(h.Core.Len()); key++ {
		h.Push(key)
	}
	h.Replace(key)
	h.Push(0)
	require.Positive(t, layoutOf(h).tailStart)
	require.NoError(t, Check(h.Core))
}

// A Pop may take back a group, and a Replace may reverse the tail, before the comparison that panics.
// An iteration that went on from there would follow the old arrangement.
func TestWhatPrecedesAPanicCountsAsAChange(t *testing.T) {
	for name, operate := range map[string]func(*enginetest.Ints){
		"Pop":     func(h *enginetest.Ints) { h.Pop() },
		"Replace": func(h *enginetest.Ints) { h.Replace(0) },
	} {
		rearranged := 0
		for attempt := range 40 * 3 {
			n, callsLeft := attempt/3, math.MaxInt
			h := enginetest.NewInts(NewFunc[none](order.Func[int]{Flip: 1, Compare: func(a, b int) int {
				if callsLeft == 0 {
					panic("comparator")
				}
				callsLeft--
				return cmp.Compare(a, b)
			}}, 4))
			for key := range 40 {
				h.Push(key)
			}
			for range n {
				h.Pop()
			}
			items, tailStart, changes := slices.Clone(h.Array.Items), layoutOf(h).tailStart, h.Core.Guard.Changes()
			callsLeft = attempt % 3
			finished := rescue.Try(func() { operate(h) })
			if !finished && (tailStart != layoutOf(h).tailStart || !slices.Equal(items, h.Array.Items)) {
				rearranged++
				assert.NotEqual(t, changes, h.Core.Guard.Changes(), "%s, after %d pops", name, n)
			}
		}
		assert.Positive(t, rearranged, name)
	}
}
