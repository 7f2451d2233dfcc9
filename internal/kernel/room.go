package kernel

import (
	"fmt"
	"math"
	"reflect"
)

// maxBytes bounds a reservation: 4 TiB, or 2 GiB on a 32-bit machine. The
// runtime answers most larger ones with a fatal error that names no cause.
const maxBytes = min(1<<42, math.MaxInt)

// CheckRoom panics, naming the caller's operation, unless n more values of
// type E could follow those held.
func CheckRoom[E any](operation string, held, n int) {
	if n < 0 {
		panic(fmt.Sprintf("heaps: %s(%d): the capacity is negative", operation, n))
	}
	size := max(1, int(reflect.TypeFor[E]().Size()))
	if n > 0 && n > maxBytes/size-held {
		panic(fmt.Sprintf("heaps: %s(%d): that capacity is too large to allocate", operation, n))
	}
}
