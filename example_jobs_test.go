package heaps_test

import (
	"fmt"
	"image"
	"slices"
	"time"

	"github.com/heaps/heaps"
)

// The examples that docs/jobs.md links to.

func ExampleNewLayeredBy() {
	type bid struct {
		bidder string
		price  float64
	}
	bids := heaps.NewLayeredBy(func(b bid) float64 { return b.price }, heaps.WithMaxFirst())
	bids.PushAll(bid{"north", 9.5}, bid{"south", 12}, bid{"west", 11})
	fmt.Println(bids.Pop())
	// Output: {south 12} true
}

// A best-first search opens whichever region is nearest, until that is a place.
func ExampleQueue_nearest() {
	type region struct {
		name     string
		from, to int // kilometres along a road
		parts    []region
	}
	road := region{"road", 0, 90, []region{
		{"west", 0, 30, []region{{"mill", 0, 0, nil}, {"inn", 30, 30, nil}}},
		{"east", 55, 90, []region{{"ford", 55, 55, nil}, {"port", 90, 90, nil}}},
	}}
	open := heaps.NewQueue[region, int]() // for every search
	nearest := func(at int) (name string) {
		open.Clear()
		open.Push(road, 0)
		for r := range open.Drain() {
			if r.parts == nil {
				return r.name
			}
			for _, part := range r.parts {
				open.Push(part, max(part.from-at, at-part.to, 0))
			}
		}
		return ""
	}
	fmt.Println(nearest(40), nearest(80))
	// Output: inn port
}

// A simulation pops its next event, and schedules those that follow from it.
func ExampleQuick() {
	events := heaps.NewQuick[string, time.Duration]()
	events.Push("arrive", 0)
	events.Push("close", 5*time.Minute)
	for event, now := range events.Drain() {
		if fmt.Println(now, event); event == "arrive" {
			events.Push("leave", now+5*time.Minute) // a tie goes to the earlier push
		}
	}
	// Output:
	// 0s arrive
	// 5m0s close
	// 5m0s leave
}

func ExampleSlicePush() {
	type job struct {
		name      string
		day, rank int
	}
	sooner := func(a, b job) bool {
		if a.day != b.day {
			return a.day < b.day
		}
		return a.rank < b.rank
	}

	var jobs []job // an empty heap
	heaps.SlicePush(&jobs, job{"report", 2, 1}, sooner)
	heaps.SlicePush(&jobs, job{"backup", 1, 2}, sooner)
	heaps.SlicePush(&jobs, job{"restart", 1, 1}, sooner)
	for len(jobs) > 0 {
		j, _ := heaps.SlicePop(&jobs, sooner)
		fmt.Println(j.name)
	}
	// Output:
	// restart
	// backup
	// report
}

// A function that is called again and again can keep one queue. Clear keeps the storage, so later
// calls allocate nothing for it.
func ExampleQuick_Clear() {
	queue := heaps.NewQuick[string, int]()
	shortest := func(words ...string) string {
		queue.Clear()
		for _, word := range words {
			queue.Push(word, len(word))
		}
		word, _, _ := queue.Pop()
		return word
	}
	fmt.Println(shortest("heap", "of", "heaps"))
	fmt.Println(shortest("layered", "groups"))
	// Output:
	// of
	// groups
}

// Dijkstra's algorithm, with no way to lower a key. It pushes a town again when it finds a shorter
// way there, and skips the stale entry when that comes up. This serves any priority that changes,
// and works with Queue and Layered too.
func ExampleQuick_duplicates() {
	type road struct {
		to     string
		length int
	}
	roads := map[string][]road{
		"Bath":     {{"Wells", 35}, {"Radstock", 13}},
		"Radstock": {{"Wells", 16}},
	}
	distances := map[string]int{"Bath": 0}
	frontier := heaps.NewQuick[string, int]()
	frontier.Push("Bath", 0)
	for town, distance := range frontier.Drain() {
		if distance != distances[town] {
			continue // stale
		}
		fmt.Println(town, distance)
		for _, r := range roads[town] {
			if known, ok := distances[r.to]; !ok || distance+r.length < known {
				distances[r.to] = distance + r.length
				frontier.Push(r.to, distance+r.length)
			}
		}
	}
	// Output:
	// Bath 0
	// Radstock 13
	// Wells 29
}

