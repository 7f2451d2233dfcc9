package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A choice is a row of the chooser in jobs.md: a job of BenchmarkJobs, and the contender to use for
// it.
type choice struct {
	job, task  string // the job's name, and what it does
	use, limit string // the advice, and where it stops holding
	example    string // the name of a function in one of the root's example files
	pick       string // the contender that follows the advice
	sizes      string // at which the pick must be among the best
	quickSizes string // at which it need only beat container/heap, since Quick must be faster
}

// choices is the chooser. Its advice is written by hand, and held to the measurements.
type choices []choice

const useSlice = "the slice functions"

var chooser = choices{
	{
		job: "backlog", task: "The paper's workload, on pointers",
		use: "`Queue`", example: "ExampleQueue", pick: "Queue", sizes: "65536",
		limit: "Each push outranks all before it. With other priorities, see nearest.",
	},
	{
		job: "nearest", task: "Find the n nearest places in a tree of boxes",
		use: "`Queue`, reused", example: "ExampleQueue_nearest", pick: "Queue", sizes: "1 10", quickSizes: "1000",
		limit: "For a thousand results, `Quick` is faster.",
	},
	{
		job: "tasks", task: "Pop a task, and push it again for later",
		use: "`Quick`", example: "ExampleQuick", pick: "Quick", sizes: "40 300 30000",
		limit: "The queue lives long.",
	},
	{
		job: "events", task: "The same, with ties in order of arrival",
		use: "`Quick`", example: "ExampleQuick", pick: "Quick", sizes: "100 5000",
		limit: "The queue lives long.",
	},
	{
		job: "brief", task: "Push n pointers, and pop them all",
		use: useSlice, example: "ExampleSlicePush", pick: "Slice", sizes: "8 24 50 200", quickSizes: "2000",
		limit: "With thousands, `Quick` is faster.",
	},
	{
		job: "keys", task: "The same, finding each by its ID",
		use: "`Keyed`", example: "ExampleKeyed", pick: "Keyed", sizes: "12 2000",
		limit: "Ties leave in order of arrival, which is bad for A*.",
	},
	{
		job: "paths", task: "Dijkstra's algorithm on a random graph",
		use: "`Quick`, pushing duplicates", example: "ExampleQuick_duplicates", pick: "Quick", sizes: "100 1000 50000",
		limit: "Each priority changes only a few times. On a dense graph, use the import.",
	},
	{
		job: "astar", task: "A* on a grid with n% walls",
		use: "`Queue`, pushing duplicates", example: "ExampleQuick_aStar", pick: "Queue", sizes: "0", quickSizes: "20",
		limit: "The priority includes a tie-break. Among walls, `Quick` is faster.",
	},
	{
		job: "line", task: "Drop a line's least important point, and update its neighbours",
		use: "the import, with `Fix`", example: "ExampleInterface", pick: "ImportedFix", sizes: "12 500", quickSizes: "50000",
		limit: "With tens of thousands, `Quick` is faster.",
	},
	{
		job: "timeouts", task: "Restart timeouts, of which one in nine expires",
		use: "`Indexed`", example: "ExampleIndexed", pick: "Indexed", sizes: "50", quickSizes: "50000",
		limit: "With tens of thousands, `Quick` is faster, if you skip the cancelled.",
	},
	{
		job: "cursors", task: "Seek in n lists at once",
		use: useSlice + ", storing each key", example: "ExampleSliceFix_cursors", pick: "SliceOfKeys", sizes: "10 1500", quickSizes: "100000",
		limit: "The key is small. With 100,000, `Quick` is faster.",
	},
	{
		job: "offers", task: "Take the best offer, by price and then by arrival",
		use: useSlice, example: "ExampleSliceFix", pick: "Slice", sizes: "200 4000",
		limit: "The compiler can see `less`.",
	},
	{
		job: "best", task: "Keep the best n of a stream",
		use: useSlice, example: "ExampleSliceFix_topK", pick: "Slice", sizes: "100",
		limit: "A kept item's priority never changes. If it does, use `Keyed`.",
	},
	{
		job: "merge", task: "Merge n sorted slices",
		use: "`MergeSlices`", example: "ExampleMergeSlices", pick: "MergeSlices", sizes: "8 64",
		limit: "You read every value.",
	},
	{
		job: "ends", task: "Serve the most urgent request, and shed the least",
		use: "`Indexed`, with both ends", example: "ExampleIndexed_PopLast", pick: "Indexed", sizes: "1000",
		limit: "`MinMax` takes less memory.",
	},
}

func (c choice) allSizes() []string { return words(c.sizes + " " + c.quickSizes) }

// leastShare is how close a pick must come to the best contender of its job.
const leastShare = 0.85

// render fails if a row's advice does not hold.
func (rows choices) render(all *results) string {
	var lines []line
	for _, c := range rows {
		for _, size := range c.allSizes() {
			c.judge(all, size)
		}
		use := fmt.Sprintf("[%s](../%s)", c.use, all.linkTo(c.example))
		lines = append(lines, line{text: []string{c.job, c.task, use, c.limit}})
	}
	return newGrid("Job | What it does | Use | Conditions", lines...).render(all)
}

// judge fails if the pick is not good enough at one size.
func (c choice) judge(all *results, size string) {
	job := "Jobs " + c.job + " " + size
	beside := func(rival string) float64 {
		return all.best(series{job, rival, "ns/op"}) / all.best(series{job, c.pick, "ns/op"})
	}
	fail := func(rival string) {
		all.fail(fmt.Errorf("the job %s, at size %s: %s runs at %.2f of %s", c.job, size, c.pick, beside(rival), rival))
	}
	if rival := all.fastest(job, isContainerHeap); beside(rival) < 1 {
		fail(rival)
		return
	}
	if slices.Contains(words(c.quickSizes), size) {
		if beside("Quick") >= 1 {
			fail("Quick")
		}
		return
	}
	if best := all.fastest(job, func(string) bool { return true }); beside(best) < leastShare {
		fail(best)
	}
}

// isContainerHeap is true of each way to do a job with container/heap. The faster is our rival.
func isContainerHeap(impl string) bool { return strings.HasPrefix(impl, container) }

// linkTo returns the file and the line of an example, as a link from the root.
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
