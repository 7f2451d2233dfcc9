package interval

import (
	"errors"
	"reflect"
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/invariant"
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
	return errors.Join(check.Err, array.CheckSpare(h.Array.Items))
}

// CheckStable returns a broken invariant of s, if any.
func CheckStable[V, P any](s *Stable[V, P]) error {
	var check invariant.Checker
	uses := make([]int, len(s.Values))
	for _, e := range s.Heap.Array.Items {
		uses[e.Value]++
	}
	for _, slot := range s.vacant {
		uses[slot]++
		check.Require(reflect.ValueOf(&s.Values[slot]).Elem().IsZero(), "a vacant place holds a value")
	}
	check.Require(!slices.ContainsFunc(uses, func(n int) bool { return n != 1 }), "a place is lost, or used twice")
	return errors.Join(check.Err, Check(&s.Heap), array.CheckSpare(s.Values))
}
