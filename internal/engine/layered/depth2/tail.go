package depth2

import (
	"math/bits"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/layered"
)

// A mode says how the tail is ordered. With least first, and the tail's first entry starred:
//
//	sortedTail   9  7  6  4  2*      each entry arrived as the new first
//	lazyTail     2* 4  3  7  9 | 8  5  6
//	             a binary heap | in no order yet, from heapEnd on
//	flatTail     2* 4  3  7  9  8  5  6      the whole array, as one binary heap
//
// A heap moves between them, and through an empty tail, like this:
//
//	                   1
//	empty tail ─────────────────► sortedTail
//	  │  ▲  ▲                        │  │
//	  │  │  └────────────────────────┘  │
//	4 │  │ 3           3                │ 2
//	  ▼  │                              │
//	lazyTail ◄──────────────────────────┘
//	  │  ▲
//	5 │  │ 6
//	  ▼  │
//	flatTail
//
// The moves are caused by:
//
//  1. A push. A single entry is sorted.
//  2. A push that is not the tail's new first entry, or a Replace. The tail is reversed.
//  3. A pop that takes the tail's only entry, or a push that attaches all of a lazy tail.
//  4. A pop, which needs an entry to fill its hole. The tail takes back the last group.
//  5. As 4, when that group is the only one. A rebuild also leads here, from any mode.
//  6. Pushes that have sifted far enough to repay the groups, which are then laid out in O(n).
//
// Only a heap with a comparator, and whose arity is not pinned, has 5 and 6. It starts in flatTail.
// Any other heap starts with an empty tail, and a rebuild leaves it a lazy one.
//
// A push that finds the tail full attaches groups first. A sorted tail gives up the k entries
// that would leave last, and stays sorted. A lazy one gives up every whole group that it holds.
type mode uint8

const (
	// A push onto a lazyTail compares with the tail's first entry only. The entries that pile up in
	// no order are put in order when a pop needs them, or when they are attached.
	lazyTail mode = iota
	// A push onto a sortedTail, and a pop from it, take one comparison and move nothing.
	sortedTail
	// A flatTail leaves no tree. Each group on a pop's way costs a few comparisons more than the
	// same levels of a binary heap would. With a comparator, groups repay that only when pushes
	// sift far.
	flatTail
)

// The sizes that follow from these, and from groupsPayFrom, are among the thresholds in
// internal/suite/helper_variants_test.go.
const (
	// lazyGroups is how many groups' worth of entries fill a lazy tail. An empty tail takes back
	// only one, so at least k pushes pass between two attachments, however the size wobbles.
	lazyGroups = 2
	// sortedGroups is the same for a sorted tail. A longer one serves longer bursts of pops, and
	// takes longer to reverse when a push breaks its order.
	sortedGroups = 4
	// freeLevels is how far a push may sift up a flat tail without counting toward the end of that
	// mode. A random one sifts 1.3 levels on average.
	freeLevels = 4
)

// checkNextPush is the pushLimit of a tail that may be empty, full or flat.
const checkNextPush = 0

// tailFirst returns the position of the first entry of a tail that ends at n.
func (l *hotLayout[_]) tailFirst(n int) int {
	if l.mode == sortedTail {
		return n - 1
	}
	return l.tailStart
}

// fullAt returns the length of the array at which the tail is full. A flat tail comes here only
// when it wants groups, and so counts as full.
func (l *hotLayout[_]) fullAt() int {
	switch k := l.Arity(); l.mode {
	case sortedTail:
		return l.tailStart + sortedGroups*k
	case lazyTail:
		return max(l.tailStart+lazyGroups*k, groupsPayFrom(k))
	}
	return 0
}

// groupsPayFrom returns the number of entries below which a lazy tail gives up no group. With
// fewer, much of the heap would be in the tail, and a pop would often have two sifts to make. Any k
// but the default is the user's own choice, and gets its groups at once.
func groupsPayFrom[I ~int](k I) I {
	if k == layered.MinArity {
		return 8 * layered.MinArity
	}
	return 0
}

// countLevels follows a push onto a flat tail, which sifted up from position n to position to.
func (l *hotLayout[_]) countLevels(n, to int) {
	levels := bits.Len(uint(n)) - bits.Len(uint(to))
	l.extraLevels = min(max(0, l.extraLevels+levels-freeLevels), n+1)
}

// staysFlat reports whether n entries are a flat tail, and should remain so. That ends when there
// are enough for a tree, and pushes have cost as much as it would to lay out groups.
func (l *hotLayout[_]) staysFlat(n int) bool {
	return l.mode == flatTail && (l.extraLevels < n || n < 2*l.Arity())
}

// flatten drops the tree, and makes the whole array a flat tail. It moves no entry.
func (l *layout) flatten() {
	l.mode = flatTail
	l.tailStart = 0
	l.heapEnd = 0
	l.claims = l.claims[:0]
	l.pushLimit = checkNextPush
	l.extraLevels = 0
}

// reverseTail turns a sorted tail that ends at n into a lazy one. Reversed, it is a binary heap.
func (l *layout) reverseTail(c *array.Core, n int) {
	for i, j := l.tailStart, n-1; i < j; i, j = i+1, j-1 {
		c.Swap(i, j)
	}
	c.First = min(c.First, l.tailStart)
	l.mode = lazyTail
	l.heapEnd = n
	l.pushLimit = min(l.pushLimit, l.fullAt())
}

// refillTail comes before a pop from n entries that will leave the tail empty. If it is empty
// already, the pop needs an entry to fill its hole, so the tail takes back the last group.
func (l *layout) refillTail(n int) {
	l.pushLimit = checkNextPush
	if n > l.tailStart {
		return
	}
	l.mode = lazyTail
	l.tailStart = n - l.Arity()
	l.heapEnd = n
	l.claims = l.claims[:layered.InnerSlots(l.tailStart, l.log2k())]
	if l.tailStart == 0 && l.mayBeFlat {
		l.flatten()
	}
}