// A* needs a tie-break. On a grid very many cells have the same estimate, and in order of arrival
// the search expands them all. With the greater cost so far first, it heads for the goal. A
// Queue takes the same calls.
func ExampleQuick_aStar() {
	field := image.Rect(0, 0, 200, 200)
	start, goal := image.Pt(0, 0), image.Pt(199, 199)
	search := func(priority func(estimate, cost int64) int64) (cost int64, expanded int) {
		type step struct {
			at   image.Point
			cost int64
		}
		costs := map[image.Point]int64{start: 0}
		open := heaps.NewQuick[step, int64]()
		open.Push(step{start, 0}, 0)
		for s := range open.Drain() {
			if s.cost != costs[s.at] {
				continue // a cheaper way there was pushed later
			}
			expanded++
			if s.at == goal {
				break
			}
			for _, move := range []image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
				next := step{s.at.Add(move), s.cost + 1}
				if known, ok := costs[next.at]; next.at.In(field) && (!ok || next.cost < known) {
					costs[next.at] = next.cost
					left := goal.Sub(next.at)
					estimate := next.cost + int64(max(left.X, -left.X)+max(left.Y, -left.Y))
					open.Push(next, priority(estimate, next.cost))
				}
			}
		}
		return costs[goal], expanded
	}

	cost, expanded := search(func(estimate, cost int64) int64 { return estimate<<32 - cost })
	fmt.Println("with the tie-break: cost", cost, "and", expanded, "cells expanded")
	cost, expanded = search(func(estimate, _ int64) int64 { return estimate })
	fmt.Println("in order of arrival: cost", cost, "and", expanded, "cells expanded")
	// Output:
	// with the tie-break: cost 398 and 399 cells expanded
	// in order of arrival: cost 398 and 40000 cells expanded
}

func ExampleIndexed() {
	q := heaps.NewIndexed[string, int]()
	backup := q.Push("backup", 30)
	q.Push("report", 20)
	cleanup := q.Push("cleanup", 10)
	q.Update(backup, 5) // sooner
	q.Remove(cleanup)
	fmt.Println(q.Pop())
	fmt.Println(q.Update(backup, 1)) // it has left
	// Output:
	// backup 5 true
	// false
}

// A cancelled timer stays in the queue until its time, and is then skipped. So it keeps its memory
// for that long. If that is too long, use Indexed, or call DeleteFunc now and then.
func ExampleQuick_cancel() {
	type timer struct {
		name      string
		cancelled bool
	}
	timers := heaps.NewQuick[*timer, time.Duration]()
	retry, flush := &timer{name: "retry"}, &timer{name: "flush"}
	timers.Push(retry, time.Second)
	timers.Push(flush, 2*time.Second)
	retry.cancelled = true

	now := 5 * time.Second
	for t, due, ok := timers.Peek(); ok && due <= now; t, due, ok = timers.Peek() {
		timers.Pop()
		if !t.cancelled {
			fmt.Println(t.name)
		}
	}
	// Output: flush
}

func ExampleKeyed() {
	q := heaps.NewKeyed[string, int]()
	q.Set("backup", 30)
	q.Set("report", 20)
	q.Set("cleanup", 10)
	q.Set("backup", 5) // sooner
	q.Delete("cleanup")
	for task, due := range q.Drain() {
		fmt.Println(due, task)
	}
	// Output:
	// 5 backup
	// 20 report
}

// A Cursor is a place in a sorted list of keys.
type Cursor interface {
	Key() int
	// SeekTo moves to the first key that is not below the target, and reports whether there is one.
	SeekTo(target int) bool
}

