// Package recursive is the layered heap of any depth M, as the paper defines it.
// A heap of depth M is a k-ary tree of groups, and each group is a heap of depth
// M-1 in its own stretch of the array. The innermost groups are binary heaps.
// arity.go has the paper's k.
//
// The paper's pseudocode lacks one rule: an entry that moves inside a group takes
// along its claim on a child group. That keeps the invariant, at every layer, that
// no entry of a group precedes the group's owner.
//
// The top of any heap is its first slot. The recursion knows entries only by
// position. It writes nothing, and lists the swaps to make once it has finished
// comparing: no comparison looks at a position that an earlier swap would change.
package recursive

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/groups"
	"github.com/heaps/heaps/internal/sift"
	"github.com/heaps/heaps/internal/walk"
)

type recursion struct {
	depth  int
	shift  uint    // log2 of the outer k
	pinned bool    // the outer k is the user's, not the formula's
	layers []layer // the outermost is first; none until they are needed
	swaps  []swap
}

// A swap exchanges two entries of a heap at some layer.
type swap struct{ layer, i, j int }

// newcomer is the position of an entry that is not in the array yet.
const newcomer = -1

// A ranking reports whether the entry at i leaves strictly before the one at j.
type ranking = func(i, j int) bool

func newRecursion(depth, arity int) recursion {
	return recursion{depth: min(depth, maxDepth), shift: sift.Log2(cmp.Or(arity, groups.MinArity)), pinned: arity != 0}
}

// A span is one heap in the recursion: the positions from start to end, divided
// into groups by a layer, or a binary heap when there is no such layer.
type span struct{ layer, start, end int }

func (r *recursion) isBinary(h span) bool { return h.layer == len(r.layers) }

// group returns the group of h that holds position i: a heap of depth M-1.
func (r *recursion) group(h span, i int) span {
	shift := r.layers[h.layer].shift
	start := groups.Start(i, shift)
	return span{h.layer + 1, start, min(start+1<<shift, h.end)}
}

// plan lists the swaps that take the newcomer to its place from position i, the
// first or the last of n.
func (r *recursion) plan(i, n int, before ranking) {
	r.swaps = r.swaps[:0]
	if whole := (span{0, 0, n}); i > 0 {
		r.up(whole, i, before)
	} else if n > 1 {
		r.down(whole, 0, newcomer, before)
	}
}

// up moves the newcomer from i toward the top of h, and reports whether it got there.
func (r *recursion) up(h span, i int, before ranking) bool {
	for i > h.start {
		above := h.start + sift.Parent(i-h.start)
		if !r.isBinary(h) {
			group := r.group(h, i)
			if !r.up(group, i, before) {
				return false
			}
			if group.start == h.start {
				break
			}
			// A displaced owner precedes its whole group, so the top is its place.
			i, above = group.start, r.layers[h.layer].owner(h, group.start)
		}
		if !before(newcomer, above) {
			return false
		}
		r.swaps = append(r.swaps, swap{h.layer, i, above})
		i = above
	}
	return true
}

// down moves an entry from i, the top of a group of h, down to its place. Until
// the swaps are made, that entry is at mover.
func (r *recursion) down(h span, i, mover int, before ranking) {
	if r.isBinary(h) {
		// Swapping each slot of the path with its first, last slot first, moves the
		// first entry to the end of the path and the others up one.
		from := i - h.start
		for to := walk.SinkTo(h.start, h.end-h.start, from, mover, before); to > from; to = sift.Parent(to) {
			r.swaps = append(r.swaps, swap{h.layer, i, h.start + to})
		}
		return
	}
	for {
		child, ok := r.layers[h.layer].owned(h, i)
		if !ok || !before(child, mover) {
			r.down(r.group(h, i), i, mover, before)
			return
		}
		r.swaps = append(r.swaps, swap{h.layer, child, i})
		r.down(r.group(h, i), i, child, before)
		i = child
	}
}

// takeSwaps returns the swaps to make, and moves the claims to match. Two entries
// of one heap are in the same group of each outer layer, so their claims in those
// layers go with them.
func (r *recursion) takeSwaps() []swap {
	swaps := r.swaps
	for _, s := range swaps {
		for outer := range r.layers[:s.layer] {
			r.layers[outer].swapClaims(s.i, s.j)
		}
	}
	r.swaps = r.swaps[:0]
	return swaps
}

// rebuild orders any entries, with the k that suits a heap of the given size.
func (r *recursion) rebuild(c *array.Core, size int, keeper array.Keeper) {
	if !r.pinned {
		r.shift = outerShift(size, r.depth)
	}
	r.swaps = r.swaps[:0]
	r.layOut(c.Len())
	r.build(c, span{0, 0, c.Len()}, keeper.Before)
}

// build orders h from the last group back, in time linear in its size.
func (r *recursion) build(c *array.Core, h span, before ranking) {
	settle := func(i, mover int) {
		r.down(h, i, mover, before)
		for _, s := range r.takeSwaps() {
			c.Swap(s.i, s.j)
		}
	}
	if r.isBinary(h) {
		for i := h.start + (h.end-h.start)/2 - 1; i >= h.start; i-- {
			settle(i, i)
		}
		return
	}
	for end := h.end; end > h.start; {
		group := r.group(h, end-1)
		for i := group.start; i < group.end; i++ {
			if child, ok := r.layers[h.layer].owned(h, i); ok && before(child, i) {
				r.swaps = append(r.swaps, swap{h.layer, child, i})
				settle(child, i)
			}
		}
		r.build(c, group, before)
		end = group.start
	}
}

// prepare readies the layers for the n-th entry.
func (r *recursion) prepare(c *array.Core, n int, keeper array.Keeper) {
	if r.mayChangeArity(n) && outerShift(n, r.depth) > r.shift {
		c.Bulk(func() { r.rebuild(c, n, keeper) })
	} else if len(r.layers) == 0 {
		r.layOut(0)
	}
	r.cover(n)
}

// arityFallsAt reports whether k is too large for n entries. It falls only at a
// quarter of the size at which it rose, so a size that wobbles does not lay the
// array out again and again.
func (r *recursion) arityFallsAt(n int) bool {
	return r.mayChangeArity(n) && outerShift(2*n, r.depth) < r.shift
}

// mayChangeArity reports whether log N has just reached a whole number.
func (r *recursion) mayChangeArity(n int) bool { return !r.pinned && n > 0 && n&(n-1) == 0 }

func (r *recursion) Successors(_, n, i int, to []int) []int {
	h := span{0, 0, n}
	for ; !r.isBinary(h); h = r.group(h, i) {
		if child, ok := r.layers[h.layer].owned(h, i); ok {
			to = append(to, child)
		}
	}
	return sift.AppendChildren(to, i, h.start, h.end)
}

func (r *recursion) Forget() {}

func (r *recursion) Arity() int { return 1 << r.shift }
