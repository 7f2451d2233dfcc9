package workload

import (
	"path"
	"testing"

	"github.com/stretchr/testify/assert"
)

// A Job is one contender's code for a task, ready to be run again and again.
type Job struct {
	Name string
	Run  func() (checksum int) // of the order in which it saw things
	// Report, if set, adds the job's own metrics to its benchmark.
	Report func(b *testing.B)
}

// Jobs all do the same task.
type Jobs []Job

// Add adds a contender.
func (jobs *Jobs) Add(name string, run func() int) { *jobs = append(*jobs, Job{Name: name, Run: run}) }

// Time benchmarks each job, a run of which makes so many operations.
func (jobs Jobs) Time(b *testing.B, prefix string, ops int) {
	for _, j := range jobs {
		b.Run(path.Join(prefix, "impl="+j.Name), func(b *testing.B) { TimeOps(b, ops, func() { j.Run() }) })
	}
}

// TimeAndCheck benchmarks a run of each job, and fails if one ever disagrees with the first.
func (jobs Jobs) TimeAndCheck(b *testing.B) {
	want := jobs[0].Run()
	for _, j := range jobs {
		b.Run("impl="+j.Name, func(b *testing.B) {
			TimeOps(b, 1, func() {
				if got := j.Run(); got != want {
					b.Fatalf("the answer is %d, and %s has %d", got, jobs[0].Name, want)
				}
			})
			if j.Report != nil {
				j.Report(b)
			}
		})
	}
}

// AssertSame checks that the jobs agree.
func (jobs Jobs) AssertSame(t *testing.T) {
	t.Helper()
	want := jobs[0].Run()
	assert.NotZero(t, want)
	for _, j := range jobs[1:] {
		assert.Equal(t, want, j.Run(), j.Name)
	}
}
