// Package enginetest lets the tests of an engine drive it as a heap of ints.
package enginetest

import (
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// Ints gives an array engine of bare numbers the methods that a workload needs.
type Ints struct{ array.Heap[struct{}, int] }

// NewInts wraps h.
func NewInts(h array.Heap[struct{}, int]) *Ints { return &Ints{h} }

// Push adds v.
func (h *Ints) Push(v int) { array.Push(&h.Heap, v) }

// Pop removes the first number, if there is one.
func (h *Ints) Pop() (int, bool) {
	_, v, ok := h.Array.At(h.Core.First)
	if ok {
		array.Pop(&h.Untyped)
	}
	return v, ok
}

// Replace pops, if it can, and then pushes v.
func (h *Ints) Replace(v int) (int, bool) {
	_, first, ok := h.Array.At(h.Core.First)
	if ok {
		array.Replace(&h.Heap, v)
	} else {
		h.Push(v)
	}
	return first, ok
}

// Clone returns an independent copy.
func (h *Ints) Clone() *Ints { return &Ints{h.Engine.Clone()} }

// SlotsChangedPerPush grows an empty max-first heap to n, and then counts the slots
// of its array that each further push of a new maximum changes.
func (h *Ints) SlotsChangedPerPush(n int) float64 {
	const pushes, length = 256, 1024
	type block = [length]sift.Entry[struct{}, int]
	h.Core.Grow("Grow", n+2*length)
	for i := range n + 1 {
		h.Push(i)
	}
	now := h.Array.Items[:n+length]
	before, changed := slices.Clone(now), 0
	for i := range pushes {
		h.Push(n + 1 + i)
		for start := 0; start < len(now); start += length {
			if *(*block)(now[start:]) == *(*block)(before[start:]) {
				continue
			}
			for slot := start; slot < start+length; slot++ {
				if before[slot] != now[slot] {
					before[slot] = now[slot]
					changed++
				}
			}
		}
	}
	return float64(changed) / pushes
}
