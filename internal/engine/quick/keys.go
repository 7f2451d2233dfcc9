package quick

import (
	"math"

	"github.com/heaps/heaps/internal/order"
)

// Number is any integer or float type.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr | ~float32 | ~float64
}

// The tests of P's kind cost nothing, because the compiler works them out. 1/2 is not 0 only for a
// float, and -1 is positive only for an unsigned integer.

// Key returns an int64 that sorts as p should, once it is combined with [Mask] by exclusive or.
func Key[P Number](p P) int64 {
	if P(1)/2 != 0 {
		return keyOfFloat(float64(p))
	}
	return int64(p)
}

// Priority undoes [Key].
func Priority[P Number](key int64) P {
	if P(1)/2 != 0 {
		return P(floatOfKey(key))
	}
	return P(key)
}

// Mask gives keys the order of [cmp.Compare], or if flip is 1 its reverse.
func Mask[P Number](flip int) int64 {
	if one := P(1); -one > 0 {
		return -int64(flip) ^ math.MinInt64
	}
	return -int64(flip)
}

// Generic code cannot count on inlining math.Float64bits, so these are a call in every build.

//go:noinline
func keyOfFloat(f float64) int64 { return order.FloatKey(f) }

//go:noinline
func floatOfKey(key int64) float64 { return order.KeyFloat(key) }
