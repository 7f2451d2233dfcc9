package kernel

// binaryFunc is the array binary heap: no entry precedes its parent.
type binaryFunc[V, P any] struct{ orderFunc[V, P] }

//go:noinline
func (k binaryFunc[V, P]) pusher() pushFunc[V, P] {
	return func(a *Array[V, P], value V, p P) {
		a.version++
		e, hole := Entry[V, P]{value, p}, len(a.Items)
		if !k.cheap() {
			to := k.riseTo(a.Items, hole, p)
			a.Items = append(a.Items, e)
			moveUp(a.Items, hole, to)
			return
		}
		a.Items = append(a.Items, e)
		heap := a.Items
		for hole > 0 {
			above := heap[parent(hole)]
			if !k.before(p, above.Priority) {
				break
			}
			heap[hole], hole = above, parent(hole)
		}
		heap[hole] = e
	}
}

//go:noinline
func (k binaryFunc[V, P]) popper() popFunc[V, P] {
	return func(a *Array[V, P]) (value V, p P, ok bool) {
		if len(a.Items) == 0 {
			return value, p, false
		}
		a.version++
		top := a.Items[0]
		last := a.takeLast()
		if len(a.Items) > 0 {
			k.replace(a, last)
		}
		return top.Value, top.Priority, true
	}
}

func (k binaryFunc[V, P]) replace(a *Array[V, P], e Entry[V, P]) {
	a.version++
	a.Items[0] = e
	k.sink(a.Items, nil)
}

func (k binaryFunc[V, P]) rebuild(a *Array[V, P]) { k.heapify(a.Items, nil) }

func (binaryFunc[V, P]) reserve(*Array[V, P], int) {}

func (binaryFunc[V, P]) successors(a *Array[V, P], i int, to []int) []int {
	return appendChildren(to, i, 0, len(a.Items))
}