type list []int

func (l *list) Key() int { return (*l)[0] }

func (l *list) SeekTo(target int) bool {
	skipped, _ := slices.BinarySearch(*l, target)
	*l = (*l)[skipped:]
	return len(*l) > 0
}

// Store each cursor's key beside it. A comparison then makes no call, and reads no cursor.
func ExampleSliceFix_cursors() {
	type head struct {
		key    int
		cursor Cursor
	}
	byKey := func(a, b head) bool { return a.key < b.key }
	var heads []head
	for _, c := range []Cursor{&list{1, 9}, &list{2}, &list{3, 7}} {
		heads = append(heads, head{c.Key(), c})
	}
	heaps.SliceInit(heads, byKey)

	const target = 5
	for len(heads) > 0 && heads[0].key < target {
		if first := &heads[0]; first.cursor.SeekTo(target) {
			first.key = first.cursor.Key()
			heaps.SliceFix(heads, 0, byKey)
		} else {
			heaps.SlicePop(&heads, byKey)
		}
	}
	fmt.Println(heads[0].key)
	// Output: 7
}

// The queue stores each cursor's key, as its priority.
func ExampleQuick_Replace() {
	cursors := heaps.NewQuick[Cursor, int]()
	for _, c := range []Cursor{&list{1, 9}, &list{2}, &list{3, 7}} {
		cursors.Push(c, c.Key())
	}

	const target = 5
	for c, key, ok := cursors.Peek(); ok && key < target; c, key, ok = cursors.Peek() {
		if c.SeekTo(target) {
			cursors.Replace(c, c.Key())
		} else {
			cursors.Pop()
		}
	}
	_, key, _ := cursors.Peek()
	fmt.Println(key)
	// Output: 7
}

// The first element is s[0]. Change it where it is, and fix it.
func ExampleSliceFix() {
	type server struct {
		name string
		load int
	}
	idler := func(a, b server) bool { return a.load < b.load }

	servers := []server{{"east", 4}, {"west", 1}}
	heaps.SliceInit(servers, idler)
	for range 3 {
		fmt.Println(servers[0].name)
		servers[0].load += 2
		heaps.SliceFix(servers, 0, idler)
	}
	// Output:
	// west
	// west
	// east
}

// A bounded top-k that hands back what it evicts. The worst result that is kept is at index 0, so
// one comparison turns most newcomers away.
func ExampleSliceFix_topK() {
	type result struct {
		page  string
		score int
	}
	const k = 2
	worse := func(a, b result) bool { return a.score < b.score }
	var best []result
	offer := func(r result) (evicted result, ok bool) {
		if len(best) < k {
			heaps.SlicePush(&best, r, worse)
			return result{}, false
		}
		if worse(best[0], r) {
			r, best[0] = best[0], r
			heaps.SliceFix(best, 0, worse)
		}
		return r, true
	}

	for _, r := range []result{{"index", 40}, {"about", 70}, {"legal", 10}, {"news", 90}} {
		if evicted, ok := offer(r); ok {
			fmt.Println("evicted", evicted.page)
		}
	}
	fmt.Println("kept", best)
	// Output:
	// evicted legal
	// evicted index
	// kept [{about 70} {news 90}]
}

func ExampleMergeSlices() {
	fmt.Println(slices.Collect(heaps.MergeSlices([]int{1, 3, 5}, []int{2, 4})))
	// Output: [1 2 3 4 5]
}

// A queue of at most two requests serves the most urgent, and sheds the least.
func ExampleIndexed_PopLast() {
	q := heaps.NewIndexed[string, int](heaps.WithBothEnds())
	for i, request := range []string{"read", "report", "ping"} {
		q.Push(request, []int{2, 9, 1}[i])
		if q.Len() > 2 {
			shed, _, _ := q.PopLast()
			fmt.Println("shed", shed)
		}
	}
	fmt.Println(q.Pop())
	// Output:
	// shed report
	// ping 1 true
}
