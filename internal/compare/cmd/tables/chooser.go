package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A choice is a row of the README's chooser: a job of BenchmarkJobs, and the contender to use for
// it.
type choice struct {
	task, use  string // in the user's words
	example    string // the name of a function in one of the root's example files
	job, sizes string
	pick       string
}

// choices is the chooser. Its advice is written by hand, and held to the measurements.
type choices []choice

const (
	useImport     = "the import"
	useSlice      = "the slice functions"
	useDuplicates = "`Quick`, pushing duplicates"
)

var chooser = choices{
	{"Far more pushes than pops, by a number in each element", "`NewLayeredBy`", "ExampleNewLayeredBy", "backlog", "65536", "LayeredBy"},
	{"Pops and pushes in turn, by a number", "`Quick`", "ExampleQuick", "tasks", "40 300 1500 30000", "Quick"},
	{"Events, with ties in order of arrival", "`Quick`", "ExampleQuick", "events", "100 5000", "Quick"},
	{"A new heap for each call, of up to a few hundred", useSlice, "ExampleSlicePush", "brief", "8 12 24 50 200", "Slice"},
	{"The same, of thousands", "`Quick`", "ExampleQuick_Clear", "brief", "2000", "Quick"},
	{"Shortest paths", useDuplicates, "ExampleQuick_duplicates", "paths", "100 1000 50000", "Quick"},
	{"A* on a grid", useDuplicates + ", with a tie-break", "ExampleQuick_aStar", "astar", "0 20", "Quick"},
	{"Priorities that rise and fall, as in simplifying a line, up to a few hundred", useImport + ", with `Fix`", "ExampleInterface", "line", "12 500", "ImportedFix"},
	{"The same, tens of thousands", useDuplicates, "ExampleQuick_duplicates", "line", "50000", "Quick"},
	{"Timers, most of them cancelled, up to a few hundred", "`Indexed`", "ExampleIndexed", "timers", "50", "Indexed"},
	{"The same, tens of thousands", "`Quick`, skipping the cancelled", "ExampleQuick_cancel", "timers", "50000", "Quick"},
	{"Entries that you find by a key", "`Keyed`", "ExampleKeyed", "keys", "12 50 2000", "Keyed"},
	{"Cursors that seek, up to a few thousand", useSlice + ", storing each key", "ExampleSliceFix_cursors", "cursors", "10 100 1500", "SliceOfKeys"},
	{"The same, a hundred thousand", "`Quick`, with `Replace`", "ExampleQuick_Replace", "cursors", "100000", "Quick"},
	{"The best offer, by several fields", useSlice, "ExampleSliceFix", "offers", "200 4000", "Slice"},
	{"The best k of a stream", useSlice, "ExampleSliceFix_topK", "best", "100", "Slice"},
	{"Merging sorted slices", "`MergeSlices`", "ExampleMergeSlices", "merge", "8 64", "MergeSlices"},
	{"Taking from both ends", "`Indexed`, made `WithBothEnds`", "ExampleIndexed_PopLast", "ends", "1000", "Indexed"},
}

// leastShare is how close a pick must come to the best contender of its job.
const leastShare = 0.85

// render gives each row the range of its speeds. It fails if a pick is not good enough.
func (rows choices) render(all *results) string {
	var lines []line
	for _, c := range rows {
		var ratios []float64
		repeated := true
		for _, size := range words(c.sizes) {
			ratio, agrees := c.judge(all, size)
			ratios = append(ratios, ratio)
			repeated = repeated && agrees
		}
		use := fmt.Sprintf("[%s](%s)", c.use, all.linkTo(c.example))
		lines = append(lines, line{[]string{c.task, use}, []cell{func(*results) string { return formatRange(ratios, repeated) }}})
	}
	return newGrid("Job | Use | Speed", lines...).render(all)
}

// judge returns the pick's speed beside container/heap at one size, and whether the runs agree on
// it.
func (c choice) judge(all *results, size string) (ratio float64, agrees bool) {
	job := "Jobs " + c.job + " " + size
	ratio, agrees = all.speed(match{job, c.pick, all.fastest(job, isContainerHeap)})
	best := all.fastest(job, func(string) bool { return true })
	share := all.best(series{job, best, "ns/op"}) / all.best(series{job, c.pick, "ns/op"})
	switch row := fmt.Sprintf("the row %q, at size %s: %s", c.task, size, c.pick); {
	case ratio < 1:
		all.fail(fmt.Errorf("%s runs at %.2f of container/heap", row, ratio))
	case share < leastShare:
		all.fail(fmt.Errorf("%s runs at %.2f of %s", row, share, best))
	}
	return ratio, agrees
}

// isContainerHeap is true of each way to do a job with container/heap. The faster is our rival.
func isContainerHeap(impl string) bool { return strings.HasPrefix(impl, container) }

func formatRange(ratios []float64, repeated bool) string {
	least, greatest := fmt.Sprintf("%.1f", slices.Min(ratios)), formatSpeed(slices.Max(ratios), repeated)
	if strings.HasPrefix(greatest, least+"x") {
		return greatest
	}
	return least + " to " + greatest
}

// linkTo returns the file and the line of an example, as a link from the README.
func (all *results) linkTo(example string) string {
	files, _ := filepath.Glob(filepath.Join(all.root, "example*_test.go")) // the pattern is well formed
	for _, file := range files {
		text, err := os.ReadFile(file)
		all.fail(err)
		if before, _, found := strings.Cut(string(text), "func "+example+"("); found {
			return fmt.Sprintf("%s#L%d", filepath.Base(file), 1+strings.Count(before, "\n"))
		}
	}
	all.fail(fmt.Errorf("there is no example named %s", example))
	return ""
}
