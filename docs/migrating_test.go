// Package docs_test runs the code of the pages beside it.
package docs_test

import (
	"cmp"
	"container/heap"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
)

type job struct {
	name   string
	rank   int
	due    time.Time
	index  int          // before
	ticket heaps.Ticket // after
}

var epoch = time.Now()

func byRank(a, b *job) bool      { return a.rank < b.rank }
func compareRanks(a, b *job) int { return cmp.Compare(a.rank, b.rank) }
func rankOf(j *job) int          { return j.rank }

// jobs is the heap.Interface of "before". Its five methods are the usual ones.
type jobs struct {
	all  []*job
	less func(a, b *job) bool
}

func (h *jobs) Len() int           { return len(h.all) }
func (h *jobs) Less(i, j int) bool { return h.less(h.all[i], h.all[j]) }

func (h *jobs) Swap(i, j int) {
	h.all[i], h.all[j] = h.all[j], h.all[i]
	h.all[i].index, h.all[j].index = i, j
}

func (h *jobs) Push(v any) {
	v.(*job).index = len(h.all)
	h.all = append(h.all, v.(*job))
}

func (h *jobs) Pop() any {
	last := h.all[len(h.all)-1]
	h.all = h.all[:len(h.all)-1]
	return last
}

func sample() []*job {
	return []*job{
		{name: "a", rank: 3, due: epoch.Add(-time.Hour)}, {name: "b", rank: 1, due: epoch},
		{name: "c", rank: 4, due: epoch.Add(time.Hour)}, {name: "d", rank: 2, due: epoch.Add(time.Hour)},
	}
}

func drainedQueue(q *heaps.Indexed[*job, int]) (names []string) {
	for j := range q.Drain() {
		names = append(names, j.name)
	}
	return names
}

func namesOf(all ...*job) (names []string) {
	for _, j := range all {
		names = append(names, j.name)
	}
	return names
}

func drained(h *jobs) (names []string) {
	for h.Len() > 0 {
		names = append(names, heap.Pop(h).(*job).name)
	}
	return names
}

