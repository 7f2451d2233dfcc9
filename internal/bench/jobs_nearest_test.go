package bench

import (
	"cmp"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/problem"
	"github.com/heaps/heaps/internal/bench/workload"
)

// The job that holds struct values, in a heap that it reuses.

type candidate = problem.Candidate

const placesInTheTree = 60_000

var boxTree = sync.OnceValue(func() *problem.BoxTree { return problem.NewBoxTree(problem.Places(placesInTheTree, 1)) })

func nearestQueries(results int) []problem.Place { return problem.Places(32+512/(1+results/10), 2) }

func findNearest(results int) (jobs workload.Jobs) {
	tree := boxTree()
	for _, c := range []named[problem.NearestSearch]{
		{"ContainerHeap", before.NewNearest()},
		{"Imported", after.NewNearest()},
		{"HandWritten", nearestWithHandWritten()},
		{"Slice", nearestWithSlice()},
		{"LayeredBy", nearestWithLayered(heaps.NewLayeredBy(candidateDistance))},
		{"LayeredFunc", nearestWithLayered(heaps.NewLayeredFunc(compareCandidates))},
		{"Queue", nearestWithQueue()},
		{"Quick", nearestWithQuick()},
	} {
		jobs.Add(c.name, over(nearestQueries(results), func(from problem.Place) int { return c.impl(tree, from, results) }))
	}
	return jobs
}

func TestTheSearchFindsThePlacesThatASortDoes(t *testing.T) {
	places := problem.Places(placesInTheTree, 1)
	for _, from := range nearestQueries(1)[:3] {
		all := make([]candidate, len(places))
		for i, p := range places {
			all[i] = candidate{ID: i + 1, Distance: (p.X-from.X)*(p.X-from.X) + (p.Y-from.Y)*(p.Y-from.Y)}
		}
		slices.SortFunc(all, compareCandidates)
		want := 0
		for _, c := range all[:1000] {
			want = want*31 + c.ID
		}
		assert.Equal(t, want, before.NewNearest()(boxTree(), from, 1000))
	}
}

func candidateDistance(c candidate) float64 { return c.Distance }
func isNearerCandidate(a, b candidate) bool { return a.Distance < b.Distance }
func compareCandidates(a, b candidate) int  { return cmp.Compare(a.Distance, b.Distance) }

// Each program is written out for its own type, so that its calls are those that a user's makes.
// Go would inline nothing into the literal of a function that it had inlined.

//go:noinline
func nearestWithHandWritten() problem.NearestSearch {
	var h baseline.Candidates
	return func(tree *problem.BoxTree, from problem.Place, results int) (sum int) {
		for c := tree.From(from); ; c, _ = h.Pop() {
			if c.ID != 0 {
				sum = sum*31 + c.ID
				results--
			}
			if results == 0 {
				break
			}
			for i := range c.Tree.Children {
				h.Push(c.Tree.Children[i].From(from))
			}
		}
		h.Clear()
		return sum
	}
}

//go:noinline
func nearestWithSlice() problem.NearestSearch {
	var h []candidate
	return func(tree *problem.BoxTree, from problem.Place, results int) (sum int) {
		for c := tree.From(from); ; c, _ = heaps.SlicePop(&h, isNearerCandidate) {
			if c.ID != 0 {
				sum = sum*31 + c.ID
				results--
			}
			if results == 0 {
				break
			}
			for i := range c.Tree.Children {
				heaps.SlicePush(&h, c.Tree.Children[i].From(from), isNearerCandidate)
			}
		}
		clear(h)
		h = h[:0]
		return sum
	}
}

//go:noinline
func nearestWithLayered(h *heaps.Layered[candidate]) problem.NearestSearch {
	return func(tree *problem.BoxTree, from problem.Place, results int) (sum int) {
		for c := tree.From(from); ; c, _ = h.Pop() {
			if c.ID != 0 {
				sum = sum*31 + c.ID
				results--
			}
			if results == 0 {
				break
			}
			for i := range c.Tree.Children {
				h.Push(c.Tree.Children[i].From(from))
			}
		}
		h.Clear()
		return sum
	}
}

//go:noinline
func nearestWithQueue() problem.NearestSearch {
	q := heaps.NewQueue[candidate, float64]()
	return func(tree *problem.BoxTree, from problem.Place, results int) (sum int) {
		for c := tree.From(from); ; c, _, _ = q.Pop() {
			if c.ID != 0 {
				sum = sum*31 + c.ID
				results--
			}
			if results == 0 {
				break
			}
			for i := range c.Tree.Children {
				child := c.Tree.Children[i].From(from)
				q.Push(child, child.Distance)
			}
		}
		q.Clear()
		return sum
	}
}

//go:noinline
func nearestWithQuick() problem.NearestSearch {
	q := heaps.NewQuick[candidate, float64]()
	return func(tree *problem.BoxTree, from problem.Place, results int) (sum int) {
		for c := tree.From(from); ; c, _, _ = q.Pop() {
			if c.ID != 0 {
				sum = sum*31 + c.ID
				results--
			}
			if results == 0 {
				break
			}
			for i := range c.Tree.Children {
				child := c.Tree.Children[i].From(from)
				q.Push(child, child.Distance)
			}
		}
		q.Clear()
		return sum
	}
}
