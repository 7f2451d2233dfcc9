package quick

import (
	"github.com/heaps/heaps/internal/order"
)

// Generic code cannot count on inlining math.Float64bits, so these are a call in every build.

// KeyOfFloat returns an int64 that sorts as f does.
//
//go:noinline
func KeyOfFloat(f float64) int64 { return order.FloatKey(f) }

// FloatOfKey undoes [KeyOfFloat].
//
//go:noinline
func FloatOfKey(key int64) float64 { return order.KeyFloat(key) }
