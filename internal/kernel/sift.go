package kernel

// The sifts of an array binary heap, shared by every kernel. Each has two
// forms. Where a comparison is cheap, a hole moves and branches are avoided.
// Elsewhere comparisons are few, and all come before the first move, so that a
// panic finds every entry in place.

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
		slot = left + bit(o.before(heap[left+1].Priority, heap[left].Priority))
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

// sink moves the top of heap down to its place. If claims is not empty, it
// holds a claim for each slot, and each claim moves with its entry.
func (o orderFunc[V, P]) sink(heap []Entry[V, P], claims []uint16) {
	if !o.cheap() || len(heap) < 3 {
		to := o.sinkTo(heap, 0, heap[0].Priority)
		moveDown(heap, 0, to)
		if len(claims) > 0 {
			moveDown(claims, 0, to)
		}
		return
	}
	e := heap[0]
	slot := 1 + bit(o.before(heap[2].Priority, heap[1].Priority))
	if !o.before(heap[slot].Priority, e.Priority) {
		return
	}
	// The walk always ends at a leaf, so no branch depends on the keys and the
	// processor can overlap the sinks of several groups. The hole follows for as
	// long as the entries precede e; what lands in it afterwards is overwritten.
	heap[0] = heap[slot]
	hole := slot
	if len(claims) == 0 {
		for right := leftChild(slot) + 1; uint(right) < uint(len(heap)); right = leftChild(slot) + 1 {
			slot = right - bit(!o.before(heap[right].Priority, heap[right-1].Priority))
			next := heap[slot]
			heap[hole] = next
			if o.before(next.Priority, e.Priority) {
				hole = slot
			}
		}
		if last := len(heap) - 1; leftChild(slot) == last && o.before(heap[last].Priority, e.Priority) {
			heap[hole], hole = heap[last], last
		}
		heap[hole] = e
		return
	}
	claims = claims[:len(heap)]
	claim := claims[0]
	claims[0] = claims[slot]
	for right := leftChild(slot) + 1; uint(right) < uint(len(heap)); right = leftChild(slot) + 1 {
		slot = right - bit(!o.before(heap[right].Priority, heap[right-1].Priority))
		next := heap[slot]
		heap[hole], claims[hole] = next, claims[slot]
		if o.before(next.Priority, e.Priority) {
			hole = slot
		}
	}
	if last := len(heap) - 1; leftChild(slot) == last && o.before(heap[last].Priority, e.Priority) {
		heap[hole], claims[hole], hole = heap[last], claims[last], last
	}
	heap[hole], claims[hole] = e, claim
}

// heapify orders heap in O(n), bottom up (Floyd). Claims move as in sink.
func (o orderFunc[V, P]) heapify(heap []Entry[V, P], claims []uint16) {
	for root := len(heap)/2 - 1; root >= 0; root-- {
		e := heap[root]
		if !o.cheap() || len(claims) > 0 {
			to := o.sinkTo(heap, root, e.Priority)
			moveDown(heap, root, to)
			if len(claims) > 0 {
				moveDown(claims, root, to)
			}
			continue
		}
		slot, hole := root, root
		for right := leftChild(slot) + 1; uint(right) < uint(len(heap)); right = leftChild(slot) + 1 {
			slot = right - bit(!o.before(heap[right].Priority, heap[right-1].Priority))
			next := heap[slot]
			heap[hole] = next
			if o.before(next.Priority, e.Priority) {
				hole = slot
			}
		}
		if last := len(heap) - 1; leftChild(slot) == last && o.before(heap[last].Priority, e.Priority) {
			heap[hole], hole = heap[last], last
		}
		heap[hole] = e
	}
}
