package guard

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/invariant"
)

func TestOperationsThatPanickedAreNoRunaway(t *testing.T) {
	var g Guard
	for range 5 * maxUnfinished {
		require.PanicsWithValue(t, "comparator", func() { g.Vet(func() { panic("comparator") }) })
		var check invariant.Checker
		g.Check(&check)
		require.NoError(t, check.Err)
	}
}

// The verb that first meets the limit is then one that is on the stack only once.
func TestARunawayIsFoundThoughEachOfItsTurnsFinishesSomething(t *testing.T) {
	var g Guard
	var turn func()
	depth := 0
	turn = func() {
		depth++
		require.Less(t, depth, 2*maxUnfinished)
		g.Lock(func() {})
		g.Vet(func() {})
		g.Vet(turn)
	}
	assert.PanicsWithValue(t, Comparator.Misuse(), turn)
}
