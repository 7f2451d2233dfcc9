package heaps_test

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/heaps/heaps"
)

func Example() {
	type job struct {
		name string
		rank int
	}
	h := heaps.NewLayeredBy(func(j *job) int { return j.rank })
	h.Push(&job{"send the report", 2})
	h.Push(&job{"restart the server", 1})
	for j := range h.Drain() {
		fmt.Println(j.name)
	}
	// Output:
	// restart the server
	// send the report
}

// Code that takes a Heap works with any of the three.
func ExampleHeap() {
	for _, h := range []heaps.Heap[string]{
		heaps.NewLayered[string](), heaps.NewBinary[string](), heaps.NewFibonacci[string](),
	} {
		h.Push("pear")
		h.Push("apple")
		fmt.Println(h.Pop())
	}
	// Output:
	// apple true
	// apple true
	// apple true
}

func ExampleLayered() {
	h := heaps.NewLayered[float64](heaps.WithMaxFirst(), heaps.WithCapacity(100))
	h.PushAll(2.5, 9, 4)
	fmt.Println(h.Pop())
	fmt.Println(h.Len(), "left at depth", h.Depth(), "with arity", h.Arity())
	// Output:
	// 9 true
	// 2 left at depth 2 with arity 64
}

// A time.Time is not an ordered type, but its distance from the present is, within 292 years.
func ExampleNewLayeredBy_deadline() {
	type reminder struct {
		text string
		due  time.Time
	}
	epoch := time.Now()
	h := heaps.NewLayeredBy(func(r reminder) time.Duration { return r.due.Sub(epoch) })
	h.Push(reminder{"renew the lease", epoch.Add(time.Hour)})
	h.Push(reminder{"send a heartbeat", epoch.Add(time.Second)})

	now := epoch.Add(time.Minute)
	for r, ok := h.Peek(); ok && !r.due.After(now); r, ok = h.Peek() {
		h.Pop()
		fmt.Println(r.text)
	}
	// Output: send a heartbeat
}

// The heap stores each priority. After changing elements in place, call Reorder.
func ExampleNewBinaryBy() {
	type server struct {
		name string
		load float64
	}
	east, west := &server{"east", 0.2}, &server{"west", 0.5}
	h := heaps.NewBinaryBy(func(s *server) float64 { return s.load })
	h.PushAll(east, west)

	east.load = 0.9
	h.Reorder()
	idlest, _ := h.Peek()
	fmt.Println(idlest.name)
	// Output: west
}

func ExampleNewFibonacciBy() {
	type route struct {
		town     string
		distance int
	}
	h := heaps.NewFibonacciBy(func(r route) int { return r.distance })
	h.Push(route{"Bath", 20})
	wells := h.Insert(route{"Wells", 35})
	h.Update(wells, route{"Wells", 15}) // a shorter way has turned up
	fmt.Println(h.Pop())
	// Output: {Wells 15} true
}

// Compare the fields with an if. cmp.Or would compare them all every time, which is slower.
func ExampleNewLayeredFunc() {
	type job struct {
		name    string
		urgency int
	}
	h := heaps.NewLayeredFunc(func(a, b job) int {
		if a.urgency != b.urgency {
			return cmp.Compare(b.urgency, a.urgency)
		}
		return strings.Compare(a.name, b.name)
	})
	h.PushAll(job{"sweep", 1}, job{"restart", 9}, job{"page", 9})
	for j := range h.Drain() {
		fmt.Println(j.name)
	}
	// Output:
	// page
	// restart
	// sweep
}

func ExampleLayered_Sorted() {
	h := heaps.NewLayered[int]()
	h.PushAll(3, 1, 2)
	fmt.Println(slices.Collect(h.Sorted()), "and", h.Len(), "are still there")
	// Output: [1 2 3] and 3 are still there
}

// The first element may change in place, if Replace or Pop is the next call.
func ExampleLayered_Replace() {
	type cursor struct{ rest []int }
	h := heaps.NewLayeredBy(func(c *cursor) int { return c.rest[0] })
	h.PushAll(&cursor{[]int{1, 4, 5}}, &cursor{[]int{2, 3}})
	for c, ok := h.Peek(); ok; c, ok = h.Peek() {
		fmt.Print(c.rest[0], " ")
		if c.rest = c.rest[1:]; len(c.rest) > 0 {
			h.Replace(c)
		} else {
			h.Pop()
		}
	}
	// Output: 1 2 3 4 5
}

