package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const output = `goos: linux
BenchmarkArity/work=mix/len=2^10/impl=k8-2      	10	 50.0 ns/op	0 B/op
BenchmarkArity/work=mix/len=2^10/impl=k16-2  	10	120.0 ns/op	9 B/op
BenchmarkArity/work=mix/len=2^16/impl=k8-2      	10	100.0 ns/op
BenchmarkArity/work=mix/len=2^16/impl=k16-2  	10	125.0 ns/op
BenchmarkArity/work=mix/len=2^20/impl=k8-2      	10	  2.5 ns/op
PASS
BenchmarkArity/work=mix/len=2^10/impl=k8-2      	10	 40.0 ns/op
BenchmarkArity/work=mix/len=2^10/impl=k16-2  	10	130.0 ns/op
`

const page = "before\n<!-- table arity -->\nstale\n<!-- end -->\nafter\n"

// runOn returns the page and the error after a run in a new folder.
func runOn(t *testing.T, input string) (docs, after string, err error) {
	docs = filepath.Join(t.TempDir(), "docs")
	require.NoError(t, os.Mkdir(docs, 0o700))
	for _, other := range []string{"paper.md", "design.md", "../README.md"} {
		require.NoError(t, os.WriteFile(filepath.Join(docs, other), nil, 0o600))
	}
	path := filepath.Join(docs, "benchmarks.md")
	require.NoError(t, os.WriteFile(path, []byte(page), 0o600))
	err = run(strings.NewReader(strings.Repeat(input+"\n", leastRounds)), docs)
	text, readErr := os.ReadFile(path)
	require.NoError(t, readErr)
	return docs, string(text), err
}

func TestTablesShowTheMedianTimes(t *testing.T) {
	input := []string{output}
	for _, work := range words("paper mix heapsort hold") {
		for i, impl := range words("Layered Binary LayeredFunc zyedidia addrummond ContainerHeap gods") {
			input = append(input, fmt.Sprintf("BenchmarkPeers/work=%s/len=2^10/impl=%s 1 %d ns/op", work, impl, 10+i))
		}
	}
	for _, j := range charted {
		name := "Benchmark" + strings.Join(words(j.row), "/key=")
		input = append(input, name+"/impl="+j.impl+" 1 10 ns/op", name+"/impl=Imported"+j.program+" 1 20 ns/op",
			name+"/impl=Container"+cmp.Or(j.program, "Heap")+" 1 25 ns/op")
	}
	docs, after, err := runOn(t, strings.Join(input, "\n"))
	require.NoError(t, err)
	assert.Equal(t, `before
<!-- table arity -->
| workload | n | k8, ns | k16, ns | k32, ns | k64, ns | k128, ns | k256, ns | k512, ns |
| --- | --- | --: | --: | --: | --: | --: | --: | --: |
| mix | 2^10 | 40.0 | 120 |  |  |  |  |  |
| mix | 2^16 | 100 | 125 |  |  |  |  |  |
| mix | 2^20 | 2.50 |  |  |  |  |  |  |
<!-- end -->
after
`, after)
	assert.FileExists(t, filepath.Join(docs, "peers.svg"))
	svg, err := os.ReadFile(filepath.Join(docs, "shapes.svg"))
	require.NoError(t, err)
	assert.Contains(t, string(svg), "2.5x  MergeSlices")
	assert.Regexp(t, `text-anchor="end"[^>]*>`+charted[0].title, string(svg))
}

func TestIncompleteResultsChangeNothing(t *testing.T) {
	for input, want := range map[string]string{
		"":                            "no results of BenchmarkArity",
		output:                        "no results of BenchmarkPeers",
		"BenchmarkArity 1 fast ns/op": "input:1",
	} {
		_, after, err := runOn(t, input)
		require.ErrorContains(t, err, want)
		assert.Equal(t, page, after)
	}
}

func TestRatiosAreSpeedsBesideTheRival(t *testing.T) {
	all, err := readResults(strings.NewReader(strings.Repeat(`
BenchmarkHold/kind=int/len=16/impl=Queue 1 40 ns/op
BenchmarkHold/kind=int/len=16/impl=Imported 1 60 ns/op
BenchmarkHold/kind=int/len=16/impl=ContainerHeap 1 120 ns/op
BenchmarkHold/kind=time/len=16/impl=ContainerHeap 1 99 ns/op`, leastRounds)))
	require.NoError(t, err)
	for want, table := range map[string]interface{ render(results) (string, error) }{
		"| serve | `Queue` | 2.0x | 3.0x |\n": jobs{{"serve", "Queue", "Hold int 16", "Queue", ""}},
		"| ints | 2.0x |\n":                   across("Hold", "", "Imported", "ContainerHeap", "16", [2]string{"int", "ints"}),
		"| ints |  | 0.5x |\n":                grid{words("a b c"), []gridLine{{words("ints"), []cell{{}, {"Hold int 16", "ContainerHeap", "Imported"}}}}},
		"| 16 | 120 | 3.0x |\n":               table{benchmark: "Hold", labels: words("n"), only: words("int"), impls: container, ratios: over("ContainerHeap", "Queue")},
	} {
		text, err := table.render(all)
		require.NoError(t, err)
		assert.True(t, strings.HasSuffix(text, want), text)
	}

	for _, name := range words("jobs imported") {
		_, err = tables[name].render(all)
		require.ErrorContains(t, err, "no results of BenchmarkHold")
	}
	_, err = fill("<!-- table typo --><!-- end -->", all)
	require.ErrorContains(t, err, "no such table")
}

// The best times would give 10 over 5, and the median times 60 over 20.
func TestARatioIsTheMedianOfItsRounds(t *testing.T) {
	var input string
	for _, round := range [][2]int{{5, 60}, {20, 10}, {40, 100}} {
		input += fmt.Sprintf("BenchmarkA/impl=Ours 1 %d ns/op\nBenchmarkA/impl=Theirs 1 %d ns/op\n", round[0], round[1])
	}
	_, err := readResults(strings.NewReader(input))
	require.ErrorContains(t, err, "has 3 rounds")

	all, err := readResults(strings.NewReader(strings.Repeat(input, 3)))
	require.NoError(t, err)
	assert.Equal(t, "2.5x", times(all[0].speed("Ours", "Theirs")))
	assert.Contains(t, all.spread(), "spans 460%")
}
