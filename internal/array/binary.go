package array

import "github.com/heaps/heaps/internal/sift"

// BinaryLayout is the [Layout] of one binary heap, which stores nothing.
type BinaryLayout struct{}

// Arity returns 2.
func (BinaryLayout) Arity() int { return 2 }

// Reserve does nothing.
func (BinaryLayout) Reserve(int) {}

// Detach does nothing.
func (BinaryLayout) Detach(int) {}

// Forget does nothing.
func (BinaryLayout) Forget() {}

// Successors appends the children of i.
func (BinaryLayout) Successors(_, n, i int, to []int) []int { return sift.AppendChildren(to, i, 0, n) }
