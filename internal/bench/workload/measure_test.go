package workload

import (
	"flag"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var garbage []byte

func TestASampleGoesOnUntilItsGarbageHasBeenCollected(t *testing.T) {
	benchtime := flag.Lookup("test.benchtime").Value
	defer func(old string) { require.NoError(t, benchtime.Set(old)) }(benchtime.String())
	require.NoError(t, benchtime.Set("3x"))

	var first, last tally
	runs := 0
	testing.Benchmark(func(b *testing.B) {
		Task{Run: func() int {
			if runs++; runs == 1 {
				first = readTally()
			}
			garbage = make([]byte, 1<<18)
			return 1
		}}.Time(b)
		last = readTally()
	})
	assert.Greater(t, runs, 3)
	assert.GreaterOrEqual(t, last.collections-first.collections, uint64(leastCollections))
}
