package quick

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/engine/quick/vector"
)

var patterns = map[string]func(i int64) int64{
	"random":    func(i int64) int64 { return int64(rand.NewPCG(uint64(i), 1).Uint64()) },
	"sorted":    func(i int64) int64 { return i },
	"reversed":  func(i int64) int64 { return -i }, // each push is the new best
	"stairs":    func(i int64) int64 { return -i / 50 },
	"all equal": func(int64) int64 { return 7 },
	"few":       func(i int64) int64 { return i * 7919 % 5 },
	"extremes":  func(i int64) int64 { return math.MaxInt64 + i*7919%5 - 2 },
	"sawtooth":  func(i int64) int64 { return i % 1000 },
	"zigzag":    func(i int64) int64 { return i * (i%2*2 - 1) },
	// Runs of new bests, then keys that refill the buckets that those made.
	"backfill": func(i int64) int64 { return -i + i/3000%2*(i*7919%(i+1)) },
}

// rhythms say how many pushes and then pops make a round.
var rhythms = [][2]int{{1, 0}, {2, 1}, {100, 10}, {100, 99}, {3000, 2000}}

func forEachCase(t *testing.T, test func(t *testing.T, path vector.Path, key func(int64) int64, pushes, pops int)) {
	for path := range vector.AVX512 + 1 {
		for name, key := range patterns {
			t.Run(path.String()+"/"+name, func(t *testing.T) {
				if path > vector.Best() {
					t.Skipf("this processor or build has no %v", path)
				}
				t.Parallel()
				for _, r := range rhythms {
					test(t, path, key, r[0], r[1])
				}
			})
		}
	}
}

func pop(e *Engine) (key int64, ref uint32) {
	if key, ref = e.peek(); e.hasRefs {
		e.vacate(ref)
	}
	if e.drop() {
		e.refill()
	}
	return key, ref
}

// run makes n pushes in rounds, and then pops the rest.
func run(n, pushes, pops int, push func(i int64), pop func()) {
	held := 0
	for i := 1; i <= n; i++ {
		push(int64(i))
		if held++; i%pushes == 0 {
			for range pops {
				pop()
			}
			held -= pops
		}
	}
	for range held {
		pop()
	}
}

func TestEachPathPopsWhatAStableSortAndTheGoPathDo(t *testing.T) {
	forEachCase(t, func(t *testing.T, path vector.Path, key func(int64) int64, pushes, pops int) {
		engines, values := [2]Engine{New(8), New(8)}, [2]Values[int64]{}
		engines[0].Path, engines[1].Path = path, vector.Go
		var want []int64 // arrivals, the next to leave last
		steps := 0
		run(12_000, pushes, pops, func(i int64) {
			at, _ := slices.BinarySearchFunc(want, key(i), func(held, k int64) int { return cmp.Compare(k, key(held)) })
			want = slices.Insert(want, at, i)
			for j := range engines {
				Push(&engines[j], &values[j], key(i), i)
			}
		}, func() {
			if steps++; steps%1000 == 1 {
				require.NoError(t, Check(&engines[0], values[0]))
			}
			next := want[len(want)-1]
			want = want[:len(want)-1]
			for j := range engines {
				if k, ref := pop(&engines[j]); *At(values[j], ref) != next || k != key(next) {
					require.Failf(t, "wrong pop", "%v, %d:%d: got arrival %d, want %d", engines[j].Path, pushes, pops, *At(values[j], ref), next)
				}
			}
		})
		require.NoError(t, Check(&engines[0], values[0]))
	})
}

func TestPartitionsMoveEachKeyLogNTimes(t *testing.T) {
	forEachCase(t, func(t *testing.T, path vector.Path, key func(int64) int64, pushes, pops int) {
		for _, n := range []int{1 << 13, 1 << 17} {
			e := New(0)
			e.Path = path
			run(n, pushes, pops, func(i int64) { e.insert(key(i), 0) }, func() { pop(&e) })
			if e.table != nil {
				assert.Less(t, float64(e.table.moved)/float64(n), 2*math.Log2(float64(n)), "%d keys, %d:%d", n, pushes, pops)
			}
		}
	})
}

func TestAPackedChainIsNotPackedAgain(t *testing.T) {
	for n := range 3000 {
		p, b := new(pool), new(bucket)
		b.start(p.acquire())
		for range n {
			p.add(b, 0, 0)
		}
		require.False(t, b.sparse(), "%d keys", n)
	}
}

func TestOnlyALargeOrALongLivedQueueHasATable(t *testing.T) {
	for name, key := range patterns {
		for _, n := range []int{farInFront, farInFront + 2, frontLen, frontLen + 1, smallFront} {
			e, values := New(8), Values[int64]{}
			push := func(k int64) { Push(&e, &values, k, k) }
			for i := range int64(n) {
				push(key(i))
			}
			require.Nil(t, e.table, "%s, %d", name, n)
			for range shortLife {
				pop(&e)
				push(math.MaxInt64)
				require.NoError(t, Check(&e, values), "%s, %d", name, n)
			}
			assert.Equal(t, n > farInFront, e.table != nil, "%s, %d", name, n)
		}
	}
}

func TestGrowGivesATableToAFrontOfAnyLength(t *testing.T) {
	for n := range smallFront + 2 {
		e := New(0)
		for i := range int64(n) {
			e.insert(patterns["few"](i), 0)
		}
		e.Grow("Grow", smallFront)
		require.NotNil(t, e.table)
		e.insert(0, 0)
		require.NoError(t, Check(&e, Values[struct{}]{}), n)
	}
}
