package kernel

import "slices"

// layeredFunc is the layered heap of depth 2, tuned. Items is a k-ary tree of
// full groups, followed by a tail of up to 2k entries that belongs to no group:
//
//	| group 0 | group 1 | ... | group g | best, heap-ordered | unordered |
//	0                                   Tail                 Ordered
//
// Invariants:
//   - Each group is a binary heap.
//   - In a group with children, each slot claims a different child, and no
//     entry of that child precedes it. A claim may name a child not yet there.
//   - The tail starts with its best entry, and Items[Tail:Ordered] is a heap.
//   - Top is 0 or Tail, whichever holds the better entry.
type layeredFunc[V, P any] struct{ orderFunc[V, P] }

// Push appends to the tail, comparing with the tail's best and little else.
//
//go:noinline
func (k layeredFunc[V, P]) pusher() pushFunc[V, P] {
	return func(a *Array[V, P], value V, p P) {
		a.version++
		e, n := Entry[V, P]{value, p}, len(a.Items)
		if n >= a.limit || n >= cap(a.Items) {
			k.pushAtBorder(a, e)
			return
		}
		items := a.Items[:n+1]
		if best := items[a.Tail]; k.before(p, best.Priority) {
			if a.Top != a.Tail && k.before(p, items[0].Priority) {
				a.Top = a.Tail
			}
			e, items[a.Tail] = best, e
		}
		a.Items = a.Items[:n+1]
		items[n] = e
	}
}

// pushAtBorder pushes when the tail may be full or empty, or Items must grow.
func (k layeredFunc[V, P]) pushAtBorder(a *Array[V, P], e Entry[V, P]) {
	n := len(a.Items)
	if n-a.Tail == 2*a.Arity() {
		k.attachTail(a)
	}
	if n > a.Tail && k.before(e.Priority, a.Items[a.Tail].Priority) {
		e, a.Items[a.Tail] = a.Items[a.Tail], e
	}
	a.add(e)
	a.Ordered, a.limit = max(a.Ordered, a.Tail+1), a.Tail+2*a.Arity()
	k.elect(a)
}

// attachTail turns a full tail into two groups of the tree. A pop takes back
// only one at a time, so at least k pushes pass between two calls.
func (k layeredFunc[V, P]) attachTail(a *Array[V, P]) {
	a.prefetchSpare()
	sorted := k.reverseRun(a.Items[a.Tail:])
	a.Top = 0
	for range 2 {
		if !sorted {
			k.heapify(a.Items[a.Tail:][:a.Arity()], nil)
		}
		k.attachGroup(a)
	}
}

// attachGroup moves the first k entries of the tail, a heap, into the tree.
func (k layeredFunc[V, P]) attachGroup(a *Array[V, P]) {
	start := a.Tail
	a.Tail += a.Arity()
	a.Ordered = a.Tail
	a.Claims = extendClaims(a.Claims, innerSlots(a.Tail, a.Shift), a.Shift)
	// Best first, so each climb ends lower than the one before.
	group := a.Items[start:a.Tail]
	for range group {
		if !k.climb(a, start) {
			break
		}
		k.sink(group, nil)
	}
}

// reverseRun sorts tail if each of its entries arrived as the best so far, and
// reports whether it did. Such a tail holds its best, then the rest worst first.
func (k layeredFunc[V, P]) reverseRun(tail []Entry[V, P]) bool {
	rest := tail[1:]
	for i := 1; i < len(rest); i++ {
		if k.before(rest[i-1].Priority, rest[i].Priority) {
			return false
		}
	}
	slices.Reverse(rest)
	return true
}

// climb trades the top of the group at start with its owner, and so on up, for
// as long as it precedes the owner. It reports whether anything moved.
func (k layeredFunc[V, P]) climb(a *Array[V, P], start int) (moved bool) {
	for start > 0 {
		above, claim := parentGroup(start>>a.Shift, a.Shift)
		group, claims := a.Items[above:][:a.Arity()], a.Claims[above:][:a.Arity()]
		owner := slices.Index(claims, claim)
		e := a.Items[start]
		if !k.before(e.Priority, group[owner].Priority) {
			break
		}
		a.Items[start], group[owner], moved = group[owner], e, true
		to := k.riseTo(group, owner, e.Priority)
		moveUp(group, owner, to)
		moveUp(claims, owner, to)
		if to > 0 {
			break
		}
		start = above
	}
	return moved
}

