package kernel

// nodes yields every node, each before its children, with no stack.
func (f *Forest[T]) nodes(yield func(*Node[T]) bool) {
	for n := f.Top; n != nil && yield(n); {
		n = f.following(n)
	}
}

// following returns the node after n in the order of nodes.
func (f *Forest[T]) following(n *Node[T]) *Node[T] {
	if n.Child != nil {
		return n.Child
	}
	for n.Parent != nil && n.Right == n.Parent.Child {
		n = n.Parent
	}
	if n.Right == f.Top {
		return nil
	}
	return n.Right
}

// All yields the elements. A change to the heap ends the loop.
func (f *Forest[T]) All(yield func(T) bool) {
	version := f.version
	for n := range f.nodes {
		if !yield(n.Value) || f.version != version {
			return
		}
	}
}

// Sorted yields the elements in order. A change to the heap ends the loop.
func (f *Forest[T]) Sorted(yield func(T) bool) {
	if f.Top == nil {
		return
	}
	successors := func(n *Node[T], to []*Node[T]) []*Node[T] {
		if n == f.Top {
			for root := n.Right; root != n; root = root.Right {
				to = append(to, root)
			}
		}
		for child, left := n.Child, n.Degree; left > 0; child, left = child.Right, left-1 {
			to = append(to, child)
		}
		return to
	}
	bestFirst(&f.guard, f.Order.Compare, f.Top, func(n *Node[T]) T { return n.Value }, successors)(yield)
}

// Clear zeroes every node, so that no handle keeps an element alive.
func (f *Forest[T]) Clear() {
	f.change()
	for f.Top != nil {
		n := f.Top
		f.releaseChildren(n)
		if n.Right == n {
			f.discard(n, nil)
		} else {
			f.discard(n, n.Right)
		}
	}
}

// Clone returns a copy with the same trees, and no handles.
func (f *Forest[T]) Clone() Forest[T] {
	c := Forest[T]{Order: f.Order, Len: f.Len}
	var previous, copied *Node[T]
	for n := range f.nodes {
		// Back up, in step, to the parent of n and its copy.
		for previous != n.Parent {
			previous, copied = previous.Parent, copied.Parent
		}
		twin := &Node[T]{Value: n.Value}
		switch {
		case copied != nil:
			copied.adopt(twin)
			twin.Marked = n.Marked
		case c.Top != nil:
			twin.insertBefore(c.Top)
		default:
			c.Top, twin.Left, twin.Right = twin, twin, twin
		}
		previous, copied = n, twin
	}
	return c
}

// DeleteFunc removes the elements that match, and counts them.
func (f *Forest[T]) DeleteFunc(del func(T) bool) int {
	f.change()
	var doomed []*Node[T]
	for n := range f.nodes {
		if matches(&f.guard, del, n.Value) {
			doomed = append(doomed, n)
		}
	}
	if len(doomed) == 0 {
		return 0
	}
	for _, n := range doomed {
		f.cut(n)
		f.releaseChildren(n)
	}
	top := f.Top
	if doomed[0] == top {
		top = f.bestSurvivor(doomed)
	}
	for _, n := range doomed {
		f.discard(n, top)
	}
	f.version++
	return len(doomed)
}

// bestSurvivor returns the best root that is not among the doomed roots, of
// which Top is the first.
func (f *Forest[T]) bestSurvivor(doomed []*Node[T]) (best *Node[T]) {
	for _, n := range doomed[1:] { // gather them at the end of the ring
		n.unlink()
		n.insertBefore(f.Top)
	}
	for root, end := f.Top.Right, doomed[1%len(doomed)]; root != end; root = root.Right {
		if best == nil || f.before(root.Value, best.Value) {
			best = root
		}
	}
	return best
}

// Meld moves in all of other, which must not be f.
func (f *Forest[T]) Meld(other *Forest[T]) {
	f.change()
	other.lock()
	defer other.unlock()
	if other.Order.Compare != nil {
		f.Order.mustMatch(&other.Order)
	}
	if other.Top == nil {
		return
	}
	leads := f.Top == nil || f.before(other.Top.Value, f.Top.Value)
	if f.Top != nil {
		splice(f.Top, other.Top)
	}
	if leads {
		f.Top = other.Top
	}
	f.Len, f.id = f.Len+other.Len, unite(f.id, other.id)
	other.Top, other.Len, other.id = nil, 0, nil
}
