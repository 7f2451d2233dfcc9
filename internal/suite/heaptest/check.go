package heaptest

import (
	"errors"
	"reflect"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/engine/fibonacci"
	"github.com/heaps/heaps/internal/engine/interval"
	"github.com/heaps/heaps/internal/engine/keyed"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/engine/layered/depth2"
	"github.com/heaps/heaps/internal/engine/quick"
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/engine/tickets"
	"github.com/heaps/heaps/internal/engine/winners"
	"github.com/heaps/heaps/internal/sizing"
)

// field returns an unexported field of a heap. A hook in the package itself would be
// linked into every user's program.
func field[F any](heap any, path ...string) *F {
	f := reflect.ValueOf(heap).Elem()
	for _, name := range path {
		f = f.FieldByName(name)
	}
	return reflect.NewAt(f.Type(), f.Addr().UnsafePointer()).Interface().(*F)
}

// checkArray also requires that no slot just past the last entry keeps anything alive.
func checkArray(core *array.Core, check func(*array.Core) error) error {
	items := reflect.ValueOf(core.Positions).Elem().FieldByName("Items")
	spare := items.Slice(items.Len(), min(items.Cap(), items.Len()+4))
	for i := 0; i < spare.Len() && sizing.HasPointers(items.Type().Elem()); i++ {
		if !spare.Index(i).IsZero() {
			return errors.New("a spare slot is not zeroed")
		}
	}
	return check(core)
}

// CheckLayered returns a broken invariant of h's engine, if any. So do the others.
func CheckLayered[T any](h *heaps.Layered[T]) error {
	check := layered.Check
	switch h.Depth() {
	case 1:
		check = binary.Check
	case 2:
		check = depth2.Check
	}
	return checkArray(*field[*array.Core](h, "heap", "Core"), check)
}

// CheckBinary checks a Binary.
func CheckBinary[T any](h *heaps.Binary[T]) error {
	return checkArray(*field[*array.Core](h, "heap", "Core"), binary.Check)
}

// CheckFibonacci checks a Fibonacci.
func CheckFibonacci[T any](h *heaps.Fibonacci[T]) error {
	return fibonacci.Check(field[fibonacci.Forest[T]](h, "forest"))
}

// CheckQueue checks a Queue.
func CheckQueue[V, P any](q *heaps.Queue[V, P]) error {
	return checkPairs[V, P](q, depth2.Check)
}

func checkPairs[V, P any](q any, check func(*array.Core) error) error {
	if core := *field[*array.Core](q, "plain", "Core"); core != nil {
		return checkArray(core, check)
	}
	return winners.Check(*field[*winners.Queue[V, P, struct{}]](q, "stable"))
}

// CheckIndexed checks an Indexed.
func CheckIndexed[V, P any](q *heaps.Indexed[V, P]) error {
	return tickets.Check(field[tickets.Queue[V, P]](q, "entries"))
}

// CheckKeyed checks a Keyed.
func CheckKeyed[K comparable, P any](q *heaps.Keyed[K, P]) error {
	return keyed.Check(field[keyed.Queue[K, P]](q, "keys"))
}

// CheckMinMax checks a MinMax.
func CheckMinMax[V, P any](q *heaps.MinMax[V, P]) error {
	return checkPairs[V, P](q, interval.Check)
}

// CheckQuick checks a Quick.
func CheckQuick[V any, P heaps.Number](q *heaps.Quick[V, P]) error {
	return quick.Check(field[quick.Engine](q, "keys"), *field[quick.Values[V]](q, "values"))
}

// OnPath makes q use a path, and returns it.
func OnPath[V any, P heaps.Number](path vector.Path, q *heaps.Quick[V, P]) *heaps.Quick[V, P] {
	if path != vector.Best() { // which spares a benchmark of the usual path the reflection
		field[quick.Engine](q, "keys").Path = path
	}
	return q
}

// PathOf returns the path that q uses.
func PathOf[V any, P heaps.Number](q *heaps.Quick[V, P]) vector.Path {
	return field[quick.Engine](q, "keys").Path
}
