package suite

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// The conformance suite: every shape, kernel and direction beside a model.

func (v variant[T]) model(t require.TestingT, key func(int) T, choose func(int) int) *heaptest.Model[T] {
	return &heaptest.Model[T]{
		T: t, New: v.new, Compare: v.compare, Key: key, Choose: choose, Rerank: func(_, key T) T { return key }, Thresholds: thresholds,
	}
}

func intKey(i int) int       { return i }
func fewKeys(i int) int      { return i & 3 }
func oneKey(int) int         { return 7 }
func stringKey(i int) string { return fmt.Sprintf("%05d", 50000+i) }

func testModel[T cmp.Ordered](t *testing.T, name string, steps int, key func(int) T) {
	t.Run(name, func(t *testing.T) {
		forEach(t, variants[T](), func(t *testing.T, v variant[T]) {
			m := v.model(t, key, heaptest.Seeded(steps+v.depth%8+v.arity).IntN)
			for range steps {
				m.Step()
			}
			m.Finish()
		})
	})
}

func TestRandomOperationsMatchTheModel(t *testing.T) {
	testModel(t, "int", 400, intKey)
	testModel(t, "few keys", 150, fewKeys)
	testModel(t, "all equal", 100, oneKey)
	testModel(t, "float64", 151, heaptest.FloatKey)
	testModel(t, "string", 152, stringKey)
}

// Here the model ranks ties by arrival, and the queue is told only the keys.
func TestStableTiesMatchTheModel(t *testing.T) {
	stable := slices.DeleteFunc(variants[int](), func(v variant[int]) bool {
		return !v.stable && !v.findsAgain() && v.typ != "Quick" || v.order == heaptest.Inline && v.typ != "Quick" && v.typ != "Queue"
	})
	forEach(t, stable, func(t *testing.T, v variant[int]) {
		for _, tied := range []int{4, 60} {
			arrivals, byKey := 0, heaptest.Comparator[int](v.order)
			m := heaptest.Model[heaptest.Item]{T: t, Choose: heaptest.Seeded(tied).IntN}
			m.Key = func(i int) heaptest.Item { arrivals++; return heaptest.Item{Key: i / tied, ID: arrivals} }
			m.Rerank = func(v, key heaptest.Item) heaptest.Item { return heaptest.Item{Key: key.Key, ID: v.ID} }
			m.Compare = func(a, b heaptest.Item) int {
				if v.typ == "MinMax" { // whose high end is the latest
					return cmp.Or(v.compare(a.Key, b.Key), v.compare(a.ID, b.ID))
				}
				return cmp.Or(v.compare(a.Key, b.Key), a.ID-b.ID)
			}
			m.New = func() heaptest.Heap[heaptest.Item] {
				switch {
				case v.typ == "Quick":
					return itemize(heaptest.OnPath(v.path, heaps.NewQuick[heaptest.Item, int](v.options(nil)...)))
				case v.order == heaptest.Inline:
					return itemize(heaps.NewQueue[heaptest.Item, int](v.options(nil)...))
				}
				return newFunc(v.shape, func(a, b heaptest.Item) int { return byKey(a.Key, b.Key) })
			}
			for range 300 {
				m.Step()
			}
			m.Finish()
		}
	})
}

func FuzzOperations(f *testing.F) { fuzzModel(f, (*heaptest.Model[float64]).Step) }

// fuzzModel lets the fuzzer pick a variant, and make each choice of a step.
func fuzzModel(f *testing.F, step func(*heaptest.Model[float64])) {
	all := variants[float64]()
	for i := range all {
		script := make([]byte, 60)
		random := heaptest.Seeded(i)
		for j := range script {
			script[j] = byte(random.IntN(256))
		}
		f.Add(uint16(i), script)
	}
	f.Fuzz(func(t *testing.T, which uint16, script []byte) {
		script = script[:min(len(script), 400)]
		v := all[int(which)%len(all)]
		v.skipUnlessItRuns(t)
		m := v.model(t, heaptest.FloatKey, func(n int) (choice int) {
			if len(script) > 0 {
				choice, script = int(script[0])%n, script[1:]
			}
			return choice
		})
		for len(script) > 0 {
			step(m)
		}
		m.Finish()
	})
}

// The paper's pseudocode, taken literally, gets both of these wrong.
func TestThePapersCounterexamples(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		for _, pushes := range [][]int{{1, 3, 4, 2}, {1, 2, 4, 5, 6, 3}} {
			h := v.new()
			heaptest.PushEach(h, pushes...)
			heaptest.RequireDrains(t, h, v.sorted(pushes))
		}
	})
}

// Heaps this large take the paths that are tuned for cache misses.
func TestLargeHeaps(t *testing.T) {
	const n = 300_000
	keys := heaptest.Scrambled(n)
	large := slices.DeleteFunc(variants[int](), func(v variant[int]) bool {
		return v.depth == 1 || v.depth > 2 || v.arity != 0 || v.typ == "Keyed" || v.typ == "Fibonacci"
	})
	forEach(t, large, func(t *testing.T, v variant[int]) {
		h := v.new()
		heaptest.PushEach(h, keys...)
		for i := range 20_000 {
			want := i
			if v.maxFirst {
				want = n - 1 - i
			}
			if got, _ := h.Pop(); got != want {
				require.Equal(t, want, got)
			}
		}
		require.NoError(t, h.Check())
	})
}
