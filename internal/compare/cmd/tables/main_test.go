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
BenchmarkMinMax/len=2^10/impl=MinMax-2      	10	 50.0 ns/op	0 B/op
BenchmarkMinMax/len=2^10/impl=deheap-2  	10	120.0 ns/op	9 B/op
BenchmarkMinMax/len=2^16/impl=MinMax-2      	10	100.0 ns/op
BenchmarkMinMax/len=2^16/impl=deheap-2  	10	125.0 ns/op
BenchmarkMinMax/len=2^20/impl=MinMax-2      	10	  2.5 ns/op
PASS
BenchmarkMinMax/len=2^10/impl=MinMax-2      	10	 40.0 ns/op
BenchmarkMinMax/len=2^10/impl=deheap-2  	10	130.0 ns/op
`

const page = "before\n<!-- table minmax -->\nstale\n<!-- end -->\nafter\n"

// runOn returns the page and the error after a run in a new folder.
func runOn(t *testing.T, input string) (docs, after string, err error) {
	docs = filepath.Join(t.TempDir(), "docs")
	require.NoError(t, os.Mkdir(docs, 0o700))
	for _, other := range []string{"design.md", "../README.md"} {
		require.NoError(t, os.WriteFile(filepath.Join(docs, other), nil, 0o600))
	}
	path := filepath.Join(docs, "benchmarks.md")
	require.NoError(t, os.WriteFile(path, []byte(page), 0o600))
	err = run(strings.NewReader(input), docs)
	text, readErr := os.ReadFile(path)
	require.NoError(t, readErr)
	return docs, string(text), err
}

func TestTablesShowTheBestTimes(t *testing.T) {
	input := []string{output}
	for _, work := range words("paper mix heapsort hold") {
		for i, impl := range append(words("Layered Binary LayeredFunc"), peers...) {
			input = append(input, fmt.Sprintf("BenchmarkPeers/work=%s/len=2^10/impl=%s 1 %d ns/op", work, impl, 10+i))
		}
	}
	for _, j := range charted {
		name := "Benchmark" + strings.Join(words(j.row), "/key=")
		input = append(input, name+"/impl="+j.impl+" 1 10 ns/op", name+"/impl="+j.rivals[0]+" 1 25 ns/op")
	}
	docs, after, err := runOn(t, strings.Join(input, "\n"))
	require.NoError(t, err)
	assert.Equal(t, `before
<!-- table minmax -->
| n | MinMax | deheap | MinMax vs deheap |
| --- | --: | --: | --: |
| 2^10 | 40.0 | 120 | 3.00x |
| 2^16 | 100 | 125 | 1.25x |
| 2^20 | 2.50 |  |  |
<!-- end -->
after
`, after)
	assert.FileExists(t, filepath.Join(docs, "peers.svg"))
	svg, err := os.ReadFile(filepath.Join(docs, "shapes.svg"))
	require.NoError(t, err)
	assert.Contains(t, string(svg), "2.5x  MergeSlices")
}

func TestIncompleteResultsChangeNothing(t *testing.T) {
	for input, want := range map[string]string{
		"":                             "no results of BenchmarkMinMax",
		output:                         "no results of BenchmarkPeers",
		"BenchmarkMinMax 1 fast ns/op": "input:1",
	} {
		_, after, err := runOn(t, input)
		require.ErrorContains(t, err, want)
		assert.Equal(t, page, after)
	}
}

func TestAJobShowsItsSpeedBesideTheFastestRival(t *testing.T) {
	all, err := readResults(strings.NewReader(output))
	require.NoError(t, err)
	text, err := jobs{[]job{{"serve", "MinMax", "MinMax 2^10", "MinMax", words("absent deheap")}}, true}.render(all)
	require.NoError(t, err)
	assert.Contains(t, text, "| serve | `MinMax` | 40.0 | 120 | 3.0x |")

	_, err = headline.render(all)
	require.ErrorContains(t, err, "no results of BenchmarkPointers")
	_, err = fill("<!-- table typo --><!-- end -->", all)
	require.ErrorContains(t, err, "no such table")
}
