package interval

import (
	"github.com/heaps/heaps/internal/array"
)

// Check returns a broken invariant of the heap that core belongs to, if any.
func Check(core *array.Core) error {
	check := array.Checker(core)
	for i := 1; i < core.Len(); i++ {
		if node := i / 2; node > 0 {
			parent := (node - 1) / 2
			check.Ordered(2*parent, i)
			check.Ordered(i, 2*parent+1)
		}
		check.Ordered(i-i%2, i)
	}
	return check.Err
}
