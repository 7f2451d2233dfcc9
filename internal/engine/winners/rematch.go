package winners

import "github.com/heaps/heaps/internal/guard"

// Bulk work plays every match again. That too is judged first and recorded afterwards,
// so a comparator may panic, or read the queue, at any call.

// A correction gives a node to the entry in a slot, or to nobody.
type correction struct {
	level, i, slot int32
}

const nobody = -1

// corrections are those of the first tree, and of the last.
type corrections [2][]correction

// rematch judges every match, as if the doomed slots were vacant.
func (t *tournament) rematch(less lessFunc, doomed guard.Marks) (all corrections) {
	for i, tree := range [...]*tree{&t.first, t.last} {
		if tree != nil && t.Len > 0 {
			r := referee{tree: tree, less: less, doomed: doomed}
			r.winner(tree.height, 0)
			all[i] = r.corrections
		}
	}
	return all
}

func (t *tournament) correct(all corrections) {
	for i, tree := range [...]*tree{&t.first, t.last} {
		for _, c := range all[i] {
			var winner node
			if c.slot != nobody {
				winner = tree.node(0, int(c.slot))
			}
			tree.setNode(int(c.level), int(c.i), winner)
		}
	}
}

type referee struct {
	*tree
	less        lessFunc
	doomed      guard.Marks
	corrections []correction
}

// winner returns the slot that should win at a node that is not vacant.
func (r *referee) winner(level, i int) int {
	best := nobody
	if level == 0 && !r.doomed.Has(i) {
		return i
	}
	for child := i << r.ways; level > 0 && child < (i+1)<<r.ways; child++ {
		if r.node(level-1, child).tag == 0 {
			continue
		}
		if slot := r.winner(level-1, child); best == nobody || slot != nobody && r.beats(r.less, slot, best) {
			best = slot
		}
	}
	if best != slotOf(r.node(level, i).tag) {
		r.corrections = append(r.corrections, correction{int32(level), int32(i), int32(best)})
	}
	return best
}

// seat adds an entry that loses every match until a rematch, and returns its slot.
func (t *tournament) seat(key uint64, stamp uint32) int {
	slot := t.vacancy()
	n := node{key, uint64(stamp)<<32 | uint64(slot)}
	if t.first.seat(slot, n); t.last != nil {
		t.last.seat(slot, n.reversed())
	}
	t.occupy()
	return slot
}

func (t *tree) seat(slot int, n node) {
	for level, i := 0, slot; level <= t.height && t.node(level, i).tag == 0; level, i = level+1, i>>t.ways {
		t.setNode(level, i, n)
	}
}

// unseat undoes the last seat, in a tree of tags.
func (t *tournament) unseat(slot int) {
	for tree := range t.trees {
		tree.retag(slot, 0)
	}
	t.release(slot)
}

// seatAll seats n newcomers, whose keys place gives as it fills their entries, and has a
// rematch. If the comparator panics, it takes them out again, and tells vacate.
func (t *tournament) seatAll(n int, place func(i, slot int) (key uint64), less lessFunc, vacate func(slot int)) {
	if uint64(t.stamp) < uint64(n) {
		t.renumber()
	}
	var all corrections
	t.Guard.Freeze(func() {
		seated := make([]int32, n)
		for i := range seated {
			seated[i] = int32(t.seat(place(i, t.vacancy()), t.stamp))
			t.stamp--
		}
		defer func() {
			for i := len(seated) - 1; i >= 0; i-- {
				t.unseat(int(seated[i]))
				vacate(int(seated[i]))
			}
		}()
		all, seated = t.rematch(less, nil), nil
	})
	t.Guard.Change()
	t.correct(all)
}

// delete removes the entries in the doomed slots, and tells vacate.
func (t *tournament) delete(doomed guard.Marks, less lessFunc, vacate func(slot int)) {
	var all corrections
	t.Guard.Freeze(func() { all = t.rematch(less, doomed) })
	t.Guard.Change()
	t.correct(all)
	for _, c := range all[0] {
		if slot := int(c.i); c.level == 0 {
			vacate(slot)
			t.release(slot)
		}
	}
}

func (t *tournament) reorder(less lessFunc) {
	var all *corrections
	judge := func() bool {
		judged := t.rematch(less, nil)
		all = &judged
		return len(judged[0])+len(judged[1]) == 0
	}
	t.Guard.Mend(judge, func() {
		if all == nil { // the comparator has panicked, and gets a second try
			judge()
		}
		t.correct(*all)
	})
}
