package quick

import (
	"github.com/heaps/heaps/internal/order"
)

// KeyOfFloat returns an int64 that sorts as f does. Generic code cannot count on inlining
// math.Float64bits, so this is a call in every build.
//
//go:noinline
func KeyOfFloat(f float64) int64 { return order.FloatKey(f) }
