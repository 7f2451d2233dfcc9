package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/plot/plotter"
)

// samples returns the output for one contender: its best time, among slower ones.
func samples(name string, best float64) string {
	slow := strings.Repeat(fmt.Sprintf("Benchmark%s-2 1 %v ns/op\n", name, 3*best+100), leastSamples/2)
	return slow + fmt.Sprintf("Benchmark%s-2 1 %v ns/op\n", name, best) + slow
}

func resultsOf(t *testing.T, first, second string) *results {
	all, err := readRuns(filesOf(t, first, second))
	require.NoError(t, err)
	return all
}

func filesOf(t *testing.T, runs ...string) (paths [2]string) {
	for i, text := range runs {
		paths[i] = filepath.Join(t.TempDir(), "run.out")
		require.NoError(t, os.WriteFile(paths[i], []byte(text), 0o600))
	}
	return paths
}

func TestARatioIsOfTheBestTimesAndIsMarkedIfTheRunsDisagree(t *testing.T) {
	all := resultsOf(t,
		samples("A/n=1/impl=Ours", 10)+samples("A/n=1/impl=Near", 21)+samples("A/n=1/impl=Far", 30),
		samples("A/n=1/impl=Ours", 20)+samples("A/n=1/impl=Near", 45)+samples("A/n=1/impl=Far", 67))
	g := newGrid("n | near | again | far | ns",
		row("one", speeds("A 1", "Ours", "Near"), speeds("A 1", "Ours", "Near"), speeds("A 1", "Ours", "Far"), nanoseconds.of("A 1", "Near")))
	assert.Equal(t, "| n | near | again | far | ns |\n| --- | --: | --: | --: | --: |\n| one | 2.1x | 2.1x | 3.0x† | 21.0 |\n", g.render(all))
	assert.Contains(t, agreement{}.render(all), "1 of the 2 ratios, which is 50%")
	require.NoError(t, all.err)
}

func TestARangeIsOfEverySize(t *testing.T) {
	output := samples("A/n=1/impl=Ours", 10) + samples("A/n=1/impl=Far", 30) + samples("A/n=1/impl=Same", 20) +
		samples("A/n=2/impl=Ours", 10) + samples("A/n=2/impl=Far", 15) + samples("A/n=2/impl=Same", 20)
	all := resultsOf(t, output, output)
	assert.Equal(t, "1.5 to 3.0x", speedRange("A", "1 2", "Ours", "Far")(all))
	assert.Equal(t, "2.0x", speedRange("A", "1 2", "Ours", "Same")(all))
}

func TestEachRunMustHaveEnoughSamples(t *testing.T) {
	all := resultsOf(t, samples("A/impl=Ours", 10), "BenchmarkA/impl=Ours 1 10 ns/op\n")
	all.best(series{"A", "Ours", "ns/op"})
	require.ErrorContains(t, all.err, "run 2 has 1 samples of Ours on BenchmarkA")
}

// charted is the output that the two charts need.
func charted() (output string) {
	for i, heap := range words("Layered2:32 Binary:32 Textbook:32 Layered3:24 Fibonacci:24 ContainerHeap:29") {
		impl, endLog, _ := strings.Cut(heap, ":")
		for logN := firstLog; logN <= paperLog; logN++ {
			const format = "BenchmarkPaperGrowth/len=2^%v/impl=%s-2 1 %d ns/op@2^%d\n"
			output += fmt.Sprintf(format, repeatedLog, impl, logN*(i+1), logN)
			output += fmt.Sprintf(format, endLog, impl, 2*logN*(i+1), logN)
		}
	}
	for logN := 6; logN <= 16; logN += 2 {
		for _, work := range words("paper mix heapsort hold") {
			for _, impl := range words("Layered Binary LayeredFunc zyedidia addrummond ContainerHeap gods") {
				output += samples(fmt.Sprintf("Peers/work=%s/len=2^%d/impl=%s", work, logN, impl), 10)
			}
		}
	}
	return output
}

func pageWith(table string) string {
	return "before\n<!-- table " + table + " -->\nstale\n<!-- end -->\nafter\n"
}

// runOn runs the tool in a new folder, and returns a function that reads a file there.
func runOn(t *testing.T, output, page string) (read func(name string) string, err error) {
	docs := filepath.Join(t.TempDir(), "docs")
	require.NoError(t, os.Mkdir(docs, 0o700))
	for _, name := range pages {
		require.NoError(t, os.WriteFile(filepath.Join(docs, name), []byte(page), 0o600))
	}
	return func(name string) string {
		text, _ := os.ReadFile(filepath.Join(docs, name))
		return string(text)
	}, run(filesOf(t, output, output), docs)
}

func TestThePagesAndChartsAreWritten(t *testing.T) {
	read, err := runOn(t, charted(), pageWith("agreement"))
	require.NoError(t, err)
	assert.Equal(t, "before\n<!-- table agreement -->\nThe two runs agree within a tenth on 23 of the 23 ratios, which is 100%.\n<!-- end -->\nafter\n", read("benchmarks.md"))
	assert.Contains(t, read("paper.csv"), "\"Binary\",22,44.00,measured\n\"Binary\",23,92.00,measured\n")
	assert.Contains(t, read("paper.csv"), "\"Binary\",32,128.00,measured\n\"Binary\",33,132.00,extrapolated\n")
	assert.Contains(t, read("paper.svg"), "3-4x")
	assert.Contains(t, read("peers.svg"), "zyedidia")
}

func TestIncompleteResultsChangeNothing(t *testing.T) {
	for _, c := range []struct{ output, table, want string }{
		{"", "agreement", "0 samples of Layered2 on BenchmarkPaperGrowth 2^22 2^10"},
		{charted(), "arity", "on BenchmarkArity"},
		{charted(), "typo", "no table named typo"},
		{"BenchmarkArity 1 fast ns/op", "arity", "run.out:1"},
	} {
		read, err := runOn(t, c.output, pageWith(c.table))
		require.ErrorContains(t, err, c.want)
		assert.Equal(t, pageWith(c.table), read("benchmarks.md"))
		assert.Empty(t, read("paper.svg"))
	}
}

func TestExtrapolationFollowsTheSlope(t *testing.T) {
	last := func(times ...float64) plotter.XY {
		var c curve
		for i, ns := range times {
			c.measured = append(c.measured, plotter.XY{X: float64(firstLog + 2*i), Y: ns})
		}
		line := c.extrapolated()
		return line[len(line)-1]
	}
	assert.Equal(t, plotter.XY{X: 40, Y: 35}, last(5, 7, 9))
	assert.Equal(t, plotter.XY{X: 40, Y: 7}, last(9, 7, 5), "a falling curve")
	assert.Equal(t, plotter.XY{X: 40, Y: 35}, last(5, 7, 9, 11, 13, 90), "a spike")
}
