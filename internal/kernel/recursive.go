package kernel

// recursive is the layered heap of any depth M, as the paper defines it. A
// heap of depth M is a k-ary tree of groups, and each group is a heap of depth
// M-1 in its own stretch of Items. The innermost groups are binary heaps.
//
// The paper's pseudocode lacks one rule: an entry that moves inside a group
// takes along its claim on a child group. That keeps the invariant, at every
// layer, that no entry of a group precedes the group's owner.
//
// The top of any heap is its first slot. Entries move only by swaps.
type recursive[V, P any] struct {
	orderFunc[V, P]
	depth  int
	pinned bool // the outer k is the user's, not the formula's
}

// NewRecursive returns a layered heap of any depth from 2 up. An arity of 0
// selects the paper's k, which then follows the heap's size.
func NewRecursive[V, P any](order Order[V, P], depth, arity, capacity int) Array[V, P] {
	r := recursive[V, P]{orderFunc[V, P]{compare: order.Compare}, min(depth, maxDepth), arity != 0}
	a := newArray[V, P](order, r, log2(arity), 0)
	r.rebuild(&a)
	a.Grow(capacity)
	return a
}

// A span is one heap in the recursion: Items[start:end], divided into groups by
// Layers[layer], or a binary heap when there is no such layer.
type span struct{ layer, start, end int }

func (a *Array[V, P]) whole() span          { return span{0, 0, len(a.Items)} }
func (a *Array[V, P]) isBinary(h span) bool { return h.layer == len(a.Layers) }

// group returns the group of h that holds index i: a heap of depth M-1.
func (a *Array[V, P]) group(h span, i int) span {
	shift := a.Layers[h.layer].Shift
	start := groupStart(i, shift)
	return span{h.layer + 1, start, min(start+1<<shift, h.end)}
}

// swap exchanges two entries of h. They stay inside the same group of each
// outer layer, so their claims in those layers go with them.
func (a *Array[V, P]) swap(h span, i, j int) {
	a.Items[i], a.Items[j] = a.Items[j], a.Items[i]
	for outer := range h.layer {
		a.Layers[outer].swapClaims(i, j)
	}
}

// promote swaps the entries at below and above if the one below precedes.
func (r recursive[V, P]) promote(a *Array[V, P], h span, below, above int) bool {
	if !r.before(a.Items[below].Priority, a.Items[above].Priority) {
		return false
	}
	a.swap(h, below, above)
	return true
}

// up moves the entry at i toward the top of h, and reports whether it got there.
func (r recursive[V, P]) up(a *Array[V, P], h span, i int) bool {
	for i > h.start {
		above := h.start + parent(i-h.start)
		if !a.isBinary(h) {
			group := a.group(h, i)
			if !r.up(a, group, i) {
				return false
			}
			if group.start == h.start {
				break
			}
			// A displaced owner precedes its whole group, so the top is its place.
			i, above = group.start, a.Layers[h.layer].owner(h, group.start)
		}
		if !r.promote(a, h, i, above) {
			return false
		}
		i = above
	}
	return true
}

// down moves the entry at i, the top of a group of h, down to its place.
func (r recursive[V, P]) down(a *Array[V, P], h span, i int) {
	if a.isBinary(h) {
		r.downBinary(a, h, i)
		return
	}
	for {
		child, ok := a.Layers[h.layer].owned(h, i)
		refilled := ok && r.promote(a, h, child, i)
		r.down(a, a.group(h, i), i)
		if !refilled {
			return
		}
		i = child
	}
}

func (r recursive[V, P]) downBinary(a *Array[V, P], h span, i int) {
	from := i - h.start
	// Swapping each slot of the path with its first, last slot first, moves the
	// first entry to the end of the path and the others up one.
	for to := r.sinkTo(a.Items[h.start:h.end], from, a.Items[i].Priority); to > from; to = parent(to) {
		a.swap(h, i, h.start+to)
	}
}

// build orders h from the last group back, in time linear in its size.
func (r recursive[V, P]) build(a *Array[V, P], h span) {
	if a.isBinary(h) {
		for i := h.start + (h.end-h.start)/2 - 1; i >= h.start; i-- {
			r.downBinary(a, h, i)
		}
		return
	}
	for end := h.end; end > h.start; {
		group := a.group(h, end-1)
		for i := group.start; i < group.end; i++ {
			if child, ok := a.Layers[h.layer].owned(h, i); ok && r.promote(a, h, child, i) {
				r.down(a, h, child)
			}
		}
		r.build(a, group)
		end = group.start
	}
}

//go:noinline
func (r recursive[V, P]) pusher() pushFunc[V, P] {
	return func(a *Array[V, P], value V, p P) {
		a.version++
		a.add(Entry[V, P]{value, p})
		n := len(a.Items)
		if r.mayChangeArity(n) && outerShift(n, r.depth) > a.Shift {
			r.rebuild(a)
			return
		}
		a.coverLayers()
		r.up(a, a.whole(), n-1)
	}
}

//go:noinline
func (r recursive[V, P]) popper() popFunc[V, P] {
	return func(a *Array[V, P]) (value V, p P, ok bool) {
		if len(a.Items) == 0 {
			return value, p, false
		}
		a.version++
		top := a.Items[0]
		last := a.takeLast()
		if n := len(a.Items); n > 0 {
			r.replace(a, last)
			// k falls only at a quarter of the size at which it rose, so a size
			// that wobbles does not lay the array out again and again.
			if r.mayChangeArity(n) && outerShift(2*n, r.depth) < a.Shift {
				r.rebuild(a)
			}
		}
		return top.Value, top.Priority, true
	}
}

// mayChangeArity reports whether log N has just reached a whole number.
func (r recursive[V, P]) mayChangeArity(n int) bool { return !r.pinned && n&(n-1) == 0 }

func (r recursive[V, P]) replace(a *Array[V, P], e Entry[V, P]) {
	a.version++
	a.Items[0] = e
	r.down(a, a.whole(), 0)
}

func (r recursive[V, P]) rebuild(a *Array[V, P]) {
	if !r.pinned {
		a.Shift = outerShift(len(a.Items), r.depth)
	}
	a.layOut(layerShifts(a.Shift, r.depth))
	r.build(a, a.whole())
}

func (recursive[V, P]) reserve(a *Array[V, P], n int) {
	for i := range a.Layers {
		a.Layers[i].reserve(n)
	}
}

func (recursive[V, P]) successors(a *Array[V, P], i int, to []int) []int {
	h := a.whole()
	for ; !a.isBinary(h); h = a.group(h, i) {
		if child, ok := a.Layers[h.layer].owned(h, i); ok {
			to = append(to, child)
		}
	}
	return appendChildren(to, i, h.start, h.end)
}
