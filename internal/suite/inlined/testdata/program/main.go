// This program holds a heap in each usual way. inlined_test.go reads its assembly: a
// function whose name starts with "inlined" must call nothing of the heap's.
package main

import (
	"time"

	heap "github.com/heaps/heaps"
)

type job struct{ rank, id int }

func (j job) before(other job) bool { return j.rank < other.rank }
func byRank(a, b job) bool          { return a.rank < b.rank }

type jobs []job

func (s jobs) Len() int           { return len(s) }
func (s jobs) Less(i, j int) bool { return s[i].rank < s[j].rank }
func (s jobs) Swap(i, j int)      { s[i], s[j] = s[j], s[i] }
func (s *jobs) Push(x any)        { *s = append(*s, x.(job)) }

func (s *jobs) Pop() any {
	last := (*s)[len(*s)-1]
	*s = (*s)[:len(*s)-1]
	return last
}

// latest embeds a slice type, and reverses its order.
type latest struct{ jobs }

func (s latest) Less(i, j int) bool { return s.jobs[i].rank > s.jobs[j].rank }

type timer struct {
	due   time.Time
	index int
}

type timers struct{ all []*timer }

func (s *timers) Len() int           { return len(s.all) }
func (s *timers) Less(i, j int) bool { return s.all[i].due.Before(s.all[j].due) }
func (s *timers) Push(x any)         { s.all = append(s.all, x.(*timer)) }

func (s *timers) Swap(i, j int) {
	s.all[i], s.all[j] = s.all[j], s.all[i]
	s.all[i].index, s.all[j].index = i, j
}

func (s *timers) Pop() any {
	last := s.all[len(s.all)-1]
	s.all = s.all[:len(s.all)-1]
	return last
}

type server struct {
	waiting jobs
	shared  *jobs
}

//go:noinline
func inlinedLocal(all []job, j job) int {
	h := jobs(all)
	heap.Init(&h)
	heap.Push(&h, j)
	heap.Fix(&h, j.id)
	return heap.Remove(&h, j.id).(job).id + heap.Pop(&h).(job).id
}

//go:noinline
func inlinedField(s *server, j job) int {
	heap.Init(&s.waiting)
	heap.Push(&s.waiting, j)
	heap.Fix(&s.waiting, j.id)
	return heap.Remove(&s.waiting, j.id).(job).id + heap.Pop(&s.waiting).(job).id
}

//go:noinline
func inlinedPointer(s *server, j job) int {
	heap.Init(s.shared)
	heap.Push(s.shared, j)
	heap.Fix(s.shared, j.id)
	return heap.Remove(s.shared, j.id).(job).id + heap.Pop(s.shared).(job).id
}

//go:noinline
func inlinedEmbedded(h *latest, j job) int {
	heap.Init(h)
	heap.Push(h, j)
	heap.Fix(h, j.id)
	return heap.Remove(h, j.id).(job).id + heap.Pop(h).(job).id
}

//go:noinline
func inlinedAroundACall(h *timers, t *timer) *timer {
	heap.Push(h, t)
	heap.Fix(h, t.index)
	return heap.Pop(h).(*timer)
}

//go:noinline
func inlinedLiteral(s *[]job, j job) int {
	less := func(a, b job) bool { return a.rank < b.rank || a.rank == b.rank && a.id < b.id }
	heap.SliceInit(*s, less)
	heap.SlicePush(s, j, less)
	heap.SliceFix(*s, j.id, less)
	first, _ := heap.SlicePop(s, func(a, b job) bool { return a.rank < b.rank })
	return first.id + heap.SliceRemove(s, j.id, less).id
}

//go:noinline
func inlinedFunction(s *server, j job) int {
	heap.SliceInit(s.waiting, byRank)
	heap.SlicePush(&s.waiting, j, byRank)
	heap.SliceFix(s.waiting, j.id, byRank)
	first, _ := heap.SlicePop(&s.waiting, byRank)
	return first.id + heap.SliceRemove(&s.waiting, j.id, byRank).id
}

//go:noinline
func inlinedMethodExpression(s []job, j job) int {
	heap.SliceInit(s, job.before)
	heap.SlicePush(&s, j, job.before)
	heap.SliceFix(s, j.id, job.before)
	first, _ := heap.SlicePop(&s, job.before)
	return first.id + heap.SliceRemove(&s, j.id, job.before).id
}

type ranked[T any] struct {
	value T
	rank  int
}

//go:noinline
func inlinedGeneric[T any](s *[]ranked[T], r ranked[T]) int {
	less := func(a, b ranked[T]) bool { return a.rank < b.rank }
	heap.SliceInit(*s, less)
	heap.SlicePush(s, r, less)
	heap.SliceFix(*s, r.rank, less)
	first, _ := heap.SlicePop(s, less)
	return first.rank + heap.SliceRemove(s, r.rank, less).rank
}

//go:noinline
func declined(h heap.Interface, j job) int {
	heap.Push(h, j)
	return heap.Pop(h).(job).id
}

func main() {
	j, s := job{}, &server{shared: new(jobs)}
	println(inlinedLocal(nil, j), inlinedField(s, j), inlinedPointer(s, j), inlinedEmbedded(new(latest), j))
	println(inlinedAroundACall(new(timers), new(timer)), inlinedLiteral(new([]job), j), inlinedFunction(s, j))
	println(inlinedMethodExpression(nil, j), inlinedGeneric(new([]ranked[string]), ranked[string]{}), declined(s.shared, j))
}
