package heaps_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// container_test.go checks each arrangement against container/heap's.

func lessInt(a, b int) bool { return a < b }

func TestANilSliceIsAnEmptyHeap(t *testing.T) {
	type named []int
	var s named
	heaps.SliceInit(s, lessInt)
	_, ok := heaps.SlicePop(&s, lessInt)
	assert.False(t, ok)
	assert.Nil(t, s)

	heaps.SlicePush(&s, 7, lessInt)
	v, ok := heaps.SlicePop(&s, lessInt)
	assert.Equal(t, []any{7, true, named{}}, []any{v, ok, s})
}

func TestAVacatedSlotIsZeroed(t *testing.T) {
	s := []int{1, 2, 3, 4}
	assert.Equal(t, 4, heaps.SliceRemove(&s, 3, lessInt))
	assert.Equal(t, 2, heaps.SliceRemove(&s, 1, lessInt))
	heaps.SlicePop(&s, lessInt)
	assert.Equal(t, []int{3, 0, 0, 0}, s[:4])
}

func TestSliceMisusePanicsAndChangesNothing(t *testing.T) {
	s := []int{3, 2, 1}
	for _, i := range []int{-1, 3, math.MaxInt, math.MinInt} {
		heaptest.RequireMisuse(t, "SliceFix: index", func() { heaps.SliceFix(s, i, lessInt) })
		heaptest.RequireMisuse(t, "out of range for a heap of 3", func() { heaps.SliceRemove(&s, i, lessInt) })
	}
	heaptest.RequireMisuse(t, "SliceRemove: index 0", func() { heaps.SliceRemove(new([]int), 0, lessInt) })
	for _, operation := range sliceOperations {
		heaptest.RequireMisuse(t, "nil comparator", func() { operation(&s, nil) })
	}
	assert.Equal(t, []int{3, 2, 1}, s)
}

var sliceOperations = map[string]func(s *[]int, less func(a, b int) bool){
	"SliceInit":   func(s *[]int, less func(a, b int) bool) { heaps.SliceInit(*s, less) },
	"SlicePush":   func(s *[]int, less func(a, b int) bool) { heaps.SlicePush(s, -1, less) },
	"SlicePop":    func(s *[]int, less func(a, b int) bool) { heaps.SlicePop(s, less) },
	"SliceRemove": func(s *[]int, less func(a, b int) bool) { heaps.SliceRemove(s, 1, less) },
	"SliceFix":    func(s *[]int, less func(a, b int) bool) { heaps.SliceFix(*s, 2, less) },
}

func TestASliceKeepsEachElementWhenLessPanics(t *testing.T) {
	for name, operation := range sliceOperations {
		for fuse := 0; ; fuse++ {
			s, calls := heaptest.Scrambled(40), 0
			if heaptest.Recovered(func() {
				operation(&s, func(a, b int) bool {
					if calls++; calls > fuse {
						panic("no verdict")
					}
					return a < b
				})
			}) == nil {
				require.Positive(t, fuse, name)
				break
			}
			heaps.SliceInit(s, lessInt)
			var popped []int
			for v, ok := heaps.SlicePop(&s, lessInt); ok; v, ok = heaps.SlicePop(&s, lessInt) {
				popped = append(popped, v)
			}
			require.Equal(t, heaptest.Ascending(40), slices.DeleteFunc(popped, func(v int) bool { return v < 0 }), name)
		}
	}
}

func TestALessThatChangesTheLengthPanics(t *testing.T) {
	const n = 40
	for _, name := range []string{"SlicePush", "SlicePop", "SliceRemove"} {
		for mode := range 4 {
			for call, pushes, room := 1, mode&1 != 0, mode&2; ; call++ {
				s, calls := append(make([]int, 0, n+room), heaptest.Ascending(n)...), 0
				cause := heaptest.Recovered(func() {
					sliceOperations[name](&s, func(a, b int) bool {
						if calls++; calls == call && pushes {
							heaps.SlicePush(&s, n, lessInt)
						} else if calls == call {
							heaps.SlicePop(&s, lessInt)
						}
						return a < b
					})
				})
				if calls < call {
					break
				}
				require.Contains(t, cause, "heaps: less changed the length", name)
				if held := slices.DeleteFunc(s, func(v int) bool { return v < 0 }); pushes {
					require.Equal(t, heaptest.Ascending(n+1), slices.Sorted(slices.Values(held)), "%s, mode %d, call %d", name, mode, call)
				}
			}
		}
	}
}
