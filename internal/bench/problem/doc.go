// Package problem has the inputs of BenchmarkJobs, and the part of each program that is not its
// heap. Every contender runs that same part, and reaches its heap through a small interface.
//
// An input is the same each time. It is too long for a branch predictor to learn, so a small job
// has many inputs.
package problem

import "math/rand/v2"

func newRandom(seed int) *rand.Rand { return rand.New(rand.NewPCG(1510, uint64(seed))) }

// A Queue holds numbered things, least priority first. A thing may be pushed again while it is
// there. The queue then either changes its priority, or holds it twice.
type Queue[P any] interface {
	Push(id int, priority P)
	Pop() (id int, priority P, ok bool)
}
