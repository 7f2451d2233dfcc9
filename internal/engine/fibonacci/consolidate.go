package fibonacci

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
)

//go:generate go run ../../cmd/gen the part of the Fibonacci heap that compares

// linkerFunc is the part of the heap that compares.
type linkerFunc[P any] struct{ order order.Func[P] }

// NewFunc returns an empty heap.
func NewFunc[P any](o order.Func[P]) Forest[P] {
	return Forest[P]{linker: &linkerFunc[P]{o}, guard: guard.New(order.CallsOutFunc)}
}

func (l *linkerFunc[P]) before(a, b P) bool { return l.order.Before(a, b) }

// consolidate links the roots other than first until no two have the same degree,
// and returns the one that leaves first, if any. Roots stay in the ring until they are
// linked, so the forest is whole at every comparison.
func (l *linkerFunc[P]) consolidate(first *Node[P]) (leader *Node[P]) {
	o := l.order
	var byDegree [maxDegree + 1]*Node[P]
	for next := first.right; next != first; {
		root := next
		next = next.right
		for byDegree[root.degree] != nil {
			other := byDegree[root.degree]
			byDegree[root.degree] = nil
			if o.Before(other.Value, root.Value) {
				root, other = other, root
			}
			other.unlink()
			root.adopt(other)
		}
		byDegree[root.degree] = root
	}
	for root := first.right; root != first; root = root.right {
		if leader == nil || o.Before(root.Value, leader.Value) {
			leader = root
		}
	}
	return leader
}
