package prefetch

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/invariant"
)

func TestABranchIsNotNotedTwiceInARow(t *testing.T) {
	var c invariant.Checker
	p := New(8)
	for pop := range uint16(6 * Batch) {
		p.Visit(pop / 2)
		Check(&p, &c)
	}
	require.NoError(t, c.Err)

	p.visited[1] = p.visited[0]
	Check(&p, &c)
	require.ErrorContains(t, c.Err, "noted twice in a row")
}
