// Package fibonacci is the Fibonacci heap (Fredman and Tarjan, 1987): a ring of
// heap-ordered trees, in which a node of degree d has at least F(d+2) nodes under
// and including it.
//
// Every operation leaves a valid heap at each comparison, and puts an element in
// or takes one out only after the last, so a comparator's panic changes neither.
//
// forest.go has the algorithm. The methods in locked.go take the lock, and call it.
//
// An emptied Forest keeps its identity, to spare the next Insert an allocation. No old handle leads
// to it, because a node that has left is zeroed.
package fibonacci

import (
	"cmp"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
)

// A Forest is a Fibonacci heap. The zero Forest is empty, and has no order.
type Forest[T any] struct {
	first  *Node[T] // the root that leaves next, and the way into the ring of roots
	Len    int
	linker linker[T]
	guard  guard.Guard
	id     *identity // made by the first Insert
}

// A linker is a [linkerFunc], or a copy of it for an inline order.
type linker[T any] interface {
	before(a, b T) bool
	consolidate(first *Node[T]) *Node[T]
}

// NewBy returns an empty heap that takes both priorities at each comparison.
func NewBy[T any, P cmp.Ordered](priority func(T) P, flip int) Forest[T] {
	f := NewFunc(order.Func[T]{Flip: flip, Compare: func(a, b T) int {
		return -order.Bit(order.Ordered[P]{}.Before(priority(a), priority(b)))
	}})
	f.guard.Suspect = guard.PriorityFunction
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

// join puts n, which is in no ring, at the end of the ring that start leads to. If there is no such
// ring, n starts it.
func (n *Node[T]) join(start **Node[T]) {
	first := *start
	if first == nil {
		n.left, n.right = n, n
		*start = n
		return
	}
	last := first.left
	n.left, n.right = last, first
	last.right, first.left = n, n
}

// adopt makes child, which is in no ring, a child of n.
func (n *Node[T]) adopt(child *Node[T]) {
	child.parent = n
	child.marked = false
	child.join(&n.child)
	n.degree++
}

func (f *Forest[T]) before(a, b T) bool { return f.linker.before(a, b) }

// push adds v as a new root.
func (f *Forest[T]) push(v T) *Node[T] {
	return f.plant(v, f.first == nil || f.before(v, f.first.Value))
}

// plant adds v as a new root. leads says that it precedes every other.
func (f *Forest[T]) plant(v T, leads bool) *Node[T] {
	n := &Node[T]{Value: v}
	n.join(&f.first)
	if leads {
		f.first = n
	}
	f.Len++
	return n
}

// Peek returns the first element.
func (f *Forest[T]) Peek() (v T, ok bool) {
	if f.first == nil {
		return v, false
	}
	return f.first.Value, true
}

// replace takes out the first element, which must be there, and adds v.
func (f *Forest[T]) replace(v T) (first T) {
	next := f.runnerUp()
	leads := next == nil || f.before(v, next.Value)
	first = f.discard(f.first, next)
	f.plant(v, leads)
	return first
}

// remove takes out n.
func (f *Forest[T]) remove(n *Node[T]) T {
	if n == f.first {
		return f.discard(n, f.runnerUp())
	}
	f.cut(n)
	f.releaseChildren(n)
	return f.discard(n, f.first)
}

// update gives n the value v. forward says that v precedes its old value.
func (f *Forest[T]) update(n *Node[T], v T, forward bool) {
	staysPut := forward && (n == f.first || n.parent != nil && !f.before(v, n.parent.Value))
	if staysPut {
		n.Value = v
		return
	}
	// A tie may be a pointer whose target changed, so it too is placed afresh.
	rival := f.first
	if n == f.first {
		rival = f.runnerUp()
	}
	if rival == nil || f.before(v, rival.Value) {
		rival = n
	}
	f.cut(n)
	if !forward {
		f.releaseChildren(n)
	}
	n.Value = v
	f.first = rival
}

// runnerUp makes roots of the children of f.first, consolidates all the roots but that one, and
// returns the one of them that leaves first, if any.
func (f *Forest[T]) runnerUp() *Node[T] {
	f.releaseChildren(f.first)
	return f.linker.consolidate(f.first)
}

// releaseChildren makes roots of the children of the root n.
func (f *Forest[T]) releaseChildren(n *Node[T]) {
	if n.child == nil {
		return
	}
	for child := n.child; child.parent != nil; child = child.right {
		child.parent = nil
	}
	splice(f.first, n.child)
	n.child = nil
	n.degree = 0
}

// cut makes n a root. A parent that thereby loses its second child follows it,
// and so on up: the cascading cut.
func (f *Forest[T]) cut(n *Node[T]) {
	for above := n.parent; above != nil; n, above = above, above.parent {
		above.child = n.right
		above.degree--
		if above.degree == 0 {
			above.child = nil
		}
		n.unlink()
		n.parent = nil
		n.join(&f.first)
		if !above.marked {
			above.marked = true // ignored on a root, and cleared by adopt
			return
		}
	}
}

// discard removes the childless root n, and sets f.first.
func (f *Forest[T]) discard(n, first *Node[T]) T {
	v := n.Value
	n.unlink()
	*n = Node[T]{}
	f.first = first
	f.Len--
	return v
}

// maxDegree bounds a node's degree: F(93) nodes would overflow an int.
const maxDegree = 90
