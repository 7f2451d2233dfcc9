package fibonacci

import "cmp"

// The operations on one element. Each takes the lock if the heap needs it, and counts its change.
// One with a new element compares that before it counts, so that an iteration goes on if the
// comparator rejects the element.

// Push adds v, and returns its node.
func (f *Forest[T]) Push(v T) *Node[T] {
	if !f.guard.IsFree() {
		f.guard.Acquire()
		defer f.guard.Release()
	}
	n := f.push(v)
	f.guard.Change()
	return n
}

// Pop removes the first element.
func (f *Forest[T]) Pop() (v T, ok bool) {
	if f.first == nil {
		return v, false
	}
	return f.Remove(f.first), true
}

// Remove takes out n, which must be in f.
func (f *Forest[T]) Remove(n *Node[T]) T {
	if !f.guard.IsFree() {
		f.guard.Acquire()
		defer f.guard.Release()
	}
	f.guard.Change()
	return f.remove(n)
}

// PushPop pushes v and then pops. On a tie v itself comes back.
func (f *Forest[T]) PushPop(v T) T {
	if !f.guard.IsFree() {
		f.guard.Acquire()
		defer f.guard.Release()
	}
	if f.first == nil || !f.before(f.first.Value, v) {
		return v
	}
	f.guard.Change()
	return f.replace(v)
}

// Replace pops, if it can, and then pushes v.
func (f *Forest[T]) Replace(v T) (first T, ok bool) {
	if f.first == nil {
		f.Push(v)
		return first, false
	}
	if !f.guard.IsFree() {
		f.guard.Acquire()
		defer f.guard.Release()
	}
	if other := cmp.Or(f.first.child, f.first.right); other != f.first {
		f.before(v, other.Value) // only to see whether the comparator rejects v
	}
	f.guard.Change()
	return f.replace(v), true
}

// Update gives n, which must be in f, the value v.
func (f *Forest[T]) Update(n *Node[T], v T) {
	if !f.guard.IsFree() {
		f.guard.Acquire()
		defer f.guard.Release()
	}
	forward := f.before(v, n.Value)
	f.guard.Change()
	f.update(n, v, forward)
}
