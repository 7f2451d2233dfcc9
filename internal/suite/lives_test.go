package suite

import (
	"flag"
	"hash/crc32"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// A mortal is a model whose heap leaves a trace of its comparisons.
type mortal struct {
	*heaptest.Model[int]
	trace uint64
}

func newMortal(t *testing.T, v variant[int]) *mortal {
	m := &mortal{Model: v.model(t, intKey, nil)}
	if v.order == heaptest.Inline || v.order == heaptest.By {
		return m
	}
	compare := heaptest.Comparator[int](v.order)
	m.New = func() heaptest.Heap[int] {
		return newFunc(v.shape, func(a, b int) int {
			m.trace = (m.trace*31+uint64(a))*31 + uint64(b)
			return compare(a, b)
		})
	}
	return m
}

// live returns the heap's elements at the peak of a life, and the trace of that life.
func (m *mortal) live(seed int) (peak []int, trace uint64) {
	m.Choose, m.trace = heaptest.Seeded(seed).IntN, 0
	peak = m.Life()
	return peak, m.trace
}

var firstSeed = flag.Int("lives", 0, "the `seed` of TestManyLives")

// Each life that starts empty is lived by a new heap too. The two must make the same comparisons,
// and arrange their elements alike.
func TestManyLives(t *testing.T) {
	lives := 40
	if testing.Short() {
		lives = 12
	}
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		seeds := heaptest.Seeded(*firstSeed + int(crc32.ChecksumIEEE([]byte(v.String()))>>2))
		veteran, rebirths := newMortal(t, v), 0
		for life := range lives {
			seed, wasEmpty := seeds.IntN(1<<30), veteran.Len() == 0
			peak, trace := veteran.live(seed)
			if life == 0 || !wasEmpty {
				continue
			}
			rebirths++
			wantPeak, wantTrace := newMortal(t, v).live(seed)
			require.Equal(t, wantTrace, trace, "life %d made other comparisons than a new heap's", life)
			if v.typ != "Quick" { // whose pivots are random
				heaptest.RequireSame(t, wantPeak, peak)
			}
		}
		require.Positive(t, rebirths)
		veteran.Finish()
	})
}

func FuzzLives(f *testing.F) { fuzzModel(f, func(m *heaptest.Model[float64]) { m.Life() }) }

// Pushes that sift far make a comparator's heap want groups. That wish must not outlive the entries.
func TestAHeapThatWasDrainedAfterCostlyPushesCanBeUsedAgain(t *testing.T) {
	falling := func(from, n int) (keys []int) {
		for i := range n {
			keys = append(keys, from-i)
		}
		return keys
	}
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		for _, keys := range [][]int{append(heaptest.Ascending(1000), falling(-1, 50)...), falling(81, 81)} {
			h := fill(v.new(), keys).heap
			heaptest.RequireDrains(t, h, v.sorted(keys))
			h.Push(1)
			h.Pop()
			h.Push(2)
			heaptest.RequireDrains(t, h, []int{2})
		}
	})
}