// Three workers take jobs in turn. The heap holds the time at which each is free.
func ExampleBinary() {
	free := heaps.NewBinary[time.Duration]()
	free.PushAll(0, 0, 0)
	for _, job := range []time.Duration{5, 1, 3, 4, 1} {
		start, _ := free.Peek()
		free.Replace(start + job*time.Minute)
	}
	fmt.Println(slices.Collect(free.Drain()))
	// Output: [4m0s 5m0s 5m0s]
}

func ExampleFibonacci() {
	h, other := heaps.NewFibonacci[int](), heaps.NewFibonacci[int]()
	h.Push(20)
	handle := other.Insert(30)
	h.Meld(other)
	h.Update(handle, 10)
	fmt.Println(h.Pop())
	fmt.Println(h.Remove(handle)) // its element has left
	// Output:
	// 10 true
	// 0 false
}

// A priority is one number, so a tie-break has to share it. The bits of a float that is positive or
// +0 sort as the float does, and those of a float32 leave room for 32 more. Scores that agree to
// about seven digits then tie.
func ExampleQuick_tieBreak() {
	priority := func(score float32, position uint32) uint64 {
		return uint64(math.Float32bits(score))<<32 | uint64(position)
	}
	words := heaps.NewQuick[string, uint64]()
	words.Push("of", priority(0.5, 7))
	words.Push("heaps", priority(1.25, 0))
	words.Push("heap", priority(0.5, 2))
	for word, p := range words.Drain() {
		fmt.Println(word, math.Float32frombits(uint32(p>>32)))
	}
	// Output:
	// heap 0.5
	// of 0.5
	// heaps 1.25
}

func ExampleQueue() {
	q := heaps.NewQueue[string, int](heaps.WithStableTies())
	q.Push("wash", 2)
	q.Push("dry", 2)
	q.Push("cook", 1)
	for chore, priority := range q.Drain() {
		fmt.Println(priority, chore)
	}
	// Output:
	// 1 cook
	// 2 wash
	// 2 dry
}

// A queue has no JSON form of its own. Saving its entries in order keeps stable ties.
func ExampleQueue_saveAndRestore() {
	type entry struct {
		Job      string
		Priority int
	}
	q := heaps.NewQueue[string, int](heaps.WithStableTies())
	q.Push("wash", 2)
	q.Push("cook", 1)

	var entries []entry
	for job, priority := range q.Sorted() {
		entries = append(entries, entry{job, priority})
	}
	saved, err := json.Marshal(entries)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(saved))

	var loaded []entry
	if err := json.Unmarshal(saved, &loaded); err != nil {
		log.Fatal(err)
	}
	restored := heaps.NewQueue[string, int](heaps.WithStableTies())
	for _, e := range loaded {
		restored.Push(e.Job, e.Priority)
	}
	fmt.Println(restored.Pop())
	// Output:
	// [{"Job":"cook","Priority":1},{"Job":"wash","Priority":2}]
	// cook 1 true
}

// The queue holds the best three so far, with the worst of them first.
func ExampleQueue_PushPop() {
	best := heaps.NewQueue[string, float64]()
	for page, score := range map[string]float64{"a": 0.2, "b": 0.9, "c": 0.5, "d": 0.1, "e": 0.7} {
		if best.Len() < 3 {
			best.Push(page, score)
		} else {
			best.PushPop(page, score)
		}
	}
	for page, score := range best.Drain() {
		fmt.Println(page, score)
	}
	// Output:
	// c 0.5
	// e 0.7
	// b 0.9
}

// A time's distance from an epoch is a number, which is faster to compare than a time.Time. It
// reaches 292 years each way, so take the present as the epoch, and not time.Time{}.
func ExampleQueue_deadlines() {
	epoch := time.Now()
	lunch, tea := epoch.Add(time.Hour), epoch.Add(4*time.Hour)

	q := heaps.NewQueue[string, time.Duration]()
	q.Push("tea", tea.Sub(epoch))
	q.Push("lunch", lunch.Sub(epoch))
	fmt.Println(q.Pop())

	var zero time.Time
	fmt.Println("from the zero Time, the two would tie:", lunch.Sub(zero) == tea.Sub(zero))
	// Output:
	// lunch 1h0m0s true
	// from the zero Time, the two would tie: true
}

