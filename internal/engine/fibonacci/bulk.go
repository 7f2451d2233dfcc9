package fibonacci

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
	"github.com/heaps/heaps/internal/sift"
)

// PushAll pushes each of vs, as far as the first on which the comparator panics.
func (f *Forest[T]) PushAll(vs []T) {
	f.guard.Lock(func() {
		rescue.PushEach(len(vs), f.first == nil, func(i, j int) { f.before(vs[i], vs[j]) }, func(i int) {
			f.push(vs[i])
			f.guard.Change()
		})
	})
}

// nodes yields every node, each before its children, with no stack.
func (f *Forest[T]) nodes(yield func(*Node[T]) bool) {
	for n := f.first; n != nil && yield(n); {
		if n.child != nil {
			n = n.child
			continue
		}
		for n.parent != nil && n.right == n.parent.child { // n is the last of its siblings
			n = n.parent
		}
		n = n.right
		if n == f.first {
			return
		}
	}
}

// All yields the elements. A change to the heap stops the iteration.
func (f *Forest[T]) All(yield func(T) bool) {
	changes := f.guard.Changes()
	for n := range f.nodes {
		if !yield(n.Value) || f.guard.Changes() != changes {
			return
		}
	}
}

// Sorted yields the elements in order. A change to the heap stops the iteration.
func (f *Forest[T]) Sorted(yield func(T) bool) {
	if f.first == nil {
		return
	}
	seen := []*Node[T]{f.first}
	before := func(i, j int) bool { return f.before(seen[i].Value, seen[j].Value) }
	successors := func(i int, to []int) []int {
		n := seen[i]
		for root := n.right; i == 0 && root != n; root = root.right {
			to = pieces.Append(to, len(seen))
			seen = pieces.Append(seen, root)
		}
		for child, left := n.child, n.degree; left > 0; child, left = child.right, left-1 {
			to = pieces.Append(to, len(seen))
			seen = pieces.Append(seen, child)
		}
		return to
	}
	sift.WalkInOrder(&f.guard, 0, f.Len, before, successors, func(i int) bool { return yield(seen[i].Value) })
}

// Clear zeroes every node, so that no handle keeps an element alive.
func (f *Forest[T]) Clear() {
	f.guard.Lock(func() {
		if f.first == nil {
			return
		}
		f.guard.Change()
		f.flatten()
		for n := f.first; f.Len > 0; f.Len-- {
			next := n.right
			*n = Node[T]{}
			n = next
		}
		f.first = nil
	})
}

// Clone returns a copy with the same trees, and no handles.
func (f *Forest[T]) Clone() Forest[T] {
	c := Forest[T]{linker: f.linker, Len: f.Len, guard: f.guard.ForClone()}
	var previous, copied *Node[T]
	for n := range f.nodes {
		// Back up, in step, to the parent of n and its copy.
		for previous != n.parent {
			previous, copied = previous.parent, copied.parent
		}
		twin := &Node[T]{Value: n.Value}
		if copied == nil {
			twin.join(&c.first)
		} else {
			copied.adopt(twin)
			twin.marked = n.marked
		}
		previous, copied = n, twin
	}
	return c
}

// DeleteFunc removes the elements that match, and counts them.
func (f *Forest[T]) DeleteFunc(del func(T) bool) int {
	var marked []*Node[T]
	changes := f.guard.Changes()
	for n := range f.nodes {
		if del(n.Value) {
			marked = pieces.Append(marked, n)
		}
		f.guard.RequireUnchanged(changes, guard.Predicate)
	}
	if len(marked) > 0 {
		f.guard.Lock(func() {
			f.guard.Change()
			f.removeAll(marked)
		})
	}
	return len(marked)
}

// removeAll takes out the marked nodes, which are in the order of [Forest.nodes].
func (f *Forest[T]) removeAll(marked []*Node[T]) {
	for _, n := range marked {
		f.cut(n)
		f.releaseChildren(n)
	}
	first := f.first
	if marked[0] == first {
		first = f.firstSurvivor(marked)
	}
	for _, n := range marked {
		f.discard(n, first)
	}
}

// firstSurvivor returns the root that leaves first, of those that are not marked. marked[0] is
// f.first.
func (f *Forest[T]) firstSurvivor(marked []*Node[T]) (leader *Node[T]) {
	for _, n := range marked[1:] { // gather them at the end of the ring
		n.unlink()
		n.join(&f.first)
	}
	for root, end := f.first.right, marked[1%len(marked)]; root != end; root = root.right {
		if leader == nil || f.before(root.Value, leader.Value) {
			leader = root
		}
	}
	return leader
}

// Meld moves in all of other, which must not be f. Unless its trees are known to
// be in f's order, they are taken apart.
func (f *Forest[T]) Meld(other *Forest[T], sameOrder bool) {
	if other.first == nil {
		return
	}
	guard.LockBoth(&f.guard, &other.guard, func() {
		f.meld(other, sameOrder)
		f.guard.Change()
		other.guard.Change()
	})
}

func (f *Forest[T]) meld(other *Forest[T], sameOrder bool) {
	leader := other.first
	if !sameOrder {
		for n := range other.nodes {
			if n != leader && f.before(n.Value, leader.Value) {
				leader = n
			}
		}
	}
	leads := f.first == nil || f.before(leader.Value, f.first.Value)
	if !sameOrder {
		other.flatten()
	}
	if f.first != nil {
		splice(f.first, leader)
	}
	if leads {
		f.first = leader
	}
	f.Len += other.Len
	f.id = unite(f.id, other.id)
	other.first = nil
	other.Len = 0
	other.id = nil
}

// Reorder restores the order of any elements. If they are in order, none moves.
func (f *Forest[T]) Reorder() {
	if f.first == nil {
		return
	}
	rescue.Reorder(&f.guard, func() (inOrder bool) {
		f.nodes(func(n *Node[T]) bool {
			above := n.parent
			if above == nil {
				above = f.first
			}
			inOrder = n == above || !f.before(n.Value, above.Value)
			return inOrder
		})
		return inOrder
	}, func() {
		f.flatten()
		for start, n := f.first, f.first.right; n != start; n = n.right {
			if f.before(n.Value, f.first.Value) {
				f.first = n
			}
		}
	})
}

// flatten makes a root of every node. Released children join the end of the ring.
func (f *Forest[T]) flatten() {
	f.releaseChildren(f.first)
	for n := f.first.right; n != f.first; n = n.right {
		f.releaseChildren(n)
	}
}
