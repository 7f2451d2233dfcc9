package quick

import (
	"reflect"
	"runtime"

	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sizing"
)

// pageLen bounds what a queue allocates at once, and wastes. It is among the thresholds in
// internal/suite/helper_variants_test.go.
const pageLen = 1 << 10

// Values holds values by reference, in pages. Only the first page grows by copying.
// It has functions and not methods, to keep executables small: see package inline.
type Values[V any] [][]V

// At returns the place of a value that has been put.
func At[V any](vs Values[V], ref uint32) *V { return &vs[ref/pageLen][ref%pageLen] }

// ValueOf returns the value of a reference that a walk of e has yielded.
func ValueOf[V any](e *Engine, vs Values[V], ref uint32) (v V) {
	if e.hasRefs {
		v = *At(vs, ref)
	}
	return v
}

// has reports whether there is a place for ref.
func has[V any](vs Values[V], ref uint32) bool {
	return int(ref/pageLen) < len(vs) && int(ref%pageLen) < len(vs[ref/pageLen])
}

// GrowValues makes room for n more values than e has keys.
func GrowValues[V any](e *Engine, vs *Values[V], n int) {
	if e.hasRefs {
		reserve(vs, e.Len+n)
	}
}

// reserve makes room for the references below n.
func reserve[V any](vs *Values[V], n int) {
	if len(*vs) == 0 {
		*vs = Values[V]{nil}
	}
	if first := (*vs)[0]; len(first) < min(n, pageLen) {
		length := max(n, 2*len(first), firstFront)
		if length > pageLen/2 {
			length = pageLen
		}
		(*vs)[0] = make([]V, length)
		pieces.Copy((*vs)[0], first)
	}
	for len(*vs) <= (n-1)/pageLen {
		*vs = pieces.Append(*vs, make([]V, pageLen))
	}
}

// touch loads the values of the front together, so that their cache misses overlap. e must have
// references.
func touch[V any](e *Engine, vs Values[V]) {
	for _, ref := range e.frontRefs[:len(e.front)] {
		runtime.KeepAlive(*At(vs, ref))
	}
}

// ClearValues zeroes the value of every key in e, unless the values can keep nothing alive. It does
// not use [Engine.All], which allocates.
func ClearValues[V any](e *Engine, vs Values[V]) {
	if !e.hasRefs || !sizing.HasPointers(reflect.TypeFor[V]()) {
		return
	}
	e.heldRefs(func(refs []uint32) {
		for _, ref := range refs {
			*At(vs, ref) = *new(V)
		}
	})
}
