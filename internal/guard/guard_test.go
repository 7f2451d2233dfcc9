package guard

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/order"
)

// operations each make one guarded call.
var operations = map[string]func(g *Guard, callback func()){
	"comparator": func(g *Guard, callback func()) {
		version := Begin(g)
		o := Admit(g, order.Func[int]{Compare: func(int, int) int { callback(); return 0 }})
		o.Before(0, 0)
		Commit(g, version)
	},
	"one comparison": func(g *Guard, callback func()) {
		Before(g, order.Func[int]{Compare: func(int, int) int { callback(); return 0 }}, 0, 0)
	},
	"priority function": func(g *Guard, callback func()) {
		Priority(g, func(int) int { callback(); return 0 }, 0)
	},
}

func forEachOperation(t *testing.T, test func(t *testing.T, g *Guard, operate func(callback func()))) {
	for name, operation := range operations {
		t.Run(name, func(t *testing.T) {
			g := new(Guard)
			test(t, g, func(callback func()) { operation(g, callback) })
		})
	}
}

func check(g *Guard) error {
	var c invariant.Checker
	g.Check(&c)
	return c.Err
}

func TestPanicsStartAWatchThatRefusesNothingAndEnds(t *testing.T) {
	forEachOperation(t, func(t *testing.T, g *Guard, operate func(func())) {
		for range 2 * maxUnfinished {
			require.PanicsWithValue(t, "callback", func() { operate(func() { panic("callback") }) })
			require.NoError(t, check(g))
		}
		require.NotNil(t, g.watch)
		for range watchedCalls {
			operate(func() {})
			require.NoError(t, check(g))
		}
		assert.Nil(t, g.watch)
		assert.Equal(t, g.version, g.ended)
	})
}

func TestARunawayIsFoundThoughEachOfItsTurnsFinishesSomething(t *testing.T) {
	forEachOperation(t, func(t *testing.T, g *Guard, operate func(func())) {
		var turn func()
		depth := 0
		turn = func() {
			depth++
			require.Less(t, depth, 2*maxUnfinished)
			g.Lock(func() {})
			for range watchedCalls / 2 {
				operate(func() {})
			}
			operate(turn)
		}
		assert.PanicsWithValue(t, changedBy[Comparator], turn)
		require.NoError(t, check(g))
		assert.NotPanics(t, func() { operate(func() {}) }, "the refusal has outlasted its call")
	})
}

func TestARunawayThatRecoversFromEachRefusalStaysWatched(t *testing.T) {
	forEachOperation(t, func(t *testing.T, _ *Guard, operate func(func())) {
		var turn func()
		depth, deepest, turns := 0, 0, 0
		try := func() {
			defer func() { _ = recover() }()
			operate(turn)
		}
		turn = func() {
			depth++
			deepest = max(deepest, depth)
			for ; turns < 10*watchedCalls && depth <= maxUnfinished; turns++ {
				try()
			}
			if depth < 2*maxUnfinished {
				try()
			}
			depth--
		}
		turn()
		assert.LessOrEqual(t, deepest, maxUnfinished+2)
	})
}

func TestALockedHeapRefusesEveryOperation(t *testing.T) {
	forEachOperation(t, func(t *testing.T, g *Guard, operate func(func())) {
		g.Lock(func() {
			version := VersionOf(g)
			for _, refused := range []func(){func() { operate(func() {}) }, g.Announce, func() { g.Lock(func() {}) }} {
				assert.PanicsWithValue(t, changedBy[Comparator], refused)
			}
			assert.Equal(t, version, VersionOf(g))
		})
		require.NoError(t, check(g))
	})
}

func TestCheckSeesEachBrokenInvariant(t *testing.T) {
	for _, broken := range []Guard{
		{locked: true}, {ended: 1}, {watch: new(watch)}, {version: maxUnfinished, watch: &watch{inCall: true}},
	} {
		assert.Error(t, check(&broken), "%+v", broken)
	}
}
