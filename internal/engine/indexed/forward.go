package indexed

// A Forwarding leads to the entries that [Shrink] has moved, by their tags, which must be
// unique. It is never changed, so clones share it. A move whose entry has left leads to
// a slot with another tag.
type Forwarding map[uint64]struct{ from, to int32 }

// To returns the slot to which the entry with a tag has moved, or else slot.
func (f Forwarding) To(slot int32, tag uint64) int32 {
	if move, moved := f[tag]; moved {
		return move.to
	}
	return slot
}

// From returns the slot that the entry with a tag had at first, given its present one.
func (f Forwarding) From(slot int32, tag uint64) int32 {
	if move, moved := f[tag]; moved {
		return move.from
	}
	return slot
}

// Shrink compacts q, and returns what replaces f, in O(n).
func Shrink[V, P any](q *Queue[V, P], f Forwarding) (next Forwarding) {
	q.Core.Guard.Reshape()
	before := make([]int32, q.Len())
	for position := range before {
		before[position], _ = q.At(position)
	}
	q.Compact(0)
	for position, slot := range before {
		to, _ := q.At(position)
		tag := q.Slots[to].Tag
		if from := f.From(slot, tag); from != to {
			if next == nil {
				next = Forwarding{}
			}
			next[tag] = struct{ from, to int32 }{from, to}
		}
	}
	return next
}
