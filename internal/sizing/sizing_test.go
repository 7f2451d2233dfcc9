package sizing

import (
	"math"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestGrowthStopsAtTheLimit(t *testing.T) {
	for _, size := range []int{1, 2, 24} {
		most := limit(size)
		assert.Positive(t, 2*most+1, "a child's index fits in an int")
		assert.Equal(t, most, Next(most/2+1, 1, size))
		assert.Equal(t, most, Next(most-1, 1, size))
		for _, n := range []int{1, math.MaxInt} {
			assert.Panics(t, func() { Next(most, n, size) })
			assert.Panics(t, func() { Check("Grow", most, n, size) })
		}
	}
}

func TestHasPointers(t *testing.T) {
	for _, v := range []any{1, 1i, true, uintptr(0), [3]struct{ a, b float32 }{}, struct{}{}} {
		assert.False(t, HasPointers(reflect.TypeOf(v)), "%T", v)
	}
	for _, v := range []any{"", new(int), []int{}, map[int]int{}, make(chan int), t.Name, [1]error{}, struct{ a, b any }{}} {
		assert.True(t, HasPointers(reflect.TypeOf(v)), "%T", v)
	}
}
