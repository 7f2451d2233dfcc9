package losers

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/order"
)

// check returns a broken invariant of a Tree that has started. No two of its values are equal.
func check(t *Tree[int]) error {
	var c invariant.Checker
	var open []int // the inputs that are not spent, from the least head up
	for i, in := range t.inputs {
		if in.Values != nil {
			open = append(open, i)
		}
	}
	slices.SortFunc(open, func(i, j int) int { return t.heads[i] - t.heads[j] })
	isNth := func(input, n int) bool { return n < len(open) && input == open[n] || n >= len(open) && input >= spent }
	c.Require(isNth(t.winner, 0), "the winner does not have the least head")
	c.Require(t.runnerUp == unknown || isNth(t.runnerUp, 1), "the runner-up does not have the second head")
	c.Require(0 <= t.streak && t.streak <= longRun, "the streak is out of range")
	c.Require(t.patience == 0 || t.patience == longRun, "the patience is out of range")
	c.Require(len(open) > 0 || t.runnerUp == unknown && t.streak == 0, "a run has outlived the inputs")
	for node := 1; node < len(t.keys); node++ {
		c.Require(t.losers[node] >= spent || t.keys[node] == t.heads[t.losers[node]], "a node's key is not its loser's head")
	}
	return c.Err
}

func TestWhatAMergeRemembersIsTrueAfterEveryValue(t *testing.T) {
	const total = 600
	for _, count := range []int{1, 2, 5, 8} {
		for _, run := range []int{1, longRun - 1, longRun + 1, 3 * longRun} {
			inputs := func() (all []Input[int]) {
				for _, values := range workload.SortedRuns(count, total, run, func(i int) int { return i }) {
					all = append(all, Input[int]{Values: values})
				}
				return all
			}
			ordered, comparing := NewOrdered(order.Ordered[int]{}, inputs()), NewFunc(order.Func[int]{Compare: cmp.Compare[int]}, inputs())
			for want := range total + 1 {
				a, _ := NextOrdered(ordered)
				b, _ := NextFunc(comparing)
				require.Equal(t, []int{want % total, want % total}, []int{a, b})
				require.NoError(t, cmp.Or(check(&ordered.Tree), check(&comparing.Tree)), "%d inputs, runs of %d", count, run)
			}
		}
	}
}
