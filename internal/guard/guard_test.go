package guard

import (
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/invariant"
)

func check(g *Guard) error {
	var c invariant.Checker
	g.Check(&c)
	return c.Err
}

func TestTheLockRefusesASecondHolderAndOutlivesNone(t *testing.T) {
	for _, g := range []Guard{New(false), New(true)} {
		g.Lock(func() {
			assert.False(t, g.IsFree())
			assert.PanicsWithValue(t, changedBy[Comparator], func() { g.Lock(func() { t.Error("the work has run") }) })
			require.ErrorContains(t, check(&g), "still locked", "a refusal must not release the lock")
			clone := g.ForClone()
			assert.Equal(t, New(g.CallsOut()), clone)
		})
		require.Panics(t, func() { g.Lock(func() { panic("work") }) })
		done := make(chan struct{})
		go func() {
			defer close(done)
			g.Lock(runtime.Goexit)
		}()
		<-done
		require.NoError(t, check(&g))
		assert.Equal(t, !g.CallsOut(), g.IsFree())
	}
}

func TestLockBothBlamesTheFirstHeapsCallee(t *testing.T) {
	g, other := Guard{Suspect: PriorityFunction}, Guard{}
	assert.PanicsWithValue(t, changedBy[PriorityFunction], func() { LockBoth(&g, &other, other.Acquire) })
	other.Lock(func() {
		assert.PanicsWithValue(t, changedBy[Comparator], func() { LockBoth(&g, &other, nil) })
	})
	assert.Equal(t, []Guard{{Suspect: PriorityFunction}, {}}, []Guard{g, other})
}

// take has Priority call a function.
func take(g *Guard, callback func()) {
	Priority(g, func(int) int {
		callback()
		return 0
	}, 0)
}

func TestAPriorityFunctionTakesTheLockOnlyIfItMustAndARunawayEnds(t *testing.T) {
	g := &Guard{Suspect: PriorityFunction}
	take(g, func() { assert.Zero(t, g.flags&locked) })
	assert.PanicsWithValue(t, changedBy[PriorityFunction], func() { take(g, func() { g.Lock(func() {}) }) })
	assert.True(t, g.IsFree())

	depth := 0
	var runAway func()
	runAway = func() {
		depth++
		take(g, runAway)
	}
	assert.PanicsWithValue(t, changedBy[PriorityFunction], runAway)
	assert.Equal(t, 3, depth)

	require.NoError(t, check(g))
	take(g, func() { assert.NotZero(t, g.flags&locked) })
}

func TestCheckSeesAFlagOutOfPlace(t *testing.T) {
	require.ErrorContains(t, check(&Guard{flags: interrupted}), "outlived its call")
	require.ErrorContains(t, check(&Guard{flags: calling}), "stores no priorities")
}
