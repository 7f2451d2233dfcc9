// Package depth2 is the layered heap of depth 2, tuned. Its array is a k-ary tree
// of full groups, followed by a tail that belongs to no group:
//
//	| group 0 | group 1 | ... | group g | tail |
//
// Invariants:
//   - Each group is a binary heap.
//   - In a group with children, each slot claims a different child, and no entry
//     of that child precedes it. A claim may name a child not yet there.
//   - The tail is as its [mode] says.
//   - Top is the better of position 0 and the tail's best.
//
// tree.go has the records, and rebuild.go the bulk work; neither has a type
// parameter. push.go serves every order. Pop and Replace are in comparator.go for a
// comparator, and in ordered.go for an ordered type.
package depth2

import (
	"math"
	"math/bits"
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

// A mode says how the tail is kept.
type mode uint8

const (
	// A lazy tail starts with its best entry, and is a binary heap as far as heapEnd.
	// The rest waits for a pop that needs it. It fills at two groups.
	lazyTail mode = iota
	// A sortedTail tail is sorted, best last, because each entry arrived as its best. A
	// push or a pop is then one comparison. It fills at sortedGroups groups.
	sortedTail
	// In flatTail the tail is the whole array, and a binary heap. Only a comparator has one.
	flatTail
)

const (
	// sortedGroups is the length of a full sortedTail tail. A longer one serves longer
	// bursts of pops, and takes longer to reverse when the run breaks.
	sortedGroups = 4
	// freeLevels is how far a push may climb in flatTail without running up a extraClimb.
	// A random one climbs 1.3 levels on average.
	freeLevels = 4
)

// A tree holds the records of a heap.
type layout struct{ hotLayout[struct{}] }

// hotLayout has the methods that a hot path calls, which must be generic to inline.
type hotLayout[_ any] struct {
	pushLimit int // a push below this length needs only the tail; 0 if unknown
	tail      int // the position at which the tail starts
	heapEnd   int
	mode      mode
	shift     uint8    // log2 of k
	claims    []uint16 // for each slot of an inner group, the child that it owns

	// Each group on a pop's way costs a few comparisons more than its share of a
	// binary heap would. With a comparator, groups repay that only when pushes climb
	// far, so until they do the heap stays flat.
	extraClimb int // levels climbed beyond the free ones; negative once it is due
	flat       binary.State
	mayBeFlat  bool

	prefetcher prefetch.Prefetcher
}

// init starts the records of an empty heap. An arity of 0 selects the paper's k, which
// is the same at every size that fits in memory.
//
//go:noinline
func (t *layout) init(arity, entrySize int, callsOut bool) {
	t.shift, t.flat, t.prefetcher = uint8(sift.Log2(arity)), binary.NewState(entrySize), prefetch.New(entrySize)
	if arity == 0 {
		t.shift = uint8(sift.Log2(layered.MinArity))
		if t.mayBeFlat = callsOut; callsOut {
			t.mode, t.pushLimit = flatTail, math.MaxInt
		}
	}
}

// log2k is masked, which spares each shift a range check.
func (t *hotLayout[_]) log2k() uint { return uint(t.shift & 31) }

func (t *hotLayout[_]) Arity() int { return 1 << t.log2k() }

// best returns the position of the best entry of a tail that ends at n.
func (t *hotLayout[_]) tailFirst(n int) int {
	if t.mode == sortedTail {
		return n - 1
	}
	return t.tail
}

// full returns the length at which the tail is full.
func (t *hotLayout[_]) full() int {
	switch {
	case t.mode == sortedTail:
		return t.tail + sortedGroups*t.Arity()
	case t.mode == lazyTail:
		return t.tail + 2*t.Arity()
	case t.extraClimb < 0:
		return 0
	}
	return math.MaxInt
}

// flatten makes the whole array the tail, in flatTail.
func (t *layout) flatten() {
	t.tail, t.claims, t.mode, t.pushLimit, t.extraClimb = 0, t.claims[:0], flatTail, math.MaxInt, 0
	t.flat.Forget()
}

// notePush follows a push that climbed from position n to to, in flatTail. A extraClimb
// as large as a rebuild ends that mode.
func (t *hotLayout[_]) notePush(n, to int) {
	t.extraClimb = max(0, t.extraClimb+bits.Len(uint(n))-bits.Len(uint(to))-freeLevels)
	if t.extraClimb > max(n, 2*layered.MinArity) {
		t.extraClimb, t.pushLimit = -1, 0
	}
}

// reverseTail turns a sortedTail tail that ends at n into a lazy one. Reversed, it is a heap.
func (t *layout) reverseTail(c *array.Core, n int) {
	for i, j := t.tail, n-1; i < j; i, j = i+1, j-1 {
		c.Swap(i, j)
	}
	c.First, t.mode, t.heapEnd = min(c.First, t.tail), lazyTail, n
	t.pushLimit = min(t.pushLimit, t.full()) // still 0 for an empty tail
}

// addGroup moves the first k entries of the tail into the tree, and returns
// where they start.
func (t *layout) addGroup() (start int) {
	start = t.tail
	t.tail += t.Arity()
	t.heapEnd = t.tail
	t.extendClaims()
	return start
}

func (t *layout) extendClaims() {
	t.claims = layered.Extend(t.claims, layered.InnerSlots(t.tail, t.log2k()), t.log2k(), func(own uint16) uint16 { return own })
}

// groupStart returns the first slot of the group that holds slot.
func (t *layout) groupStart(slot int) int { return slot &^ (t.Arity() - 1) }

// refillTail precedes a pop from n entries that leaves nothing in the tail. If that
// is empty already, it takes back the last group, a leaf. A full tail gives two,
// so at least k pushes pass between two attachments.
func (t *layout) refillTail(n int) {
	t.pushLimit = 0
	if n > t.tail {
		return
	}
	t.tail, t.heapEnd, t.mode = n-t.Arity(), n, lazyTail
	t.claims = t.claims[:layered.InnerSlots(t.tail, t.log2k())]
	if t.tail == 0 && t.mayBeFlat {
		t.flatten()
	}
}

// owned returns the start of the group that position i owns, if any.
func (t *hotLayout[_]) child(i int) (start int, ok bool) {
	if shift := t.shift & 31; i < len(t.claims) {
		child := i>>shift<<shift + 1 + int(t.claims[i])
		return child << shift, child < t.tail>>shift
	}
	return 0, false
}

// owner returns the start of the parent of the group at start, and the slot there
// that owns it.
func (t *hotLayout[_]) owner(start int) (above, slot int) {
	shift := t.log2k()
	child := start>>shift - 1
	above = child >> shift << shift
	for t.claims[above+slot] != uint16(child-above) {
		slot++
	}
	return above, slot
}

func (t *layout) Reserve(n int) {
	t.claims = slices.Grow(t.claims, layered.InnerSlots(n, t.log2k())-len(t.claims))
}

func (t *layout) Detach(int) { t.claims = append([]uint16(nil), t.claims...) }

func (t *layout) Forget() { t.flat.Forget() }

func (t *layout) Successors(top, n, i int, to []int) []int {
	if i == top && 0 < t.tail && t.tail < n {
		to = append(to, t.tailFirst(n)-top) // the other of 0 and the tail's best
	}
	switch {
	case i < t.tail:
		if child, ok := t.child(i); ok {
			to = append(to, child)
		}
		start := t.groupStart(i)
		return sift.AppendChildren(to, i, start, start+t.Arity())
	case t.mode == flatTail:
		return sift.AppendChildren(to, i, 0, n)
	case t.mode == sortedTail && i > t.tail:
		return append(to, i-1)
	case t.mode == sortedTail:
		return to
	}
	for waiting := t.heapEnd; i == t.tail && waiting < n; waiting++ {
		to = append(to, waiting)
	}
	return sift.AppendChildren(to, i, t.tail, t.heapEnd)
}
