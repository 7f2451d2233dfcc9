package interval

import (
	"errors"

	"github.com/heaps/heaps/internal/array"
)

// Check returns a broken invariant of h, if any.
func Check[V, P any](h *Heap[V, P]) error {
	check := array.Checker(h.Core)
	for i := 1; i < h.Core.Len(); i++ {
		if node := i / 2; node > 0 {
			parent := (node - 1) / 2
			check.Ordered(2*parent, i)
			check.Ordered(i, 2*parent+1)
		}
		check.Ordered(i-i%2, i)
	}
	return errors.Join(check.Err, array.CheckSpare(h.Core))
}
