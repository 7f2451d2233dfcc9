package kernel

import "iter"

// All yields the entries in array order. A change to the heap ends the loop.
func (a *Array[V, P]) All(yield func(V, P) bool) {
	version := a.version
	for _, e := range a.Items {
		if !yield(e.Value, e.Priority) || a.version != version {
			return
		}
	}
}

// Sorted yields the priorities in order. A change to the heap ends the loop.
func (a *Array[V, P]) Sorted(yield func(P) bool) {
	if len(a.Items) == 0 {
		return
	}
	priority := func(i int) P { return a.Items[i].Priority }
	successors := func(i int, to []int) []int { return a.Kernel.successors(a, i, to) }
	bestFirst(&a.guard, a.Order.Compare, a.Top, priority, successors)(yield)
}

// bestFirst walks a heap-ordered tree in order, writing nothing to it. Only
// the successors of the nodes yielded so far are looked at.
func bestFirst[Node, P any](
	g *guard, compare func(a, b P) int, root Node, priority func(Node) P, successors func(Node, []Node) []Node,
) iter.Seq[P] {
	return func(yield func(P) bool) {
		version := g.version
		frontier := NewLayered(Order[Node, P]{layered: layeredFunc[Node, P]{orderFunc[Node, P]{compare: compare}}}, 0, 0)
		var next []Node
		// The comparator may change the heap as well as the loop, so the version
		// is checked before each look at a node.
		for node, p, ok := root, priority(root), true; ok && g.version == version; node, p, ok = frontier.Pop(&frontier) {
			if !yield(p) || g.version != version {
				return
			}
			next = successors(node, next[:0])
			for _, n := range next {
				if frontier.Push(&frontier, n, priority(n)); g.version != version {
					return
				}
			}
		}
	}
}

// ownedGroup returns the start of the group that index i owns at depth 2.
func (a *Array[V, P]) ownedGroup(i int) (start int, ok bool) {
	if i >= len(a.Claims) {
		return 0, false
	}
	return a.claimedGroup(groupStart(i, a.Shift), a.Claims[i])
}

// claimedGroup returns the start of the child that a claim in the group at
// start names, if that child is there.
func (a *Array[V, P]) claimedGroup(start int, claim uint16) (int, bool) {
	child, shift := childGroup(start, claim), a.Shift&31
	return child << shift, child < a.Tail>>shift
}

// layeredSuccessors is [Kernel.successors] at depth 2.
func (a *Array[V, P]) layeredSuccessors(i int, to []int) []int {
	if i == a.Top && 0 < a.Tail && a.Tail < len(a.Items) {
		to = append(to, a.Tail-a.Top) // the other of 0 and Tail
	}
	if i < a.Tail {
		if child, ok := a.ownedGroup(i); ok {
			to = append(to, child)
		}
		start := groupStart(i, a.Shift)
		return appendChildren(to, i, start, start+a.Arity())
	}
	if i == a.Tail {
		for unordered := a.Ordered; unordered < len(a.Items); unordered++ {
			to = append(to, unordered)
		}
	}
	return appendChildren(to, i, a.Tail, a.Ordered)
}
