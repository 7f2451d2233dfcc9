package order

import "math"

// FloatKey returns an integer that sorts as f does under [cmp.Compare].
func FloatKey(f float64) int64 {
	if f != f {
		return math.MinInt64
	}
	return mirror(int64(math.Float64bits(f + 0))) // -0 + 0 is 0
}

// KeyFloat undoes [FloatKey], but for the sign of a zero and the kind of a NaN.
func KeyFloat(key int64) float64 { return math.Float64frombits(uint64(mirror(key))) }

// mirror reverses the order of the negative numbers, which a float holds as a sign and a magnitude.
// It stands for: if bits < 0 { bits ^= math.MaxInt64 }.
func mirror(bits int64) int64 { return bits ^ bits>>63&math.MaxInt64 }
