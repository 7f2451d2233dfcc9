package layered

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/heaps/heaps/internal/sift"
)

// A layout holds the links of a heap. It is an [array.Layout].
type layout struct {
	depth       int
	shift       uint    // log2 of the outer k
	pinned      bool    // the outer k is the user's, not the formula's
	layers      []layer // the outermost is first; none until they are needed
	outer, base *layer  // the first and the last of them
	covered     int     // a push below this length needs no new link, and no new k
	hotLayout[struct{}]
}

// A hotLayout is where the hole has been. It is generic so that begin inlines.
type hotLayout[_ any] struct {
	path []int // in the present operation

	// A push that reaches the top lifts each owner on its way to the top of its group.
	// Until the last group is full, or there is a pop, later pushes find them there.
	spine    []int // those owners, from the nearest
	spineEnd int   // a push below this length can follow it
}

// init is a call, so that each type does not get a copy.
//
//go:noinline
func (r *layout) init(depth, arity int) {
	r.depth, r.shift, r.pinned = min(depth, maxDepth), sift.Log2(cmp.Or(arity, MinArity)), arity != 0
}

// reset starts the layers afresh, with the k that suits a size, and reuses their storage.
func (r *layout) reset(size int) {
	if !r.pinned {
		r.shift = outerShift(size, r.depth)
	}
	var buffer [16]uint
	shifts, heapShift := appendShifts(buffer[:0], r.shift, r.depth), uint(unbounded)
	r.layers, r.covered, r.spineEnd = slices.Grow(r.layers[:0], len(shifts))[:len(shifts)], 0, 0
	for i, shift := range shifts {
		r.layers[i].reset(shift, heapShift)
		heapShift = shift
	}
	r.connect()
}

// cover gives links to n entries, and a few more.
func (r *layout) cover(n int) {
	if len(r.layers) == 0 {
		r.reset(0)
	}
	end := r.stepEnd(n)
	for i := range r.layers {
		r.layers[i].cover(end)
	}
	r.reservePath(end)
	r.covered = min(end, 1<<bits.Len(uint(n))-1)
}

// stepEnd rounds a length up to where the layers are next covered: within its last group.
func (r *layout) stepEnd(n int) int { return ((n - 1) | min(r.outer.groupMask, 255)) + 1 }

// arityRisesAt reports whether k is too small for n entries.
func (r *layout) arityRisesAt(n int) bool {
	return mayChangeArity(n) && !r.pinned && outerShift(n, r.depth) > r.shift
}

// arityFallsAt reports whether k is too large for n entries, at which it may change.
// It falls only at a quarter of the size at which it rose, so a size that wobbles does
// not lay the array out again and again.
//
//go:noinline
func (r *layout) arityFallsAt(n int) bool {
	return !r.pinned && outerShift(2*n, r.depth) < r.shift
}

// mayChangeArity reports whether log N has just reached a whole number, past the least k.
func mayChangeArity[I ~int](n I) bool { return n&(n-1) == 0 && n >= MinArity/2 }

// moveOuterClaims makes the claims of the layers outside l follow the path. All are outside nil.
func (r *layout) moveOuterClaims(l *layer, steps int) {
	for outer := r.outer; outer != l && steps > 0; outer = outer.inner {
		outer.moveAllClaims(r.path[:steps+1])
	}
}

// begin starts a path at a hole.
func (r *hotLayout[_]) begin(hole int) { r.path[0], r.spineEnd = hole, 0 }

// noteSpine follows a push from position i to the top.
func (r *layout) noteSpine(i int) {
	top, spine := r.base.groupRoot(i), r.spine[:0]
	for layer := len(r.layers) - 1; layer >= 0; layer-- {
		for l := &r.layers[layer]; !l.isHeapRoot(top); {
			top = l.groupRoot(l.asChild(top))
			spine = append(spine, top)
		}
	}
	r.spine, r.spineEnd = spine, r.base.groupEnd(i, r.covered)
}

// connect points each layer to the next.
func (r *layout) connect() {
	r.outer = nil
	for i := len(r.layers) - 1; i >= 0; i-- {
		r.layers[i].inner, r.outer, r.base = r.outer, &r.layers[i], &r.layers[len(r.layers)-1]
	}
}

// reservePath makes room for the longest path among n entries: at each layer, a path
// through a group for each level of groups.
func (r *layout) reservePath(n int) {
	longest, logN := 1, sift.Log2(n)+1
	for i := range r.layers {
		shift := r.layers[i].shift
		longest, logN = min(longest*int((logN+shift-1)/shift), n), shift
	}
	if longest = min(longest*int(logN+1), n) + 1; longest > len(r.path) {
		r.path, r.spine = make([]int, 2*longest), slices.Grow(r.spine, bits.UintSize/2)
	}
}

func (r *layout) Reserve(n int) {
	if len(r.layers) == 0 {
		r.reset(0)
	}
	r.reservePath(r.stepEnd(n))
	for i := range r.layers {
		r.layers[i].reserve(n)
	}
}

func (r *layout) Detach(n int) {
	r.layers, r.path, r.spine, r.covered, r.spineEnd = slices.Clone(r.layers), nil, nil, 0, 0
	if r.connect(); n > 0 {
		r.reservePath(n)
	}
	for i := range r.layers {
		l := &r.layers[i]
		l.links = append([]link(nil), l.links[:min(len(l.links), l.needs(n))]...)
		l.cover(0)
	}
}

func (r *layout) Successors(_, end, i int, to []int) []int {
	start := 0
	for layer := range r.layers {
		l := &r.layers[layer]
		if child := l.child(i, end); child < end {
			to = append(to, child)
		}
		start, end = l.groupRoot(i), l.groupEnd(i, end)
	}
	return sift.AppendChildren(to, i, start, end)
}

func (r *layout) Forget() {}

func (r *layout) Arity() int { return 1 << r.shift }
