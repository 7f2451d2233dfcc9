package kernel

// Index arithmetic and moves in an array binary heap. Nothing here compares.

func parent(slot int) int    { return (slot - 1) >> 1 }
func leftChild(slot int) int { return 2*slot + 1 }

// bit turns a comparison into a number. The compiler avoids a conditional move
// that feeds a load's address, but adding a bit stays free of branches.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// moveDown moves heap[from] to its descendant to. Those between move up.
func moveDown[E any](heap []E, from, to int) {
	carried := heap[from]
	for ; to > from; to = parent(to) {
		carried, heap[to] = heap[to], carried
	}
	heap[from] = carried
}

// moveUp moves heap[from] to its ancestor to. Those between move down.
func moveUp[E any](heap []E, from, to int) {
	moved := heap[from]
	for ; from > to; from = parent(from) {
		heap[from] = heap[parent(from)]
	}
	heap[to] = moved
}

// appendChildren appends the children of index i in the binary heap that
// fills the indexes from start to end.
func appendChildren(to []int, i, start, end int) []int {
	left := start + leftChild(i-start)
	for child := left; child < min(left+2, end); child++ {
		to = append(to, child)
	}
	return to
}
