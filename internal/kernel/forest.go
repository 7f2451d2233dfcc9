package kernel

// A Forest is a Fibonacci heap (Fredman and Tarjan, 1987): a ring of
// heap-ordered trees, in which a node of degree d has at least F(d+2) nodes
// under and including it.
//
// Every operation leaves a valid heap at each comparison, and takes an element
// out only after the last one, so a comparator's panic loses nothing.
type Forest[T any] struct {
	Top   *Node[T] // the best root, and the way into the ring of roots
	Len   int
	Order Order[None, T]
	guard
	id *identity // made by the first Insert
}

// A Node holds one element. Nodes are never reused, so a pointer to one is a
// safe handle. A node that has left is zeroed.
type Node[T any] struct {
	Value       T
	Left, Right *Node[T] // the ring of siblings
	Degree      uint8
	Marked      bool // it has lost a child since it last became one
	Parent      *Node[T]
	Child       *Node[T]
	owner       *identity // nil unless a handle was given out
}

// splice joins two rings, putting b's just before a.
func splice[T any](a, b *Node[T]) {
	aLast, bLast := a.Left, b.Left
	aLast.Right, b.Left = b, aLast
	bLast.Right, a.Left = a, bLast
}

// unlink takes n out of its ring, and leaves n's own links stale.
func (n *Node[T]) unlink() { n.Left.Right, n.Right.Left = n.Right, n.Left }

// insertBefore puts n, which is in no ring, into the ring of next.
func (n *Node[T]) insertBefore(next *Node[T]) {
	last := next.Left
	n.Left, n.Right = last, next
	last.Right, next.Left = n, n
}

// adopt makes child, which is in no ring, a child of n.
func (n *Node[T]) adopt(child *Node[T]) {
	child.Parent, child.Marked = n, false
	if n.Child == nil {
		n.Child, child.Left, child.Right = child, child, child
	} else {
		child.insertBefore(n.Child)
	}
	n.Degree++
}

// before compares under the lock.
func (f *Forest[T]) before(a, b T) bool {
	if f.Order.callsOut {
		f.lock()
		defer f.unlock()
	}
	return f.Order.linker.before(a, b)
}

// Push adds v as a new root.
func (f *Forest[T]) Push(v T) *Node[T] {
	f.change()
	return f.plant(v, f.Top == nil || f.before(v, f.Top.Value))
}

// plant adds v as a new root, and as Top if it leads.
func (f *Forest[T]) plant(v T, leads bool) *Node[T] {
	n := &Node[T]{Value: v}
	if f.Top == nil {
		n.Left, n.Right = n, n
	} else {
		n.insertBefore(f.Top)
	}
	if leads {
		f.Top = n
	}
	f.Len++
	return n
}

// Peek returns the best element.
func (f *Forest[T]) Peek() (v T, ok bool) {
	if f.Top == nil {
		return v, false
	}
	return f.Top.Value, true
}

// Pop removes the best element.
func (f *Forest[T]) Pop() (v T, ok bool) {
	if f.Top == nil {
		return v, false
	}
	return f.Remove(f.Top), true
}

// PushPop pushes v and then pops. On a tie v itself comes back.
func (f *Forest[T]) PushPop(v T) T {
	f.change()
	if f.Top != nil && f.before(f.Top.Value, v) {
		v, _ = f.Replace(v)
	}
	return v
}

// Replace pops, if it can, and then pushes v.
func (f *Forest[T]) Replace(v T) (top T, ok bool) {
	f.change()
	if f.Top == nil {
		f.plant(v, true)
		return top, false
	}
	next := f.runnerUp()
	leads := next == nil || f.before(v, next.Value)
	top = f.discard(f.Top, next)
	f.plant(v, leads)
	return top, true
}

// Remove takes out n, which must be in f.
func (f *Forest[T]) Remove(n *Node[T]) T {
	f.change()
	if n == f.Top {
		return f.discard(n, f.runnerUp())
	}
	f.cut(n)
	f.releaseChildren(n)
	return f.discard(n, f.Top)
}

// Update gives n, which must be in f, the value v.
func (f *Forest[T]) Update(n *Node[T], v T) {
	f.change()
	forward := f.before(v, n.Value)
	if forward && (n == f.Top || n.Parent != nil && !f.before(v, n.Parent.Value)) {
		n.Value = v
		return
	}
	// A tie may be a pointer whose target changed, so it too is placed afresh.
	rival := f.Top
	if n == f.Top {
		rival = f.runnerUp()
	}
	if rival == nil || f.before(v, rival.Value) {
		rival = n
	}
	f.cut(n)
	if !forward {
		f.releaseChildren(n)
	}
	n.Value, f.Top = v, rival
}

// runnerUp leaves Top childless, consolidates the other roots, and returns the
// best of them, if any.
func (f *Forest[T]) runnerUp() *Node[T] {
	f.releaseChildren(f.Top)
	if f.Order.callsOut {
		f.lock()
		defer f.unlock()
	}
	return f.Order.linker.consolidate(f.Top)
}

// releaseChildren makes roots of the children of the root n.
func (f *Forest[T]) releaseChildren(n *Node[T]) {
	if n.Child == nil {
		return
	}
	for child := n.Child; child.Parent != nil; child = child.Right {
		child.Parent = nil
	}
	splice(f.Top, n.Child)
	n.Child, n.Degree = nil, 0
}

// cut makes n a root. A parent that thereby loses its second child follows it,
// and so on up: the cascading cut.
func (f *Forest[T]) cut(n *Node[T]) {
	for above := n.Parent; above != nil; n, above = above, above.Parent {
		above.Child = n.Right
		if above.Degree--; above.Degree == 0 {
			above.Child = nil
		}
		n.unlink()
		n.Parent = nil
		n.insertBefore(f.Top)
		if !above.Marked {
			above.Marked = true // ignored on a root, and cleared by adopt
			return
		}
	}
}

// discard removes the childless root n, and makes top the new Top.
func (f *Forest[T]) discard(n, top *Node[T]) T {
	v := n.Value
	n.unlink()
	*n = Node[T]{}
	f.Top = top
	f.Len--
	return v
}

// A linker is a [linkerFunc], or a copy of it for an inline order.
type linker[T any] interface {
	before(a, b T) bool
	consolidate(top *Node[T]) *Node[T]
}

// maxDegree bounds a node's degree: F(93) nodes would overflow an int.
const maxDegree = 90
