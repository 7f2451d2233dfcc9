package bench

import (
	"fmt"
	"testing"

	"github.com/heaps/heaps/internal/bench/workload"
)

// A job is what a real program does with a heap. Each call of the program makes a new heap, except
// in nearest.
type job struct {
	name  string
	sizes []int
	// contenders returns the programs for one size. The first is container/heap's.
	contenders func(size int) workload.Jobs
}

var jobs = []job{
	{"tasks", []int{40, 300, 1500, 30_000}, serveTasks},
	{"backlog", []int{1 << 16}, takeBacklog},
	{"brief", []int{8, 12, 24, 50, 200, 2000}, liveBriefly},
	{"keys", []int{12, 50, 2000}, liveBrieflyByKey},
	{"paths", []int{100, 1000, 50_000}, findPaths},
	{"astar", []int{0, 20}, findRoutes}, // the size is the percentage of walls
	{"line", []int{12, 500, 50_000}, simplifyLines},
	{"cursors", []int{10, 100, 1500, 100_000}, seekCursors},
	{"offers", []int{200, 4000}, takeOffers},
	{"timeouts", []int{50, 50_000}, serveTimers},
	{"events", []int{100, 5000}, simulateEvents},
	{"best", []int{100}, keepBest},
	{"merge", []int{8, 64}, mergeSlices},
	{"nearest", []int{1, 10, 1000}, findNearest}, // the size is the number of results
	{"ends", []int{1000}, shedRequests},
}

// BenchmarkJobs runs each job with container/heap, with the import, and with whatever of ours a
// user might try. An op is one run, which is many calls of a small job. Every run checks its
// answer.
func BenchmarkJobs(b *testing.B) {
	for _, j := range jobs {
		for _, size := range j.sizes {
			b.Run(fmt.Sprintf("job=%s/size=%d", j.name, size), func(b *testing.B) { j.contenders(size).TimeAndCheck(b) })
		}
	}
}

func TestTheContendersOfEachJobAgree(t *testing.T) {
	for _, j := range jobs {
		for _, size := range j.sizes {
			t.Run(fmt.Sprint(j.name, size), func(t *testing.T) {
				if testing.Short() && size != j.sizes[0] {
					t.Skip("the first size has run")
				}
				t.Parallel()
				j.contenders(size).AssertSame(t)
			})
		}
	}
}

// calls returns how many calls of a size make a run, so that a run has enough inputs.
func calls(size int) int { return max(1, 1<<13/size) }

// over returns a run of a program on each of inputs.
func over[I any](inputs []I, program func(I) int) func() int {
	return func() (sum int) {
		for _, input := range inputs {
			sum += program(input)
		}
		return sum
	}
}

type named[T any] struct {
	name string
	impl T
}
