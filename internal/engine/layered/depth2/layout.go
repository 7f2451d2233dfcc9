package depth2

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

// A layout is an [array.Layout]. It does not depend on the type of the entries.
type layout struct{ hotLayout[struct{}] }

// hotLayout has the methods that a push or a pop calls. They are generic so that they inline.
type hotLayout[_ any] struct {
	// While the array is shorter than pushLimit, the tail is neither empty nor full, so a push need
	// not ask. It may also be checkNextPush.
	pushLimit int
	tailStart int      // the position at which the tree ends and the tail starts
	heapEnd   int      // where the binary heap of a lazy tail ends; in any mode, never past the entries
	claims    []uint16 // the claim of the entry at each position, in the groups that are not leaves

	// The levels that pushes onto a flat tail have sifted beyond the free ones. It is never more
	// than the number of entries, so it leaves with them, and it is 0 in any other mode.
	extraLevels int
	flat        binary.State // what is known of a flat tail, beyond its being a binary heap; else nothing
	mayBeFlat   bool         // the heap has a comparator, and its arity is not pinned

	mode       mode  // how the tail is ordered
	shift      uint8 // log2 of k
	prefetcher prefetch.Prefetcher
}

// init starts the layout of an empty heap. An arity of 0 selects the default k. The paper's formula
// gives no more than that for any heap that fits in memory, so k never changes.
func (l *layout) init(c *array.Core, arity int) {
	l.shift = uint8(sift.Log2(cmp.Or(arity, layered.MinArity)))
	l.prefetcher = prefetch.New(c.EntrySize())
	l.mayBeFlat = c.Guard.CallsOut() && arity == 0
	if l.mayBeFlat {
		l.flatten()
		l.flat.Init(c.EntrySize())
	}
}

// log2k returns the shift. The mask changes nothing, but spares each use a range check.
func (l *hotLayout[_]) log2k() uint { return uint(l.shift & 31) }

// Arity returns k.
func (l *hotLayout[_]) Arity() int { return 1 << l.log2k() }

// groupRoot returns the position of the root of the group that holds position i.
func (l *layout) groupRoot(i int) int { return i &^ (l.Arity() - 1) }

// child returns the position of the root of the group that the entry at position i owns, if that
// group is there. An entry in group g that has the claim c owns group gk+1+c.
func (l *hotLayout[_]) child(i int) (root int, ok bool) {
	if i < len(l.claims) {
		shift := l.shift & 31
		group := i>>shift<<shift + 1 + int(l.claims[i])
		return group << shift, group < l.tailStart>>shift
	}
	return 0, false
}

// owner undoes child. For the group whose root is at the given position, it returns the position of
// the root of its parent, and the slot there that owns it.
func (l *hotLayout[_]) owner(root int) (parent, slot int) {
	shift := l.log2k()
	parentAndClaim := root>>shift - 1 // gk+c
	parent = parentAndClaim >> shift << shift
	claim := uint16(parentAndClaim - parent)
	if l.claims[parentAndClaim] == claim { // as it is until the claim first moves
		slot = int(claim)
	}
	for l.claims[parent+slot] != claim {
		slot++
	}
	return parent, slot
}

// addGroup counts the first k positions of the tail as a new leaf, and returns the position of its
// root. The caller puts its entries in order.
func (l *layout) addGroup() (root int) {
	root = l.tailStart
	l.tailStart += l.Arity()
	l.heapEnd = l.tailStart
	l.extendClaims()
	return root
}

// extendClaims gives claims to each group that has just stopped being a leaf.
func (l *layout) extendClaims() {
	l.claims = layered.Extend(l.claims, layered.InnerSlots(l.tailStart, l.log2k()), l.log2k(), func(own uint16) uint16 { return own })
}

func (l *layout) Reserve(n int) {
	l.claims = pieces.Grow(l.claims, layered.InnerSlots(n, l.log2k())-len(l.claims))
}

func (l *layout) Detach(int) { l.claims = pieces.Clone(l.claims) }

func (l *layout) Forget() { l.flat.Forget() }

func (l *layout) Successors(first, n, i int, to []int) []int {
	if i == first && 0 < l.tailStart && l.tailStart < n {
		// first is either 0 or the tail's first, and this is the other of the two.
		to = append(to, l.tailFirst(n)-first)
	}
	switch {
	case i < l.tailStart:
		if child, ok := l.child(i); ok {
			to = append(to, child)
		}
		root := l.groupRoot(i)
		return sift.AppendChildren(to, i, root, root+l.Arity())
	case l.mode == flatTail:
		return sift.AppendChildren(to, i, 0, n)
	case l.mode == sortedTail && i > l.tailStart:
		return append(to, i-1)
	case l.mode == sortedTail:
		return to
	}
	for unordered := l.heapEnd; i == l.tailStart && unordered < n; unordered++ {
		to = append(to, unordered)
	}
	return sift.AppendChildren(to, i, l.tailStart, l.heapEnd)
}
