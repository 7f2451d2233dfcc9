package winners

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

// With a comparator, a change to many entries is judged first and recorded afterwards, as a
// replay is. So the comparator may panic, or read the queue, at any call.

// A correction is a new winner for the node at a place.
type correction struct {
	place uint
	tag   uint64
}

// corrections are those of the first tree, and of the last.
type corrections [2][]correction

// rematch judges the matches above the marked slots, as if those were vacant. If marked is nil, it
// judges every match.
func (t *tournament) rematch(less lessFunc, marked guard.Marks) (all corrections) {
	for i, tree := range [...]*tree{&t.first, t.last} {
		if tree != nil {
			r := referee{tree, less, marked, make([]correction, 0, 2*marked.Count())}
			r.winner(tree.height, 0)
			all[i] = r.corrections
		}
	}
	return all
}

func (t *tournament) correct(all corrections) {
	for i, tree := range [...]*tree{&t.first, t.last} {
		for _, c := range all[i] {
			tree.tags[c.place] = c.tag
		}
	}
}

type referee struct {
	*tree
	less        lessFunc
	marked      guard.Marks
	corrections []correction
}

// winner returns the tag that should stand at a node.
func (r *referee) winner(level, i int) (tag uint64) {
	place := r.place(level, i)
	old := r.tags[place]
	if old == 0 || r.marked == nil && level == 0 || r.marked != nil && !r.marked.HasAny(i<<level, 1<<level) {
		return old
	}
	if level > 0 {
		tag = r.match(r.less, r.winner(level-1, 2*i), r.winner(level-1, 2*i+1))
	}
	if tag != old {
		r.corrections = pieces.Append(r.corrections, correction{place, tag})
	}
	return tag
}

// match returns the winner of two tags, either of which may be vacant. It asks only whether the
// later arrival precedes the earlier.
func (t *tree) match(less lessFunc, a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return a | b
	}
	rivals := [2]uint64{max(a, b), min(a, b)} // the one that would win a tie is first
	flip := order.Bit(t.reversed)
	return rivals[order.Bit(less(slotOf(rivals[1^flip]), slotOf(rivals[flip])))]
}

// update has exchange put the new priorities in place, and restores the order. If the comparator
// panics, a second exchange brings the old priorities back.
func (t *tournament) update(exchange func(), less lessFunc) {
	var corrected corrections
	t.Guard.Lock(func() {
		exchange()
		guard.OnPanic(func() { corrected = t.rematch(less, nil) }, exchange)
	})
	t.Guard.Change()
	t.correct(corrected)
}

func (t *tournament) reorder(less lessFunc) {
	var all *corrections
	judge := func() bool {
		judged := t.rematch(less, nil)
		all = &judged
		return len(judged[0])+len(judged[1]) == 0
	}
	guard.Reorder(&t.Guard, judge, func() {
		if all == nil { // the comparator has panicked, and gets a second try
			judge()
		}
		t.correct(*all)
	})
}
