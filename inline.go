package heaps

import (
	_ "github.com/heaps/heaps/internal/guard" // for the same reason as below
	_ "github.com/heaps/heaps/internal/prefetch"
)

// A user's package compiles the engines for its own types, from this package's
// export data alone. That holds the body of a small helper, such as sift.Parent,
// only if this package has inlined it. Without these instances each helper would be
// a call, and every heap three times slower. The linker drops them.
var _ = []any{
	NewLayered[int], NewLayeredFunc[int], NewFibonacci[int], NewFibonacciFunc[int],
	NewQueue[none, int], NewQueueFunc[none, int], NewKeyed[int, int], NewKeyedFunc[int, int],
	NewIndexed[int, int], NewMinMax[int, int], NewMinMaxFunc[int, int], MergeSlices[int], MergeReadersFunc[int],
	NewQuick[int, float64], Smallest[int], SmallestFunc[int],
}
