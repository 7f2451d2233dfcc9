package winners

import (
	"math"
	"reflect"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
)

// keyOf returns the key of the number p, in an order with the given Flip. Go cannot convert a
// cmp.Ordered type parameter to a number, so p comes in an interface, which does not allocate.
func keyOf(p any, flip int) (key uint64) {
	const sign = math.MaxInt64 + 1
	inline.Inner(func() {
		if i, ok := p.(int); ok { // the most common type is spared reflect, a tenth of an operation
			key = uint64(i) ^ sign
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
	})
	return key ^ uint64(flip-1)
}
