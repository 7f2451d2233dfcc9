package fibonacci

import (
	"cmp"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
)

// nodes yields every node, each before its children, with no stack.
func (f *Forest[T]) nodes(yield func(*Node[T]) bool) {
	for n := f.top; n != nil && yield(n); {
		n = f.following(n)
	}
}

// following returns the node after n in the order of nodes.
func (f *Forest[T]) following(n *Node[T]) *Node[T] {
	if n.child != nil {
		return n.child
	}
	for n.parent != nil && n.right == n.parent.child {
		n = n.parent
	}
	if n.right == f.top {
		return nil
	}
	return n.right
}

// All yields the elements. A change to the heap ends the loop.
func (f *Forest[T]) All(yield func(T) bool) {
	changes := f.guard.Changes()
	for n := range f.nodes {
		if !yield(n.Value) || f.guard.Changes() != changes {
			return
		}
	}
}

// Sorted yields the elements in order. A change to the heap ends the loop.
func (f *Forest[T]) Sorted(yield func(T) bool) {
	if f.top == nil {
		return
	}
	seen := []*Node[T]{f.top}
	before := func(i, j int) bool { return f.linker.ranks(seen[i].Value, seen[j].Value) }
	successors := func(i int, to []int) []int {
		n := seen[i]
		for root := n.right; i == 0 && root != n; root = root.right {
			to, seen = append(to, len(seen)), append(seen, root)
		}
		for child, left := n.child, n.degree; left > 0; child, left = child.right, left-1 {
			to, seen = append(to, len(seen)), append(seen, child)
		}
		return to
	}
	sift.BestFirst(&f.guard, 0, f.Len, before, successors, func(i int) bool { return yield(seen[i].Value) })
}

// Clear zeroes every node, so that no handle keeps an element alive.
func (f *Forest[T]) Clear() {
	for f.top != nil {
		f.guard.Change(guard.AnyOrder)
		n := f.top
		f.releaseChildren(n)
		if n.right == n {
			f.discard(n, nil)
		} else {
			f.discard(n, n.right)
		}
	}
}

// Clone returns a copy with the same trees, and no handles.
func (f *Forest[T]) Clone() Forest[T] {
	c := Forest[T]{linker: f.linker, Len: f.Len}
	c.guard.Calls = f.guard.Calls
	var previous, copied *Node[T]
	for n := range f.nodes {
		// Back up, in step, to the parent of n and its copy.
		for previous != n.parent {
			previous, copied = previous.parent, copied.parent
		}
		twin := &Node[T]{Value: n.Value}
		switch {
		case copied != nil:
			copied.adopt(twin)
			twin.marked = n.marked
		case c.top != nil:
			twin.insertBefore(c.top)
		default:
			c.top, twin.left, twin.right = twin, twin, twin
		}
		previous, copied = n, twin
	}
	return c
}

// DeleteFunc removes the elements that match, and counts them.
func (f *Forest[T]) DeleteFunc(del func(T) bool) int {
	var doomed []*Node[T]
	changes := f.guard.Changes()
	for n := range f.nodes {
		if del(n.Value) {
			doomed = append(doomed, n)
		}
		f.guard.VerifyCallback(changes, guard.Predicate)
	}
	if len(doomed) == 0 {
		return 0
	}
	f.guard.Change(guard.AnyOrder)
	for _, n := range doomed {
		f.cut(n)
		f.releaseChildren(n)
	}
	top := f.top
	if doomed[0] == top {
		top = f.bestSurvivor(doomed)
	}
	for _, n := range doomed {
		f.discard(n, top)
	}
	return len(doomed)
}

// bestSurvivor returns the best root that is not among the doomed roots, of
// which Top is the first.
func (f *Forest[T]) bestSurvivor(doomed []*Node[T]) (best *Node[T]) {
	for _, n := range doomed[1:] { // gather them at the end of the ring
		n.unlink()
		n.insertBefore(f.top)
	}
	for root, end := f.top.right, doomed[1%len(doomed)]; root != end; root = root.right {
		if best == nil || f.before(root.Value, best.Value) {
			best = root
		}
	}
	return best
}

// Meld moves in all of other, which must not be f. Unless its trees are known to
// be in f's order, they are taken apart.
func (f *Forest[T]) Meld(other *Forest[T], sameOrder bool) {
	if other.top == nil {
		return
	}
	best, version := other.top, other.guard.Version()
	if !sameOrder {
		for n := range other.nodes {
			if n != best && f.before(n.Value, best.Value) {
				best = n
			}
			f.guard.VerifyOther(&other.guard, version)
		}
	}
	leads := f.top == nil || f.before(best.Value, f.top.Value)
	f.guard.VerifyOther(&other.guard, version)
	f.guard.Change(guard.AnyOrder)
	other.guard.Change(guard.AnyOrder)
	if !sameOrder {
		other.flatten()
	}
	if f.top != nil {
		splice(f.top, best)
	}
	if leads {
		f.top = best
	}
	f.Len, f.id = f.Len+other.Len, unite(f.id, other.id)
	other.top, other.Len, other.id = nil, 0, nil
}

// Reorder restores the order of any elements. If they are in order, none moves.
func (f *Forest[T]) Reorder() {
	if f.top == nil {
		return
	}
	f.guard.Reorder(func() bool {
		for n := f.following(f.top); n != nil; n = f.following(n) {
			if f.linker.ranks(n.Value, cmp.Or(n.parent, f.top).Value) {
				return false
			}
		}
		return true
	}, func() {
		f.flatten()
		for first, n := f.top, f.top.right; n != first; n = n.right {
			if f.linker.ranks(n.Value, f.top.Value) {
				f.top = n
			}
		}
	})
}

// flatten makes a root of every node. Released children join the end of the ring.
func (f *Forest[T]) flatten() {
	f.releaseChildren(f.top)
	for n := f.top.right; n != f.top; n = n.right {
		f.releaseChildren(n)
	}
}
