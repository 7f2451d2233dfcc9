package winners

import (
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/rescue"
)

// With a comparator, a change to many entries is judged first and recorded afterwards, as a
// replay is. So the comparator may panic, or read the queue, at any call.

// A lessFunc reports whether the priority in one slot leaves strictly before that in another.
type lessFunc func(i, j int) bool

// ranking returns the lessFunc of the storage that q has now.
//
//go:noinline
func ranking[V, P, L any](q *Queue[V, P, L]) lessFunc {
	o, entries := q.order, q.Entries
	return func(i, j int) bool { return o.Before(entries[i].Priority, entries[j].Priority) }
}

// match returns the winner of two tags in the tree of an end. Either tag may be vacant.
func (less lessFunc) match(end End, a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return a | b
	}
	rivals := [2]uint64{max(a, b), min(a, b)} // the one that would win a tie is first
	return rivals[order.Bit(less(slotOf(rivals[1^end]), slotOf(rivals[end])))]
}

// rebuildTags sets every inner node, of trees that nobody else can see yet.
func (t *tournament) rebuildTags(less lessFunc) {
	for end := range t.ends() {
		tree := t.tags[end].nodes
		for level := 1; level <= t.height; level++ {
			for i := range t.above(level, t.Extent()) {
				left := t.place(level-1, 2*i)
				tree[t.place(level, i)] = less.match(end, tree[left], tree[left+1])
			}
		}
	}
}

// A correction is a new winner for a node.
type correction struct {
	node *uint64
	tag  uint64
}

// A referee finds the corrections to the trees, as if the marked slots were vacant. If marked is
// nil, it judges every match.
type referee struct {
	*tournament
	end         End
	less        lessFunc
	marked      marks.Set
	corrections []correction
}

func (t *tournament) rematch(less lessFunc, marked marks.Set) []correction {
	r := referee{t, First, less, marked, make([]correction, 0, 2*marked.Count())}
	for r.end = range t.ends() {
		r.winner(t.height, 0)
	}
	return r.corrections
}

// winner returns the tag that should stand at a node.
func (r *referee) winner(level, i int) (tag uint64) {
	node := &r.tags[r.end].nodes[r.place(level, i)]
	if *node == 0 || r.isUntouched(level, i) {
		return *node
	}
	if level > 0 {
		tag = r.less.match(r.end, r.winner(level-1, 2*i), r.winner(level-1, 2*i+1))
	}
	if tag != *node {
		r.corrections = pieces.Append(r.corrections, correction{node, tag})
	}
	return tag
}

// isUntouched reports whether a node needs no judging.
func (r *referee) isUntouched(level, i int) bool {
	if r.marked == nil {
		return level == 0
	}
	return !r.marked.HasAny(i<<level, 1<<level)
}

func correct(corrections []correction) {
	for _, c := range corrections {
		*c.node = c.tag
	}
}

// changeTags vacates the marked leaves, or if there are none, has exchange put new priorities in
// place. If the comparator panics, a second exchange brings the old priorities back.
func (t *tournament) changeTags(less lessFunc, marked marks.Set, exchange func()) {
	t.Guard.Lock(func() {
		exchange()
		rescue.OnPanic(func() { correct(t.rematch(less, marked)) }, exchange)
		t.Guard.Change()
	})
}

func (t *tournament) reorderTags(less lessFunc) {
	var corrections []correction
	rescue.Reorder(&t.Guard, func() bool {
		corrections = t.rematch(less, nil)
		return len(corrections) == 0
	}, func() {
		if corrections == nil { // the comparator has panicked, and gets a second try
			corrections = t.rematch(less, nil)
		}
		correct(corrections)
	})
}
