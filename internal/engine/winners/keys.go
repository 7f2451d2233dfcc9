package winners

import (
	"math"
	"reflect"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// keyOf returns a key that is greater the sooner the number p leaves. A cmp.Ordered type
// allows no conversion, so p comes in an interface, which stays on the stack.
func (t *tournament) keyOf(p any) (key uint64) {
	const sign = math.MaxInt64 + 1
	inline.Call(func() {
		if i, ok := p.(int); ok { // the usual priority, for which reflect is a tenth of a step
			key = uint64(i) ^ sign ^ t.invert
			return
		}
		switch v := reflect.ValueOf(p); {
		case v.CanInt():
			key = uint64(v.Int()) ^ sign
		case v.CanFloat():
			key = uint64(order.FloatKey(v.Float())) ^ sign
		default:
			key = v.Uint()
		}
		key ^= t.invert
	})
	return key
}
