package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const output = `goos: linux
BenchmarkKeyed/len=2^10/impl=Keyed-2      	10	 50.0 ns/op	0 B/op
BenchmarkKeyed/len=2^10/impl=MapAndFix-2  	10	120.0 ns/op	9 B/op
BenchmarkKeyed/len=2^16/impl=Keyed-2      	10	100.0 ns/op
BenchmarkKeyed/len=2^16/impl=MapAndFix-2  	10	125.0 ns/op
BenchmarkKeyed/len=2^20/impl=Keyed-2      	10	  2.5 ns/op
PASS
BenchmarkKeyed/len=2^10/impl=Keyed-2      	10	 40.0 ns/op
BenchmarkKeyed/len=2^10/impl=MapAndFix-2  	10	130.0 ns/op
`

const page = "before\n<!-- table keyed -->\nstale\n<!-- end -->\nafter\n"

// runOn returns the page and the error after a run in a new folder.
func runOn(t *testing.T, input string) (docs, after string, err error) {
	docs = t.TempDir()
	path := filepath.Join(docs, "benchmarks.md")
	require.NoError(t, os.WriteFile(path, []byte(page), 0o600))
	err = run(strings.NewReader(input), docs)
	text, readErr := os.ReadFile(path)
	require.NoError(t, readErr)
	return docs, string(text), err
}

func TestTablesShowTheBestTimesAndMarkMisses(t *testing.T) {
	input := []string{output}
	for _, work := range words("paper mix heapsort hold") {
		for i, impl := range append(words("Layered Binary LayeredFunc"), peers...) {
			input = append(input, fmt.Sprintf("BenchmarkPeers/work=%s/len=2^10/impl=%s 1 %d ns/op", work, impl, 10+i))
		}
	}
	docs, after, err := runOn(t, strings.Join(input, "\n"))
	require.NoError(t, err)
	assert.Equal(t, `before
<!-- table keyed -->
| n | Keyed | MapAndFix | Keyed vs MapAndFix |
| --- | --: | --: | --: |
| 2^10 | 40.0 | 120 | 3.00x |
| 2^16 | 100 | 125 | **1.25x** |
| 2^20 | 2.50 |  |  |
<!-- end -->
after
`, after)
	assert.FileExists(t, filepath.Join(docs, "peers.svg"))
}

func TestIncompleteResultsChangeNothing(t *testing.T) {
	for input, want := range map[string]string{
		"":                            "no results of BenchmarkKeyed",
		output:                        "no results of BenchmarkPeers",
		"BenchmarkKeyed 1 fast ns/op": "input:1",
	} {
		_, after, err := runOn(t, input)
		require.ErrorContains(t, err, want)
		assert.Equal(t, page, after)
	}
}
