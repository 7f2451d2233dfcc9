package suite

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Quick and the tournament turn each kind of number into a key, so they get every kind. The other
// engines only compare, and take long to compile, so they get one kind of each sort.
func TestEveryKindOfPriorityIsInTheOrderOfCmpCompare(t *testing.T) {
	type score float32
	type name string
	nan, inf, minusZero := math.NaN(), math.Inf(1), math.Copysign(0, -1)
	testKeysAndOrder(t, math.MinInt, math.MaxInt, 0, -1, 1, math.MinInt+1, math.MaxInt-1)
	testKeys[int8](t, math.MinInt8, math.MaxInt8, 0, -1)
	testKeys[int16](t, math.MinInt16, math.MaxInt16, 0, -1)
	testKeys[int32](t, math.MinInt32, math.MaxInt32, 0, -1)
	testKeys[int64](t, math.MinInt64, math.MaxInt64, 0, math.MinInt64+1, math.MaxInt64-1)
	testKeysAndOrder[time.Duration](t, math.MinInt64, math.MaxInt64, 0, -time.Second)
	testKeys[uint](t, 0, math.MaxUint, 1, math.MaxInt, math.MaxInt+1)
	testKeysAndOrder[uint8](t, 0, math.MaxUint8, 127, 128)
	testKeys[uint16](t, 0, math.MaxUint16, 1<<15)
	testKeys[uint32](t, 0, math.MaxUint32, 1<<31)
	testKeys[uint64](t, 0, math.MaxUint64, 1, math.MaxInt64, 1<<63, math.MaxUint64-1)
	testKeys(t, 0, ^uintptr(0), 1)
	testKeysAndOrder(t, 1, nan, inf, -nan, -inf,
		-math.MaxFloat64, -1, -math.SmallestNonzeroFloat64, minusZero, 0, math.SmallestNonzeroFloat64, math.MaxFloat64)
	testKeysAndOrder(t, score(nan), math.SmallestNonzeroFloat32, 0, -math.MaxFloat32, score(minusZero), score(-inf), -1, 0.1, score(inf))

	names := []name{"", "a", "", "\x00", "b"}
	testExact(t, names)
	testOrder(t, nil, names)
}

func testKeys[P heaps.Number](t *testing.T, extremes ...P) {
	testQuick(t, extremes)
	testExact(t, extremes)
}

func testKeysAndOrder[P heaps.Number](t *testing.T, extremes ...P) {
	testKeys(t, extremes...)
	testOrder(t, bareQuick[P], extremes)
}

// testOrder pushes the first five values in every order, and all of them in turn up to each size.
// In it, a heap with a comparator or a priority function holds indexes of vs, since only that
// function could tell their type.
func testOrder[T cmp.Ordered](t *testing.T, newQuick func(shape) bare[T], vs []T) {
	t.Run(fmt.Sprintf("%T/every type", vs[0]), func(t *testing.T) {
		forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
			if v.typ == "Quick" && newQuick == nil {
				t.Skip("Quick takes only numbers")
			}
			compare, indexes := heaptest.Comparator[T](v.order), heaptest.Ascending(len(vs))
			newOfIndexes := func() heaptest.Heap[int] {
				if v.order == heaptest.By {
					return newBy(v.shape, func(i int) T { return vs[i] })
				}
				return newFunc(v.shape, func(i, j int) int { return compare(vs[i], vs[j]) })
			}
			permuted := min(len(vs), 5)
			all := slices.Collect(heaptest.Permutations(indexes[:permuted]))
			for _, n := range sizesFrom(permuted) {
				all = append(all, slices.Repeat(indexes, n)[:n])
			}
			for _, pushes := range all {
				var want, got []T
				for _, i := range pushes {
					want = append(want, vs[i])
				}
				if v.order != heaptest.Inline {
					h := fill(newOfIndexes(), pushes).heap
					require.NoError(t, h.Check())
					for i := range h.Drain() {
						got = append(got, vs[i])
					}
				} else {
					got = newBare(v.shape, newQuick).sort(t, want)
				}
				if slices.Sort(want); v.maxFirst {
					slices.Reverse(want)
				}
				heaptest.RequireSame(t, want, got)
			}
		})
	})
}

// testExact requires that ties, of which NaN and the zeros are some, leave in turn from
// either end, and that each priority comes back bit for bit.
func testExact[P cmp.Ordered](t *testing.T, priorities []P) {
	for _, v := range []shape{{}, {maxFirst: true}} {
		pushed := slices.Repeat(priorities, 20)
		q := heaps.NewIndexed[int, P](v.options([]heaps.Option{heaps.WithBothEnds()})...)
		for arrival, p := range pushed {
			q.Push(arrival, p)
		}
		want := heaptest.Ascending(len(pushed))
		slices.SortStableFunc(want, func(a, b int) int { return compareIn(v, pushed[a], pushed[b]) })
		for ; len(want) > 0; want = want[1 : len(want)-1] {
			first, p, _ := q.Pop()
			last, lastP, _ := q.PopLast()
			require.Equal(t, []int{want[0], want[len(want)-1]}, []int{first, last}, "%T", p)
			require.True(t, isIdentical(p, pushed[first]) && isIdentical(lastP, pushed[last]), "%T: %v and %v", p, p, lastP)
		}
	}
}

// isIdentical tells the zeros apart, and the NaNs.
func isIdentical[P cmp.Ordered](a, b P) bool {
	if x, y := reflect.ValueOf(a), reflect.ValueOf(b); x.CanFloat() {
		return math.Float64bits(x.Float()) == math.Float64bits(y.Float())
	}
	return a == b
}

// testQuick pushes the extremes of a type many times over, with and without values.
func testQuick[P heaps.Number](t *testing.T, extremes []P) {
	for path := range vector.AVX512 + 1 {
		t.Run(fmt.Sprintf("%T/%v", extremes[0], path), func(t *testing.T) {
			if path > vector.Best() {
				t.Skip("this machine does not have the path")
			}
			for sign, opts := range map[int][]heaps.Option{1: nil, -1: {heaps.WithMaxFirst()}} {
				q := heaptest.OnPath(path, heaps.NewQuick[int, P](opts...))
				bare := heaptest.OnPath(path, heaps.NewQuick[struct{}, P](opts...))
				var pushed []P
				for arrival, i := range heaptest.Scrambled(1000) {
					p := extremes[i%len(extremes)]
					pushed = append(pushed, p)
					q.Push(arrival, p)
					bare.Push(struct{}{}, p)
				}
				want := heaptest.Ascending(len(pushed))
				slices.SortStableFunc(want, func(a, b int) int { return sign * cmp.Compare(pushed[a], pushed[b]) })
				for _, arrival := range want {
					got, p, _ := q.Pop()
					_, alone, _ := bare.Pop()
					if got != arrival || cmp.Compare(p, pushed[arrival]) != 0 || cmp.Compare(p, alone) != 0 {
						require.Failf(t, "wrong pop", "got %d, %v and %v, want %d, %v", got, p, alone, arrival, pushed[arrival])
					}
				}
			}
		})
	}
}
