package winners

// Extent returns the number of slots in use: the greatest Len since it was last 0, or packed.
func (t *tournament) Extent() int { return t.Len + len(t.vacant) }

// vacancy returns the slot that the next entry will take. There must be room.
func (t *tournament) vacancy() int {
	if len(t.vacant) == 0 {
		t.addSlot()
	}
	return int(t.vacant[len(t.vacant)-1])
}

// addSlot adds a vacant slot to the extent, and if need be puts a new root above the old one.
func (t *tournament) addSlot() {
	t.vacant = t.vacant[:1]
	t.vacant[0] = int32(t.Len)
	if t.above(t.height, t.Len+1) > 1 {
		oldRoot := t.root
		t.setHeight(t.height + 1)
		t.copyNode(t.root, t, oldRoot)
	}
}

// occupy counts an entry that has taken the slot that vacancy gave.
func (t *tournament) occupy() {
	t.vacant = t.vacant[:len(t.vacant)-1]
	t.Len++
}

// release lists as vacant the slot of an entry that has left.
func (t *tournament) release(slot int) {
	n := len(t.vacant)
	t.vacant = t.vacant[:n+1]
	t.vacant[n] = int32(slot)
	t.Len--
	if t.Len == 0 {
		t.restart()
	}
}

// restart makes a tournament whose nodes are all vacant like a new one, and keeps its storage.
func (t *tournament) restart() {
	t.Len = 0
	t.vacant = t.vacant[:0]
	t.stamp = firstStamp
	t.setHeight(1)
}
