package compare

import (
	"cmp"
	"fmt"
	"strings"

	addrummond "github.com/addrummond/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

// Strings returns the array heaps, holding strings.
func Strings() []Contender[string] {
	return append(Ordered[string](),
		layeredFunc(strings.Compare),
		zyedidiaWith(func(a, b string) bool { return a < b }, func(a, b string) bool { return a > b }),
	)
}

// StringKey is the string that stands for a random number.
func StringKey(i int) string { return fmt.Sprintf("key-%010d", i) }

// A Job is a struct that needs a comparator.
type Job struct {
	Due  int
	ID   int
	Name string
}

// JobKey is the Job that stands for a random number.
func JobKey(i int) Job { return Job{Due: i, ID: i % 1000, Name: "job"} }

// Cmp is the comparator in the form that addrummond/heap asks for.
func (j Job) Cmp(other *Job) int { return cmp.Compare(j.Due, other.Due) }

// Jobs returns the array heaps that take a comparator. They are all least first.
func Jobs() []Contender[Job] {
	return []Contender[Job]{
		layeredFunc(func(a, b Job) int { return cmp.Compare(a.Due, b.Due) }),
		zyedidiaWith(func(a, b Job) bool { return a.Due < b.Due }, nil),
		{Name: "addrummond", New: func(bool) workload.Heap[Job] { return new(addrummondJobs) }},
		{Name: "ContainerHeap", New: func(bool) workload.Heap[Job] {
			return &baseline.Container[Job]{Storage: new(containerJobs)}
		}},
	}
}

type addrummondJobs struct {
	heap addrummond.Heap[Job, addrummond.Min]
}

func (h *addrummondJobs) Push(j Job)       { addrummond.PushOrderable(&h.heap, j) }
func (h *addrummondJobs) Pop() (Job, bool) { return addrummond.PopOrderable(&h.heap) }

type containerJobs struct{ baseline.Slice[Job] }

func (s *containerJobs) Less(i, j int) bool { return s.Slice[i].Due < s.Slice[j].Due }
