package kernel

// binaryFunc is the array binary heap: no entry precedes its parent.
type binaryFunc[V, P any] struct{ orderFunc[V, P] }

// Push climbs two levels for each branch, and the last level with none.
//
//go:noinline
func (k binaryFunc[V, P]) pusher() pushFunc[V, P] {
	return func(a *Array[V, P], value V, p P) {
		a.version++
		e, hole := Entry[V, P]{value, p}, len(a.Items)
		if hole >= cap(a.Items) || !k.cheap() {
			k.pushPlainly(a, e)
			return
		}
		a.Items = a.Items[:hole+1]
		heap := a.Items
		for hole > 2 {
			between := parent(hole)
			above := heap[parent(between)]
			if !k.before(p, above.Priority) {
				break
			}
			heap[hole], heap[between], hole = heap[between], above, parent(between)
		}
		if hole > 0 {
			above := heap[parent(hole)]
			heap[hole] = above
			hole = choose(k.before(p, above.Priority), parent(hole), hole)
		}
		heap[hole] = e
	}
}

// pushPlainly makes all its comparisons first, and may grow Items.
func (k binaryFunc[V, P]) pushPlainly(a *Array[V, P], e Entry[V, P]) {
	from := len(a.Items)
	to := k.riseTo(a.Items, from, e.Priority)
	a.add(e)
	moveUp(a.Items, from, to)
}

//go:noinline
func (k binaryFunc[V, P]) popper() popFunc[V, P] {
	return func(a *Array[V, P]) (value V, p P, ok bool) {
		if len(a.Items) == 0 {
			return value, p, false
		}
		a.version++
		top := a.Items[0]
		if last := a.takeLast(); len(a.Items) > 0 {
			a.Items[0] = last
			if leaf := k.sink(a.Items, nil); leaf > a.cached/2 {
				k.scout(a, leaf)
			}
		}
		return top.Value, top.Priority, true
	}
}

func (k binaryFunc[V, P]) replace(a *Array[V, P], e Entry[V, P]) {
	a.version++
	a.Items[0] = e
	if leaf := k.sink(a.Items, nil); leaf > a.cached/2 {
		k.scout(a, leaf)
	}
}

// scout runs after a sink that left the cache. Every few calls it walks, in
// step, the paths that later sinks will take; see [prefetcher].
func (k binaryFunc[V, P]) scout(a *Array[V, P], leaf int) {
	const branchLevel = 6
	if !k.cheap() || log2(leaf) < branchLevel {
		return
	}
	branches, due := a.visit(uint16(ancestor(leaf, branchLevel)))
	if !due {
		return
	}
	var slots [prefetchBatch]int
	for i, branch := range branches {
		slots[i] = int(branch)
	}
	heap := a.Items
	for range log2(len(heap)) - branchLevel {
		for i := range slots {
			if right := rightChild(slots[i]); uint(right) < uint(len(heap)) {
				slots[i] = right - bit(!k.before(heap[right].Priority, heap[right-1].Priority))
			}
		}
	}
}

func (k binaryFunc[V, P]) rebuild(a *Array[V, P]) { k.heapify(a.Items, nil) }

func (binaryFunc[V, P]) reserve(*Array[V, P], int) {}

func (binaryFunc[V, P]) successors(a *Array[V, P], i int, to []int) []int {
	return appendChildren(to, i, 0, len(a.Items))
}
