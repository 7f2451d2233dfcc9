package quick

import "math"

// Number is any integer or float type.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr | ~float32 | ~float64
}

// The compiler folds the tests of P's kind: only a float has a half, and only an
// unsigned number wraps upward from 0.

// Key returns an int64 that sorts as p does under [cmp.Compare].
func Key[P Number](p P) int64 {
	switch one := P(1); {
	case one/2 != 0:
		if p != p {
			return math.MinInt64
		}
		return mirror(int64(math.Float64bits(float64(p) + 0))) // -0 + 0 is 0
	case -one > 0:
		return int64(p) ^ math.MinInt64
	}
	return int64(p)
}

// Priority undoes [Key].
func Priority[P Number](key int64) P {
	switch one := P(1); {
	case one/2 != 0:
		return P(math.Float64frombits(uint64(mirror(key))))
	case -one > 0:
		return P(key ^ math.MinInt64)
	}
	return P(key)
}

// mirror reverses the negative numbers, which a float holds as sign and magnitude.
func mirror(bits int64) int64 { return bits ^ bits>>63&math.MaxInt64 }
