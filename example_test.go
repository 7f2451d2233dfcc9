package heaps_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"log"
	"slices"
	"strings"
	"time"

	"github.com/heaps/heaps"
)

func Example() {
	h := heaps.NewLayered[int]()
	h.PushAll(5, 2, 8)
	h.Push(1)
	for v := range h.Drain() {
		fmt.Println(v)
	}
	// Output:
	// 1
	// 2
	// 5
	// 8
}

// The three heaps swap freely behind one interface.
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

func ExampleNewLayeredFunc() {
	type job struct {
		name    string
		urgency int
	}
	h := heaps.NewLayeredFunc(func(a, b job) int {
		return cmp.Or(cmp.Compare(b.urgency, a.urgency), strings.Compare(a.name, b.name))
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
	h := heaps.NewLayeredFunc(func(a, b *cursor) int { return cmp.Compare(a.rest[0], b.rest[0]) })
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
	for job, priority := range q.Clone().Drain() {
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

func ExampleNewQueueFunc() {
	noon := time.Date(2026, time.March, 1, 12, 0, 0, 0, time.UTC)
	q := heaps.NewQueueFunc[string](time.Time.Compare)
	q.Push("tea", noon.Add(4*time.Hour))
	q.Push("lunch", noon)
	meal, at, _ := q.Pop()
	fmt.Println(meal, "at", at.Format(time.Kitchen))
	// Output: lunch at 12:00PM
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

func ExampleSmallest() {
	fmt.Println(heaps.Smallest(slices.Values([]int{7, 2, 9, 4, 1}), 3))
	// Output: [1 2 4]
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