func ExampleNewQueueFunc() {
	noon := time.Date(2026, time.March, 1, 12, 0, 0, 0, time.UTC)
	q := heaps.NewQueueFunc[string](time.Time.Compare)
	q.Push("tea", noon.Add(4*time.Hour))
	q.Push("lunch", noon)
	meal, at, _ := q.Pop()
	fmt.Println(meal, "at", at.Format(time.Kitchen))
	// Output: lunch at 12:00PM
}

// To change every priority, call UpdateFunc. A loop over All would stop at its first Update.
func ExampleIndexed_UpdateFunc() {
	q := heaps.NewIndexed[string, int]()
	q.Push("backup", 30)
	q.Push("report", 20)
	q.UpdateFunc(func(job string, minute int) int {
		if job == "report" {
			return minute + 60
		}
		return minute
	})
	fmt.Println(q.Pop())
	// Output: backup 30 true
}

func ExampleSmallest() {
	fmt.Println(heaps.Smallest(slices.Values([]int{7, 2, 9, 4, 1}), 3))
	// Output: [1 2 4]
}

// Each distance is computed once. A comparator would compute two for each comparison.
func ExampleSmallestBy() {
	type town struct {
		name string
		x, y float64
	}
	towns := []town{{"Wells", 9, 4}, {"Bath", 1, 2}, {"Street", 3, 3}}
	nearest := heaps.SmallestBy(slices.Values(towns), 2, func(t town) float64 { return math.Hypot(t.x, t.y) })
	fmt.Println(nearest)
	// Output: [{Bath 1 2} {Street 3 3}]
}

func ExampleLargestFunc() {
	byLength := func(a, b string) int { return cmp.Compare(len(a), len(b)) }
	fmt.Println(heaps.LargestFunc(strings.FieldsSeq("a heap of layered groups"), 2, byLength))
	// Output: [layered groups]
}

func ExampleMerge() {
	odd, even := slices.Values([]int{1, 3, 5}), slices.Values([]int{2, 4})
	fmt.Println(slices.Collect(heaps.Merge(odd, even)))
	// Output: [1 2 3 4 5]
}

// ReadString gives a last line that has no newline together with io.EOF, and a merge
// ignores a value that comes with an error. So the reader holds the error back.
func ExampleMergeReaders_lines() {
	lines := func(input io.Reader) func() (string, error) {
		r := bufio.NewReader(input)
		return func() (string, error) {
			line, err := r.ReadString('\n')
			if err == io.EOF && line != "" {
				err = nil // the next call gives it again
			}
			return strings.TrimSuffix(line, "\n"), err
		}
	}
	for line, err := range heaps.MergeReaders(lines(strings.NewReader("ant\ncat")), lines(strings.NewReader("bee\n"))) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(line)
	}
	// Output:
	// ant
	// bee
	// cat
}

func ExampleMergeReadersFunc() {
	web := csv.NewReader(strings.NewReader("09:00,start\n09:07,stop\n"))
	db := csv.NewReader(strings.NewReader("09:02,vacuum\n"))
	byTime := func(a, b []string) int { return strings.Compare(a[0], b[0]) }
	for record, err := range heaps.MergeReadersFunc(byTime, web.Read, db.Read) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(record)
	}
	// Output:
	// [09:00 start]
	// [09:02 vacuum]
	// [09:07 stop]
}

func ExampleMinMax() {
	q := heaps.NewMinMax[string, int]()
	q.Push("read", 2)
	q.Push("report", 9)
	q.Push("ping", 1)
	fmt.Println(q.PopMax())
	fmt.Println(q.PopMin())
	// Output:
	// report 9 true
	// ping 1 true
}

// A bounded queue: once it is full, each push evicts the worst.
func ExampleMinMax_PushPopMax() {
	const bound = 2
	q := heaps.NewMinMax[string, int](heaps.WithStableTies())
	for _, job := range []string{"index", "sync", "email", "gc"} {
		if q.Len() < bound {
			q.Push(job, len(job))
		} else {
			evicted, _ := q.PushPopMax(job, len(job))
			fmt.Println("evicted", evicted)
		}
	}
	for job := range q.DrainMin() {
		fmt.Println("served", job)
	}
	// Output:
	// evicted email
	// evicted index
	// served gc
	// served sync
}

