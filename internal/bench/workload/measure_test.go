package workload

import (
	"flag"
	"runtime/debug"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var garbage []byte

// lift puts a time limit out of reach until the test ends.
func lift(t *testing.T, limit *time.Duration) {
	old := *limit
	t.Cleanup(func() { *limit = old })
	*limit = time.Hour
}

func TestASampleGoesOnUntilItsGarbageHasBeenCollected(t *testing.T) {
	benchtime := flag.Lookup("test.benchtime").Value
	defer func(old string) { require.NoError(t, benchtime.Set(old)) }(benchtime.String())
	require.NoError(t, benchtime.Set("3x"))
	lift(t, &timePerByte)
	lift(t, &longestOvertime)
	defer debug.SetGCPercent(debug.SetGCPercent(100)) // without a collector, the sample would not end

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
