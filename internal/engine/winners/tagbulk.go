package winners

import (
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

// The methods that make a tagTree a [tree].

func (t *tagTree) beats(c contest) lessFunc {
	leaves, less, end := (*t)[verdictWords:], c.less(), c.end
	return func(i, j int) bool { return less.match(end, leaves[i], leaves[j]) == leaves[i] }
}

// prefersRebuild is false, since an entry on which the comparator panics must stay out.
func (t *tagTree) prefersRebuild(contest, int) bool { return false }

func (t *tagTree) rebuild(c contest) {
	nodes, less := *t, c.less()
	for level := 1; level <= c.height; level++ {
		for i := range c.above(level, c.Extent()) {
			left := c.place(level-1, 2*i)
			nodes[c.place(level, i)] = less.match(c.end, nodes[left], nodes[left+1])
		}
	}
}

func (t *tagTree) revise(c contest, marked marks.Set, to []correction) []correction {
	r := referee{c, *t, c.less(), marked, pieces.Grow(to, 2*marked.Count())}
	r.winner(c.height, 0)
	return r.corrections
}

// match returns the winner of two tags in the tree of an end. Either tag may be vacant.
func (less lessFunc) match(end End, a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return a | b
	}
	both := [2]uint64{max(a, b), min(a, b)} // the one that would win a tie is first
	return both[order.Bit(less(slotOf(both[1^end]), slotOf(both[end])))]
}

// A referee finds the corrections to a tree, as if the marked slots were vacant. If marked is nil,
// it judges every match.
type referee struct {
	contest
	nodes       tagTree
	less        lessFunc
	marked      marks.Set
	corrections []correction
}

// winner returns the tag that should stand at the i-th node of a level.
func (r *referee) winner(level, i int) (tag uint64) {
	node := &r.nodes[r.place(level, i)]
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
