package array

import "github.com/heaps/heaps/internal/sift"

// Flat is the [Layout] of one binary heap, which needs no records.
type Flat struct{}

// Arity returns 2.
func (Flat) Arity() int { return 2 }

// Reserve does nothing.
func (Flat) Reserve(int) {}

// Detach does nothing.
func (Flat) Detach(int) {}

// Forget does nothing.
func (Flat) Forget() {}

// Successors appends the children of i.
func (Flat) Successors(_, n, i int, to []int) []int { return sift.AppendChildren(to, i, 0, n) }