var idioms = []struct {
	name          string
	want          []string
	before, after func(all []*job) []string
}{
	{"A struct with a number", []string{"b", "d", "a", "c"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			heap.Push(h, j)
		}
		var names []string
		for h.Len() > 0 {
			names = append(names, heap.Pop(h).(*job).name)
		}
		return names
	}, func(all []*job) []string {
		h := heaps.NewLayeredBy(func(j *job) int { return j.rank })
		for _, j := range all {
			h.Push(j)
		}
		var names []string
		for j := range h.Drain() {
			names = append(names, j.name)
		}
		return names
	}},
	{"A time.Time", []string{"a"}, func(all []*job) []string {
		h := &jobs{all, func(a, b *job) bool { return a.due.Before(b.due) }}
		heap.Init(h)
		next := heap.Pop(h).(*job)
		return namesOf(next)
	}, func(all []*job) []string {
		all[1].due = time.Time{}
		h := heaps.NewLayeredBy(func(j *job) time.Duration {
			if j.due.IsZero() {
				return math.MaxInt64 // never
			}
			return j.due.Sub(epoch)
		})
		h.PushAll(all...)
		next, _ := h.Pop()
		return namesOf(next)
	}},
	{"Several fields, or bytes", []string{"d"}, func(all []*job) []string {
		h := &jobs{all, func(a, b *job) bool {
			return a.due.After(b.due) || a.due.Equal(b.due) && a.rank < b.rank
		}}
		heap.Init(h)
		next := heap.Pop(h).(*job)
		return namesOf(next)
	}, func(all []*job) []string {
		latest := func(a, b *job) bool {
			if !a.due.Equal(b.due) {
				return a.due.After(b.due)
			}
			return a.rank < b.rank
		}
		heaps.SliceInit(all, latest)
		next, _ := heaps.SlicePop(&all, latest)
		return namesOf(next)
	}},
	{"Fix and Remove by index", []string{"c", "d", "a"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			heap.Push(h, j)
		}
		all[2].rank = 0
		heap.Fix(h, all[2].index)
		heap.Remove(h, all[1].index)
		return drained(h)
	}, func(all []*job) []string {
		q := heaps.NewIndexed[*job, int]()
		for _, j := range all {
			j.ticket = q.Push(j, j.rank)
		}
		q.Update(all[2].ticket, 0)
		q.Remove(all[1].ticket)
		return drainedQueue(q)
	}},
	{"Change the first element, then Fix(0)", []string{"d", "a", "c", "b"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			heap.Push(h, j)
		}
		h.all[0].rank += 10
		heap.Fix(h, 0)
		return drained(h)
	}, func(all []*job) []string {
		h := heaps.NewLayeredBy(rankOf)
		h.PushAll(all...)
		first, _ := h.Peek()
		first.rank += 10
		h.Replace(first)
		return namesOf(slices.Collect(h.Drain())...)
	}},
	{"Reorder everything", []string{"c", "a", "d", "b"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			heap.Push(h, j)
		}
		for _, j := range all {
			j.rank = -j.rank
		}
		heap.Init(h)
		return drained(h)
	}, func(all []*job) []string {
		h := heaps.NewLayeredBy(rankOf)
		h.PushAll(all...)
		for j := range h.All() {
			j.rank = -j.rank
		}
		h.Reorder()
		return namesOf(slices.Collect(h.Drain())...)
	}},
	{"Reorder everything, with tickets", []string{"c", "a", "d", "b"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			heap.Push(h, j)
		}
		for _, j := range all {
			j.rank = -j.rank
		}
		heap.Init(h)
		return drained(h)
	}, func(all []*job) []string {
		q := heaps.NewIndexed[*job, int]()
		for _, j := range all {
			j.ticket = q.Push(j, j.rank)
		}
		q.UpdateFunc(func(j *job, _ int) int {
			j.rank = -j.rank
			return j.rank
		})
		return drainedQueue(q)
	}},
	{"Iterate or filter", []string{"b", "d"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			heap.Push(h, j)
		}
		h.all = slices.DeleteFunc(h.all, func(j *job) bool { return j.rank > 2 })
		heap.Init(h)
		var names []string
		for _, j := range h.all {
			names = append(names, j.name)
		}
		return slices.Sorted(slices.Values(names))
	}, func(all []*job) []string {
		h := heaps.NewLayeredBy(rankOf)
		h.PushAll(all...)
		h.DeleteFunc(func(j *job) bool { return j.rank > 2 })
		var names []string
		for j := range h.All() {
			names = append(names, j.name)
		}
		return slices.Sorted(slices.Values(names))
	}},
	{"Keep the greatest k", []string{"c", "a"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			if heap.Push(h, j); h.Len() > 2 {
				heap.Pop(h)
			}
		}
		greatest := []*job{h.all[1], h.all[0]}
		return namesOf(greatest...)
	}, func(all []*job) []string {
		greatest := heaps.LargestFunc(slices.Values(all), 2, compareRanks)
		return namesOf(greatest...)
	}},
	{"Merge sorted inputs", []string{"b", "d", "a", "c"}, func(all []*job) []string {
		runs := [][]*job{{all[1], all[0]}, {all[3], all[2]}} // each is sorted
		h, rest := &jobs{less: byRank}, map[*job][]*job{}
		for _, run := range runs {
			heap.Push(h, run[0])
			rest[run[0]] = run[1:]
		}
		var names []string
		for h.Len() > 0 {
			j := heap.Pop(h).(*job)
			if names = append(names, j.name); len(rest[j]) > 0 {
				heap.Push(h, rest[j][0])
				rest[rest[j][0]] = rest[j][1:]
			}
		}
		return names
	}, func(all []*job) []string {
		runs := [][]*job{{all[1], all[0]}, {all[3], all[2]}}
		var names []string
		for j := range heaps.MergeSlicesFunc(compareRanks, runs...) {
			names = append(names, j.name)
		}
		return names
	}},
	{"Take from both ends", []string{"b", "c"}, func(all []*job) []string {
		h := &jobs{less: byRank}
		for _, j := range all {
			heap.Push(h, j)
		}
		last := slices.MaxFunc(h.all, compareRanks) // O(n)
		heap.Remove(h, last.index)
		first := heap.Pop(h).(*job)
		return namesOf(first, last)
	}, func(all []*job) []string {
		q := heaps.NewMinMax[*job, int]()
		for _, j := range all {
			q.Push(j, j.rank)
		}
		last, _, _ := q.PopMax()
		first, _, _ := q.PopMin()
		return namesOf(first, last)
	}},
}

func TestEachIdiomBeforeAndAfter(t *testing.T) {
	for _, idiom := range idioms {
		assert.Equal(t, idiom.want, idiom.before(sample()), idiom.name)
		assert.Equal(t, idiom.want, idiom.after(sample()), idiom.name)
	}
}

func TestThePageShowsThisCode(t *testing.T) {
	page, err := os.ReadFile("migrating.md")
	require.NoError(t, err)
	source, err := os.ReadFile("migrating_test.go")
	require.NoError(t, err)
	tidy := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	blocks := regexp.MustCompile("(?s)```go\r?\n(.*?)```").FindAllStringSubmatch(string(page), -1)
	require.Len(t, blocks, 2+len(idioms), "the import, the types and the idioms")
	for _, block := range blocks[1:] {
		for _, code := range regexp.MustCompile(`(?m)^// (before|after)\r?$`).Split(block[1], -1) {
			assert.Contains(t, tidy(string(source)), tidy(code))
		}
	}
}
