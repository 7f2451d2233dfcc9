package kernel

// linkerFunc is the part of the Fibonacci heap that compares in a loop.
type linkerFunc[V, P any] struct{ orderFunc[V, P] }

// consolidate links the roots other than top until no two have the same
// degree, and returns the best of them, if any. Roots stay in the ring until
// they are linked, so the forest is whole at every comparison.
func (k linkerFunc[V, P]) consolidate(top *Node[P]) (best *Node[P]) {
	var byDegree [maxDegree + 1]*Node[P]
	for next := top.Right; next != top; {
		root := next
		next = next.Right
		for byDegree[root.Degree] != nil {
			other := byDegree[root.Degree]
			byDegree[root.Degree] = nil
			if k.before(other.Value, root.Value) {
				root, other = other, root
			}
			other.unlink()
			root.adopt(other)
		}
		byDegree[root.Degree] = root
	}
	for root := top.Right; root != top; root = root.Right {
		if best == nil || k.before(root.Value, best.Value) {
			best = root
		}
	}
	return best
}
