package layered

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sift"
)

// A layout is an [array.Layout]. It does not depend on the type of the entries.
type layout struct {
	depth       int     // M
	shift       uint    // log2 of the outer k
	pinned      bool    // the outer k is the user's, and does not follow the formula
	layers      []layer // from the outer one in; empty until the first push
	outer, base *layer  // the first and the last of layers
	covered     int     // while the array is shorter than this, a push needs no new link and no new k
	hotLayout[struct{}]
}

// hotLayout has the method that a push or a pop calls. That is generic so that it inlines.
type hotLayout[_ any] struct {
	path []int // of the present operation

	// A push that reaches the root leaves each owner that it has met at the root of its own group.
	// The spine is the positions of those owners, from the nearest. Later pushes meet the same
	// owners there, until the last group of the base layer is full, or any other operation moves an
	// entry.
	spine    []int
	spineEnd int // while the array is shorter than this, the spine is up to date
}

// init starts the layout of an empty heap. An arity of 0 selects the paper's k.
func (lay *layout) init(depth, arity int) {
	lay.depth = min(depth, maxDepth)
	lay.shift = sift.Log2(cmp.Or(arity, MinArity))
	lay.pinned = arity != 0
}

// reset starts the layers afresh, with the k that suits a size, and reuses their storage.
func (lay *layout) reset(size int) {
	if !lay.pinned {
		lay.shift = outerShift(size, lay.depth)
	}
	var buffer [16]uint
	shifts, heapShift := appendShifts(buffer[:0], lay.shift, lay.depth), uint(unbounded)
	lay.layers = slices.Grow(lay.layers[:0], len(shifts))[:len(shifts)]
	lay.covered = 0
	lay.spineEnd = 0
	for i, shift := range shifts {
		lay.layers[i].reset(shift, heapShift)
		heapShift = shift
	}
	lay.connect()
}

// cover adds links for n entries and a few more, so that the next pushes need none.
func (lay *layout) cover(n int) {
	end := lay.makeReady(n)
	for i := range lay.layers {
		lay.layers[i].cover(end)
	}
	lay.covered = min(end, 1<<bits.Len(uint(n))-1)
}

// makeReady starts the layers, unless they are there, and makes room for a path among end entries.
// end is n, rounded up to the end of its outer group, or to a multiple of 256 if that is nearer.
func (lay *layout) makeReady(n int) (end int) {
	if len(lay.layers) == 0 {
		lay.reset(0)
	}
	end = ((n - 1) | min(lay.outer.groupMask, 255)) + 1
	lay.reservePath(end)
	return end
}

// arityRisesAt reports whether k is too small for n entries.
func (lay *layout) arityRisesAt(n int) bool {
	return mayChangeArity(n) && !lay.pinned && outerShift(n, lay.depth) > lay.shift
}

// arityFallsAt reports whether k is too large for n entries, where n is a size at which k may
// change. k falls only at a quarter of the size at which it rose, so that a size that wobbles does
// not rebuild the heap again and again.
func (lay *layout) arityFallsAt(n int) bool {
	return !lay.pinned && outerShift(2*n, lay.depth) < lay.shift
}

// mayChangeArity reports whether k can change at n entries. It can only at a power of two.
func mayChangeArity[I ~int](n I) bool { return n&(n-1) == 0 && n >= MinArity/2 }

// moveOuterClaims makes the claims follow the path, at each layer that is further out than l. If l
// is nil, that is every layer.
func (lay *layout) moveOuterClaims(l *layer, steps int) {
	for outer := lay.outer; outer != l && steps > 0; outer = outer.inner {
		outer.moveAllClaims(lay.path[:steps+1])
	}
}

// begin starts a path at a hole.
func (lay *hotLayout[_]) begin(hole int) {
	lay.path[0] = hole
	lay.spineEnd = 0
}

// noteSpine sets the spine, after a push has gone from position i to the root.
func (lay *layout) noteSpine(i int) {
	root, spine := lay.base.groupRoot(i), lay.spine[:0]
	for layer := len(lay.layers) - 1; layer >= 0; layer-- {
		for l := &lay.layers[layer]; !l.isHeapRoot(root); {
			root = l.groupRoot(l.asChild(root))
			spine = append(spine, root)
		}
	}
	lay.spine = spine
	lay.spineEnd = lay.base.groupEnd(i, lay.covered)
}

// connect points each layer to the next.
func (lay *layout) connect() {
	lay.outer = nil
	for i := len(lay.layers) - 1; i >= 0; i-- {
		lay.layers[i].inner = lay.outer
		lay.outer = &lay.layers[i]
		lay.base = &lay.layers[len(lay.layers)-1]
	}
}

// reservePath makes room for the longest path among n entries. At each layer, that goes through one
// group at each level of the tree.
func (lay *layout) reservePath(n int) {
	longest, logN := 1, sift.Log2(n)+1
	for i := range lay.layers {
		shift := lay.layers[i].shift
		longest, logN = min(longest*int((logN+shift-1)/shift), n), shift
	}
	longest = min(longest*int(logN+1), n) + 1
	if longest > len(lay.path) {
		lay.path = make([]int, 2*longest)
		lay.spine = slices.Grow(lay.spine, bits.UintSize/2)
	}
}

func (lay *layout) Reserve(n int) {
	end := lay.makeReady(n)
	for i := range lay.layers {
		lay.layers[i].reserve(end)
	}
}

func (lay *layout) Detach(n int) {
	lay.layers = slices.Clone(lay.layers)
	lay.path = nil
	lay.spine = nil
	lay.covered = 0
	lay.spineEnd = 0
	lay.connect()
	if n > 0 {
		lay.reservePath(n)
	}
	for i := range lay.layers {
		l := &lay.layers[i]
		l.links = pieces.Clone(l.links[:min(len(l.links), l.needs(n))])
		l.cover(0)
	}
}

func (lay *layout) Successors(_, end, i int, to []int) []int {
	start := 0
	for layer := range lay.layers {
		l := &lay.layers[layer]
		if child := l.child(i, end); child < end {
			to = append(to, child)
		}
		start, end = l.groupRoot(i), l.groupEnd(i, end)
	}
	return sift.AppendChildren(to, i, start, end)
}

func (lay *layout) Forget() {}

func (lay *layout) Arity() int { return 1 << lay.shift }
