package winners

// The operations on one entry that may call a comparator. Strings are compared by a function of
// ours, so their guard is free, and they take no lock.

func putTagLocked[V, P, L any](q *Queue[V, P, L], slot int, p P) int {
	if !q.Guard.IsFree() {
		q.Guard.Acquire()
		defer q.Guard.Release()
	}
	return putTag(q, slot, p)
}

func removeTagLocked[V, P, L any](q *Queue[V, P, L], slot int) {
	if !q.Guard.IsFree() {
		q.Guard.Acquire()
		defer q.Guard.Release()
	}
	removeTag(q, slot)
}

// compareLocked reports whether p leaves strictly before the priority in a slot.
func compareLocked[V, P, L any](q *Queue[V, P, L], p P, slot int) bool {
	if !q.Guard.IsFree() {
		q.Guard.Acquire()
		defer q.Guard.Release()
	}
	return q.order.Before(p, q.Entries[slot].Priority)
}
