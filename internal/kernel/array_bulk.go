package kernel

// reorder rebuilds the heap. If the comparator panics, the entries in outside
// are put back.
func (a *Array[V, P]) reorder(outside []Entry[V, P]) {
	a.lock()
	defer func() {
		if a.locked {
			a.rescue(outside...)
		}
	}()
	a.Kernel.rebuild(a)
	a.unlock()
}

// worthRebuilding reports whether n new entries pay for an O(Len+n) rebuild.
func (a *Array[V, P]) worthRebuilding(n int) bool { return n > len(a.Items) }

// PushAll adds an entry for each priority.
func (a *Array[V, P]) PushAll(priorities []P) {
	a.change()
	rebuild := a.worthRebuilding(len(priorities))
	a.makeRoom(len(priorities))
	var value V
	for _, p := range priorities {
		if rebuild {
			a.Items = append(a.Items, Entry[V, P]{value, p})
		} else {
			a.Push(a, value, p)
		}
	}
	if rebuild {
		a.reorder(nil)
	}
}

// Meld moves in all of other, which must not be a. They all move, even if the
// comparator panics.
func (a *Array[V, P]) Meld(other *Array[V, P]) {
	a.change()
	if other.Kernel == nil {
		return
	}
	a.Order.mustMatch(&other.Order)
	other.lock()
	total := len(a.Items) + len(other.Items)
	defer func() {
		if missing := total - len(a.Items); missing > 0 {
			a.rescue(other.Items[len(other.Items)-missing:]...)
		}
		other.unlock()
		other.Clear()
	}()
	if a.worthRebuilding(len(other.Items)) {
		a.makeRoom(len(other.Items))
		a.Items = append(a.Items, other.Items...)
		a.reorder(nil)
		return
	}
	for _, e := range other.Items {
		a.Push(a, e.Value, e.Priority)
	}
}

// DeleteFunc removes the entries whose priority matches, and counts them.
// Nothing moves until del has seen them all.
func (a *Array[V, P]) DeleteFunc(del func(P) bool) int {
	a.change()
	items := a.Items
	var doomed []uint64 // a bit for each entry
	for i := range items {
		if matches(&a.guard, del, items[i].Priority) {
			if doomed == nil {
				doomed = make([]uint64, len(items)/64+1)
			}
			doomed[i/64] |= 1 << (i % 64)
		}
	}
	if doomed == nil {
		return 0
	}
	kept := 0
	for i := range items {
		if doomed[i/64]&(1<<(i%64)) == 0 {
			items[kept], items[i] = items[i], items[kept]
			kept++
		}
	}
	a.Items = items[:kept]
	a.reorder(items[kept:])
	clear(items[kept:])
	return len(items) - kept
}
