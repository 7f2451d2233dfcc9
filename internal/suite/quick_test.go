package suite

import (
	"cmp"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

var quickShapes = orderedShapes[len(shapes):]

// testNumber pushes the extremes of a type many times over, with and without values.
func testNumber[P heaps.Number](t *testing.T, extremes ...P) {
	forEach(t, quickShapes, func(t *testing.T, s shape) {
		for _, v := range []shape{s, s.reversed()} {
			q, bare := heaptest.OnPath(s.path, heaps.NewQuick[int, P](v.options(nil)...)), heaptest.OnPath(s.path, heaps.NewQuick[struct{}, P](v.options(nil)...))
			var pushed []P
			for arrival, i := range heaptest.Scrambled(1000) {
				p := extremes[i%len(extremes)]
				pushed = append(pushed, p)
				q.Push(arrival, p)
				bare.Push(struct{}{}, p)
			}
			want := heaptest.Ascending(len(pushed))
			slices.SortStableFunc(want, func(a, b int) int { return compareIn(v, pushed[a], pushed[b]) })
			for _, arrival := range want {
				got, p, _ := q.Pop()
				if _, alone, _ := bare.Pop(); got != arrival || cmp.Compare(p, pushed[arrival]) != 0 || cmp.Compare(p, alone) != 0 {
					require.Failf(t, "wrong pop", "%T: got %d, %v and %v, want %d, %v", p, got, p, alone, arrival, pushed[arrival])
				}
			}
		}
	})
}

func TestQuickOrdersEveryKindOfNumber(t *testing.T) {
	type score float32
	nan, inf, minusZero := math.NaN(), math.Inf(1), math.Copysign(0, -1)
	testNumber(t, math.MinInt, math.MinInt+1, -1, 0, 1, math.MaxInt-1, math.MaxInt)
	testNumber[int8](t, math.MinInt8, -1, 0, math.MaxInt8)
	testNumber[int16](t, math.MinInt16, -1, 0, math.MaxInt16)
	testNumber[int32](t, math.MinInt32, -1, 0, math.MaxInt32)
	testNumber[int64](t, math.MinInt64, math.MinInt64+1, 0, math.MaxInt64-1, math.MaxInt64)
	testNumber[time.Duration](t, math.MinInt64, -time.Second, math.MaxInt64)
	testNumber[uint](t, 0, 1, math.MaxInt, math.MaxInt+1, math.MaxUint)
	testNumber[uint8](t, 0, 127, 128, math.MaxUint8)
	testNumber[uint16](t, 0, 1<<15, math.MaxUint16)
	testNumber[uint32](t, 0, 1<<31, math.MaxUint32)
	testNumber[uint64](t, 0, math.MaxInt64, 1<<63, math.MaxUint64-1, math.MaxUint64)
	testNumber(t, 0, 1, ^uintptr(0))
	testNumber(t, nan, -nan, -inf, -math.MaxFloat64, -1, -math.SmallestNonzeroFloat64, minusZero, 0, math.SmallestNonzeroFloat64, math.MaxFloat64, inf)
	testNumber(t, score(nan), score(-inf), -math.MaxFloat32, score(minusZero), 0, math.SmallestNonzeroFloat32, 0.1, score(inf))
}

// All that it ever allocates bounds its peak.
func TestQuicksMemoryIsCloseToItsContents(t *testing.T) {
	const n, entry = 1 << 20, 8 + 4 + heaptest.IntBytes
	for _, w := range workload.Ints {
		work, h := w.New(n), ofQuick(heaps.NewQuick[int, int](shape{maxFirst: w.New(1).MaxFirst}.options(nil)...))
		run := func() {
			for ops := 0; ops < 2*n; ops += work.Run(h) {
				if work.Fill == nil {
					h.Clear()
				}
			}
		}
		bytes := workload.AllocatedBytes(func() {
			if work.Fill != nil {
				work.Fill(h)
			}
			run()
		})
		t.Logf("%s: %.3f", w.Name, float64(bytes)/(n*entry))
		assert.Less(t, float64(bytes)/(n*entry), 1.25, w.Name)
	}
	assert.Less(t, workload.AllocatedBytes(func() {
		q := heaps.NewQuick[string, int]()
		for i := range 10 {
			q.Push("", i)
		}
		heaptest.Constructed = q
	}), uint64(1<<10))
}
