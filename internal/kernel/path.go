package kernel

// Index arithmetic and moves in an array binary heap. Nothing here compares.

func parent(slot int) int     { return (slot - 1) >> 1 }
func leftChild(slot int) int  { return 2*slot + 1 }
func rightChild(slot int) int { return 2*slot + 2 }

// bit turns a comparison into a number. The compiler avoids a conditional move
// that feeds a load's address, but adding a bit stays free of branches.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// choose compiles to a conditional move. Without the mask, a comparison of
// floats would become a branch.
func choose(b bool, ifTrue, ifFalse int) int {
	if bit(b)&1 != 0 {
		ifFalse = ifTrue
	}
	return ifFalse
}

// pickChild returns left, or its sibling if right is set. Near the top of a heap
// it avoids a branch. Further down, loads miss the cache, and a predicted branch
// starts the next one early.
func pickChild(left int, right bool) int {
	if left < 1<<13 {
		return left + bit(right)
	}
	if right {
		return left + 1
	}
	return left
}

// ancestor returns the slot above slot that lies at the given level. The top is
// at level 0.
func ancestor(slot int, level uint) int { return (slot+1)>>(log2(slot+1)-level) - 1 }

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