// Pop replaces the top entry with the last one of the tail.
//
//go:noinline
func (k layeredFunc[V, P]) popper() popFunc[V, P] {
	return func(a *Array[V, P]) (value V, p P, ok bool) {
		n := len(a.Items)
		if n == 0 {
			return value, p, false
		}
		a.version++
		if n <= a.Tail+1 {
			a.limit = 0
			if n == a.Tail { // the last group, a leaf, becomes the tail
				a.Tail -= a.Arity()
				a.Claims = a.Claims[:innerSlots(a.Tail, a.Shift)]
			}
		}
		top := a.Items[a.Top]
		last := a.takeLast()
		a.Ordered = min(a.Ordered, n-1)
		if a.Top != a.Tail {
			a.Items[0] = last
			k.descend(a, 0)
		} else if a.Top < n-1 {
			a.Items[a.Top] = last
			k.orderTail(a)
		}
		k.elect(a)
		return top.Value, top.Priority, true
	}
}

func (k layeredFunc[V, P]) replace(a *Array[V, P], e Entry[V, P]) {
	a.version++
	a.Items[a.Top] = e
	if a.Top != a.Tail {
		k.descend(a, 0)
	} else {
		k.orderTail(a)
	}
	k.elect(a)
}

// elect points Top at the better of the tree's top and the tail's.
func (k layeredFunc[V, P]) elect(a *Array[V, P]) {
	a.Top = 0
	if 0 < a.Tail && a.Tail < len(a.Items) && k.before(a.Items[a.Tail].Priority, a.Items[0].Priority) {
		a.Top = a.Tail
	}
}

// orderTail makes a heap of the whole tail, whose first entry is new.
func (k layeredFunc[V, P]) orderTail(a *Array[V, P]) {
	tail, ordered := a.Items[a.Tail:], a.Ordered-a.Tail
	switch {
	case 2*ordered >= len(tail):
		k.sink(tail[:ordered], nil)
		for slot := ordered; slot < len(tail); slot++ {
			moveUp(tail, slot, k.riseTo(tail, slot, tail[slot].Priority))
		}
	case k.reverseRun(tail):
		k.sink(tail, nil)
	default:
		k.heapify(tail, nil)
	}
	a.Ordered = len(a.Items)
}

// descend moves the top of the group at start down the tree to its place. Each
// group on the way is refilled from the child that its top owned.
func (k layeredFunc[V, P]) descend(a *Array[V, P], start int) {
	if a.Tail > a.cached && start == 0 && len(a.Claims) > 0 {
		if claims, due := a.visit(a.Claims[0]); due {
			a.prefetchGroups(claims)
		}
	}
	for start < len(a.Claims) {
		items, end := a.Items, start+a.Arity()
		child, refill := a.claimedGroup(start, a.Claims[start])
		if refill = refill && k.before(items[child].Priority, items[start].Priority); refill {
			items[start], items[child] = items[child], items[start]
		}
		k.sink(items[start:end], a.Claims[start:end])
		if !refill {
			return
		}
		start = child
	}
	k.sink(a.Items[start:start+a.Arity()], nil)
}

func (k layeredFunc[V, P]) rebuild(a *Array[V, P]) {
	a.Top, a.Tail, a.Ordered, a.limit = 0, groupStart(len(a.Items), a.Shift), len(a.Items), 0
	a.Claims = extendClaims(a.Claims[:0], innerSlots(a.Tail, a.Shift), a.Shift)
	k.heapify(a.Items[a.Tail:], nil)
	// From the last group back, so a group's children are done before it.
	for start := a.Tail - a.Arity(); start >= 0; start -= a.Arity() {
		var claims []uint16
		if start < len(a.Claims) {
			claims = a.Claims[start:][:a.Arity()]
		}
		for slot := range claims {
			child, ok := a.ownedGroup(start + slot)
			if owner := &a.Items[start+slot]; ok && k.before(a.Items[child].Priority, owner.Priority) {
				*owner, a.Items[child] = a.Items[child], *owner
				k.descend(a, child)
			}
		}
		k.heapify(a.Items[start:][:a.Arity()], claims)
	}
	k.elect(a)
}

func (layeredFunc[V, P]) reserve(a *Array[V, P], n int) {
	a.Claims = slices.Grow(a.Claims, innerSlots(n, a.Shift)-len(a.Claims))
}

func (layeredFunc[V, P]) successors(a *Array[V, P], i int, to []int) []int {
	return a.layeredSuccessors(i, to)
}
