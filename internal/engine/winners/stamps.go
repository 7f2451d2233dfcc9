package winners

import (
	"cmp"
	"math"
	"slices"
)

// Stamps count down from firstStamp to 1. The last tree inverts their bits, so that there the
// latest arrival wins a tie. No inverted stamp is 0 either, and so no tag is.
const (
	firstStamp = math.MaxUint32 - 1
	stampBits  = math.MaxUint32 << 32
)

// arrival returns the tag of a new arrival at a slot.
func (t *tournament) arrival(slot int) uint64 {
	if t.stamp == 0 {
		t.renumber()
	}
	t.stamp--
	return uint64(t.stamp+1)<<32 | uint64(slot)
}

// renumber gives the entries new stamps, from firstStamp down and in the same order, when the
// stamps have run out. That leaves at least three quarters of them for later arrivals.
func (t *tournament) renumber() {
	slots := t.vacant[len(t.vacant):] // its spare capacity has room for every entry
	for slot := range t.Slots {
		slots = append(slots, int32(slot))
	}
	slices.SortFunc(slots, func(a, b int32) int { return cmp.Compare(*t.tag(First, 0, int(b)), *t.tag(First, 0, int(a))) })
	t.stamp = firstStamp
	for _, slot := range slots {
		tag := t.arrival(int(slot))
		for end := range t.ends() {
			t.retag(end, int(slot), tag)
			tag ^= stampBits
		}
	}
}

// retag changes the tag of an entry wherever it has won.
func (t *tournament) retag(end End, slot int, tag uint64) {
	old := *t.tag(end, 0, slot)
	for level, i := 0, slot; level <= t.height && *t.tag(end, level, i) == old; level, i = level+1, i>>t.shift {
		*t.tag(end, level, i) = tag
	}
}