// A repeating timer is rescheduled where it is, and keeps its ticket.
func ExampleIndexed_First() {
	periods := map[string]int{"tick": 2, "tock": 5}
	timers := heaps.NewIndexed[string, int]()
	for name, period := range periods {
		timers.Push(name, period)
	}
	for range 4 {
		name, due, _ := timers.Peek()
		fmt.Println(due, name)
		timers.Update(timers.First(), due+periods[name])
	}
	// Output:
	// 2 tick
	// 4 tick
	// 5 tock
	// 6 tick
}

// To take the timers that are due, look before you pop. Drain would already have popped
// the first one that is not.
func ExampleIndexed_Peek() {
	timers := heaps.NewIndexed[string, time.Duration]()
	timers.Push("retry", 3*time.Second)
	timers.Push("flush", time.Second)
	timers.Push("expire", time.Minute)

	now := 5 * time.Second
	for name, due, ok := timers.Peek(); ok && due <= now; name, due, ok = timers.Peek() {
		timers.Pop()
		fmt.Println(name)
	}
	fmt.Println(timers.Len(), "waiting")
	// Output:
	// flush
	// retry
	// 1 waiting
}

// A bounded pool serves its best, evicts its worst, and cancels by key.
func ExampleKeyed_PopLast() {
	const bound = 3
	pool := heaps.NewKeyed[string, int](heaps.WithMaxFirst(), heaps.WithBothEnds())
	offer := func(payment string, fee int) {
		if pool.Set(payment, fee); pool.Len() > bound {
			evicted, _, _ := pool.PopLast()
			fmt.Println("evicted", evicted)
		}
	}
	offer("rent", 5)
	offer("coffee", 1)
	offer("tea", 1)
	offer("tax", 9) // of the two lowest, the later goes
	pool.Delete("rent")
	for payment, fee := range pool.Drain() {
		fmt.Println("served", payment, fee)
	}
	// Output:
	// evicted tea
	// served tax 9
	// served coffee 1
}

// A delaying queue: a key that is asked for again keeps the sooner of its two times.
func ExampleKeyed_Promote() {
	retries := heaps.NewKeyed[string, time.Duration]()
	fmt.Println(retries.Promote("pod", time.Minute), retries.Promote("pod", time.Hour), retries.Promote("pod", time.Second))
	fmt.Println(retries.Pop())
	// Output:
	// true false true
	// pod 1s true
}

func ExampleSliceRemove() {
	less := func(a, b int) bool { return a < b }
	s := []int{5, 3, 8, 1}
	heaps.SliceInit(s, less)
	fmt.Println(heaps.SliceRemove(&s, slices.Index(s, 1), less), s[0])
	// Output: 1 3
}

// The depth is the paper's M. It changes the speed, and never the order of the priorities.
func ExampleWithDepth() {
	for depth := 1; depth <= 3; depth++ {
		h := heaps.NewLayered[int](heaps.WithDepth(depth))
		h.PushAll(7, 2, 9, 4)
		fmt.Printf("depth %d, arity %d: %v\n", h.Depth(), h.Arity(), slices.Collect(h.Drain()))
	}
	// Output:
	// depth 1, arity 2: [2 4 7 9]
	// depth 2, arity 64: [2 4 7 9]
	// depth 3, arity 64: [2 4 7 9]
}

// In an event queue, simultaneous events should happen in the order in which they were scheduled.
// The loop schedules an event too, and Drain sees it.
func ExampleWithStableTies() {
	events := heaps.NewQueue[string, time.Duration](heaps.WithStableTies())
	events.Push("close the door", 2*time.Second)
	events.Push("open the door", time.Second)
	events.Push("lock the door", 2*time.Second)
	for event, now := range events.Drain() {
		fmt.Println(now, event)
		if event == "open the door" {
			events.Push("set the alarm", now+time.Second)
		}
	}
	// Output:
	// 1s open the door
	// 2s close the door
	// 2s lock the door
	// 2s set the alarm
}
