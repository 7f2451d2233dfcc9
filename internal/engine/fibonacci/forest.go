// Package fibonacci is the Fibonacci heap (Fredman and Tarjan, 1987): a ring of
// heap-ordered trees, in which a node of degree d has at least F(d+2) nodes under
// and including it.
//
// Every operation leaves a valid heap at each comparison, and puts an element in
// or takes one out only after the last, so a comparator's panic changes neither.
package fibonacci

import (
	"cmp"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
)

// A Forest is a Fibonacci heap. The zero Forest is empty, and has no order.
type Forest[T any] struct {
	top    *Node[T] // the best root, and the way into the ring of roots
	Len    int
	linker linker[T]
	guard  guard.Guard
	id     *identity // made by the first Insert
}

// A linker is a [linkerFunc], or a copy of it for an inline order.
type linker[T any] interface {
	// ranks is before for a reader, which may not write to the guard.
	ranks(a, b T) bool
	before(g *guard.Guard, a, b T) bool
	consolidate(g *guard.Guard, top *Node[T]) *Node[T]
}

// NewBy returns an empty heap that takes both priorities at each comparison.
//
//go:noinline
func NewBy[T any, P cmp.Ordered](priority func(T) P, flip int) Forest[T] {
	f := NewFunc(order.Func[T]{Flip: flip, Compare: func(a, b T) int {
		return -order.Bit(order.Ordered[P]{}.Before(priority(a), priority(b)))
	}})
	f.guard.Calls = guard.PriorityFunction
	return f
}

// HasOrder reports whether a constructor made f.
func (f *Forest[T]) HasOrder() bool { return f.linker != nil }

// A Node holds one element. Nodes are never reused, so a pointer to one is a
// safe handle. A node that has left is zeroed.
type Node[T any] struct {
	Value       T
	left, right *Node[T] // the ring of siblings
	degree      uint8
	marked      bool // it has lost a child since it last became one
	parent      *Node[T]
	child       *Node[T]
	forestID    *identity // nil unless a handle was given out
}

// splice joins two rings, putting b's just before a.
func splice[T any](a, b *Node[T]) {
	aLast, bLast := a.left, b.left
	aLast.right, b.left = b, aLast
	bLast.right, a.left = a, bLast
}

// unlink takes n out of its ring, and leaves n's own links stale.
func (n *Node[T]) unlink() { n.left.right, n.right.left = n.right, n.left }

// insertBefore puts n, which is in no ring, into the ring of next.
func (n *Node[T]) insertBefore(next *Node[T]) {
	last := next.left
	n.left, n.right = last, next
	last.right, next.left = n, n
}

// adopt makes child, which is in no ring, a child of n.
func (n *Node[T]) adopt(child *Node[T]) {
	child.parent, child.marked = n, false
	if n.child == nil {
		n.child, child.left, child.right = child, child, child
	} else {
		child.insertBefore(n.child)
	}
	n.degree++
}

func (f *Forest[T]) before(a, b T) bool { return f.linker.before(&f.guard, a, b) }

// Push adds v as a new root.
func (f *Forest[T]) Push(v T) *Node[T] {
	return f.plant(v, f.top == nil || f.before(v, f.top.Value))
}

// plant adds v as a new root, and as Top if it leads.
func (f *Forest[T]) plant(v T, leads bool) *Node[T] {
	f.guard.Change(guard.AnyOrder)
	n := &Node[T]{Value: v}
	if f.top == nil {
		n.left, n.right = n, n
	} else {
		n.insertBefore(f.top)
	}
	if leads {
		f.top = n
	}
	f.Len++
	return n
}

// Peek returns the best element.
func (f *Forest[T]) Peek() (v T, ok bool) {
	if f.top == nil {
		return v, false
	}
	return f.top.Value, true
}

// Pop removes the best element.
func (f *Forest[T]) Pop() (v T, ok bool) {
	if f.top == nil {
		return v, false
	}
	return f.Remove(f.top), true
}

// PushPop pushes v and then pops. On a tie v itself comes back.
func (f *Forest[T]) PushPop(v T) T {
	if f.top != nil && f.before(f.top.Value, v) {
		v, _ = f.Replace(v)
	}
	return v
}

// Replace pops, if it can, and then pushes v.
func (f *Forest[T]) Replace(v T) (top T, ok bool) {
	if f.top == nil {
		f.plant(v, true)
		return top, false
	}
	// A refusal must come before anything moves, or it would end a loop.
	if other := cmp.Or(f.top.child, f.top.right); other != f.top {
		f.before(v, other.Value)
	}
	next := f.runnerUp()
	leads := next == nil || f.before(v, next.Value)
	top = f.discard(f.top, next)
	f.plant(v, leads)
	return top, true
}

// Remove takes out n, which must be in f.
func (f *Forest[T]) Remove(n *Node[T]) T {
	f.guard.Change(guard.AnyOrder)
	if n == f.top {
		return f.discard(n, f.runnerUp())
	}
	f.cut(n)
	f.releaseChildren(n)
	return f.discard(n, f.top)
}

// Update gives n, which must be in f, the value v.
func (f *Forest[T]) Update(n *Node[T], v T) {
	forward := f.before(v, n.Value)
	if forward && (n == f.top || n.parent != nil && !f.before(v, n.parent.Value)) {
		f.guard.Change(guard.AnyOrder)
		n.Value = v
		return
	}
	// A tie may be a pointer whose target changed, so it too is placed afresh.
	rival := f.top
	if n == f.top {
		rival = f.runnerUp()
	}
	if rival == nil || f.before(v, rival.Value) {
		rival = n
	}
	f.guard.Change(guard.AnyOrder)
	f.cut(n)
	if !forward {
		f.releaseChildren(n)
	}
	n.Value, f.top = v, rival
}

// runnerUp leaves Top childless, consolidates the other roots, and returns the
// best of them, if any.
func (f *Forest[T]) runnerUp() *Node[T] {
	f.guard.Change(guard.AnyOrder)
	f.releaseChildren(f.top)
	return f.linker.consolidate(&f.guard, f.top)
}

// releaseChildren makes roots of the children of the root n.
func (f *Forest[T]) releaseChildren(n *Node[T]) {
	if n.child == nil {
		return
	}
	for child := n.child; child.parent != nil; child = child.right {
		child.parent = nil
	}
	splice(f.top, n.child)
	n.child, n.degree = nil, 0
}

// cut makes n a root. A parent that thereby loses its second child follows it,
// and so on up: the cascading cut.
func (f *Forest[T]) cut(n *Node[T]) {
	for above := n.parent; above != nil; n, above = above, above.parent {
		above.child = n.right
		if above.degree--; above.degree == 0 {
			above.child = nil
		}
		n.unlink()
		n.parent = nil
		n.insertBefore(f.top)
		if !above.marked {
			above.marked = true // ignored on a root, and cleared by adopt
			return
		}
	}
}

// discard removes the childless root n, and makes top the new Top.
func (f *Forest[T]) discard(n, top *Node[T]) T {
	v := n.Value
	n.unlink()
	*n = Node[T]{}
	f.top = top
	f.Len--
	return v
}

// maxDegree bounds a node's degree: F(93) nodes would overflow an int.
const maxDegree = 90
