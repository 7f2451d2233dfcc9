package fibonacci

// An identity says which forest a node is in. Meld cannot visit the nodes that
// it moves, so it unites two identities instead: a disjoint-set forest, with
// union by rank.
type identity = identityOf[struct{}]

// identityOf is generic so that root inlines.
type identityOf[X any] struct {
	mergedInto *identityOf[X]
	rank       uint8
}

func (id *identityOf[X]) root() *identityOf[X] {
	for id.mergedInto != nil {
		id = id.mergedInto
	}
	return id
}

// unite merges two roots, either of which may be nil.
func unite(a, b *identity) *identity {
	if a == nil || b != nil && a.rank < b.rank {
		a, b = b, a
	}
	if b != nil {
		b.mergedInto = a
		a.rank = max(a.rank, b.rank+1)
	}
	return a
}

// Insert is Push for a node that will serve as a handle.
func (f *Forest[T]) Insert(v T) *Node[T] {
	n := f.Push(v)
	if f.id == nil {
		f.id = new(identity)
	}
	n.forestID = f.id
	return n
}

// Holds reports whether the node of a handle is still in f, and panics if it is
// in another forest. It writes nothing.
func (f *Forest[T]) Holds(n *Node[T]) bool {
	if n == nil || n.forestID == nil {
		return false
	}
	if n.forestID.root() != f.id {
		panic("heaps: the handle belongs to another heap")
	}
	return true
}

// Resolve is Holds for a caller that may write. It shortens the path from n to
// the forest's identity, so that the next look is O(1).
func (f *Forest[T]) Resolve(n *Node[T]) bool {
	if !f.Holds(n) {
		return false
	}
	for link := &n.forestID; *link != f.id; {
		next := &(*link).mergedInto
		*link = f.id
		link = next
	}
	return true
}
