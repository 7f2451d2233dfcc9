package heaps

// The panics for a struct that no constructor made.
const (
	zeroLayered   = "heaps: zero-value Layered; use NewLayered or NewLayeredFunc"
	zeroBinary    = "heaps: zero-value Binary; use NewBinary or NewBinaryFunc"
	zeroFibonacci = "heaps: zero-value Fibonacci; use NewFibonacci or NewFibonacciFunc"
	zeroQueue     = "heaps: zero-value Queue; use NewQueue or NewQueueFunc"
	zeroKeyed     = "heaps: zero-value Keyed; use NewKeyed or NewKeyedFunc"
)

func checkComparator[T any](compare func(a, b T) int) {
	if compare == nil {
		panic("heaps: nil comparator")
	}
}

func checkPredicate[T any](del func(T) bool) {
	if del == nil {
		panic("heaps: DeleteFunc with a nil predicate")
	}
}

// meldsAnother reports whether a Meld has two heaps to work on.
func meldsAnother[H any](h, other *H) bool {
	if other == nil {
		panic("heaps: Meld with a nil heap")
	}
	return h != other
}

// noCopy makes go vet flag a copy of the struct that holds it. Two copies of a
// heap would share storage.
type noCopy struct{}

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}
