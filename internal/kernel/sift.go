package kernel

// The sifts of an array binary heap, shared by every kernel. Each has two
// forms. Where a comparison is cheap, a hole moves and branches are avoided.
// Elsewhere entries are swapped, or move after the last comparison, so that a
// panic finds each of them in the array once.

func (o orderFunc[V, P]) leads(a *Array[V, P], p P) bool {
	return o.before(a.Items[a.Top].Priority, p)
}

// riseTo returns the slot at or above slot where priority p belongs.
func (o orderFunc[V, P]) riseTo(heap []Entry[V, P], slot int, p P) int {
	for slot > 0 && o.before(p, heap[parent(slot)].Priority) {
		slot = parent(slot)
	}
	return slot
}

// sinkTo returns the slot at or below slot where priority p belongs. Most
// entries belong near the leaves, so it follows the better children all the
// way down and then backs up: about one comparison a level.
func (o orderFunc[V, P]) sinkTo(heap []Entry[V, P], slot int, p P) int {
	first := leftChild(slot)
	if first >= len(heap) {
		return slot
	}
	if first+1 < len(heap) {
		first += bit(o.before(heap[first+1].Priority, heap[first].Priority))
	}
	if !o.before(heap[first].Priority, p) {
		return slot
	}
	slot = first
	for left := leftChild(slot); left+1 < len(heap); left = leftChild(slot) {
		slot = pickChild(left, o.before(heap[left+1].Priority, heap[left].Priority))
	}
	if leftChild(slot) < len(heap) {
		slot = leftChild(slot)
	}
	for slot > first && !o.before(heap[slot].Priority, p) {
		slot = parent(slot)
	}
	return slot
}

// place returns the slot, above or below slot, where priority p belongs.
func (o orderFunc[V, P]) place(heap []Entry[V, P], slot int, p P) int {
	if above := o.riseTo(heap, slot, p); above != slot || slot >= len(heap) {
		return above
	}
	return o.sinkTo(heap, slot, p)
}

// sink moves the top of heap down to its place, and returns the last slot that
// it looked at. If claims is not empty, it holds a claim for each slot, and each
// claim moves with its entry.
func (o orderFunc[V, P]) sink(heap []Entry[V, P], claims []uint16) int {
	if !o.cheap() || len(heap) < 3 {
		return o.sinkBySwaps(heap, claims, 0)
	}
	e := heap[0]
	slot := 1 + bit(o.before(heap[2].Priority, heap[1].Priority))
	if !o.before(heap[slot].Priority, e.Priority) {
		return slot
	}
	// The walk always ends at a leaf, so no branch depends on the keys and the
	// processor can overlap the sinks of several groups. The hole follows for as
	// long as the entries precede e; what lands in it afterwards is overwritten.
	// One loop for both cases, and for heapify, measured a tenth slower.
	heap[0] = heap[slot]
	hole, last := slot, len(heap)-1
	if len(claims) == 0 {
		for right := rightChild(slot); uint(right) < uint(len(heap)); right = rightChild(slot) {
			slot = right - bit(!o.before(heap[right].Priority, heap[right-1].Priority))
			next := heap[slot]
			heap[hole] = next
			hole = choose(o.before(next.Priority, e.Priority), slot, hole)
		}
		if leftChild(slot) == last && o.before(heap[last].Priority, e.Priority) {
			heap[hole], hole = heap[last], last
		}
		heap[hole] = e
		return slot
	}
	claims = claims[:len(heap)]
	claim := claims[0]
	claims[0] = claims[slot]
	for right := rightChild(slot); uint(right) < uint(len(heap)); right = rightChild(slot) {
		slot = right - bit(!o.before(heap[right].Priority, heap[right-1].Priority))
		next := heap[slot]
		heap[hole], claims[hole] = next, claims[slot]
		hole = choose(o.before(next.Priority, e.Priority), slot, hole)
	}
	if leftChild(slot) == last && o.before(heap[last].Priority, e.Priority) {
		heap[hole], claims[hole], hole = heap[last], claims[last], last
	}
	heap[hole], claims[hole] = e, claim
	return slot
}

// sinkBySwaps is sink for a comparison that is not cheap.
func (o orderFunc[V, P]) sinkBySwaps(heap []Entry[V, P], claims []uint16, slot int) int {
	e := heap[slot]
	for child := leftChild(slot); child < len(heap); child = leftChild(slot) {
		if child+1 < len(heap) {
			child = pickChild(child, o.before(heap[child+1].Priority, heap[child].Priority))
		}
		if !o.before(heap[child].Priority, e.Priority) {
			break
		}
		heap[slot], heap[child] = heap[child], e
		if len(claims) > 0 {
			claims[slot], claims[child] = claims[child], claims[slot]
		}
		slot = child
	}
	return slot
}

// heapify orders heap in O(n), bottom up (Floyd). Claims move as in sink.
func (o orderFunc[V, P]) heapify(heap []Entry[V, P], claims []uint16) {
	last := len(heap) - 1
	for root := parent(last); root >= 0; root-- {
		if !o.cheap() || len(claims) > 0 {
			o.sinkBySwaps(heap, claims, root)
			continue
		}
		e, slot, hole := heap[root], root, root
		for right := rightChild(slot); uint(right) < uint(len(heap)); right = rightChild(slot) {
			slot = right - bit(!o.before(heap[right].Priority, heap[right-1].Priority))
			next := heap[slot]
			heap[hole] = next
			hole = choose(o.before(next.Priority, e.Priority), slot, hole)
		}
		if leftChild(slot) == last && o.before(heap[last].Priority, e.Priority) {
			heap[hole], hole = heap[last], last
		}
		heap[hole] = e
	}
}
