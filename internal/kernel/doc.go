// Package kernel holds the data structures behind package heaps.
//
// An [Array] stores the elements of every array heap, and its [Kernel] keeps
// them in order:
//
//	binary.go     depth 1, the array binary heap
//	layered.go    depth 2, tuned
//	recursive.go  any depth: the paper's recursion, written to be read
//	arity.go      the paper's k
//
// [Forest] is the Fibonacci heap, and [Index] is the heap with keys, which it
// keeps in a [Table].
//
// Go does not inline a comparator, so each inner loop is written once, as a
// method of a type whose name ends in Func, and copied by ./gen for each
// inline order in order.go. The copies are the z*.go files.
//
// Fields are exported for the invariant checkers in internal/heaptest.
package kernel

//go:generate go run ./gen
