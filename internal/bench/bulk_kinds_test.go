package bench

import (
	"cmp"
	"iter"
	"slices"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/baseline"
)

// The types and orders of BenchmarkBulk. Each loop of Push is written for its own type, so that
// the plain way pays for no call through an interface.

func compareInts(a, b int) int { return cmp.Compare(a, b) }

var (
	depth3, stableTies = heaps.WithDepth(3), heaps.WithStableTies()

	kinds = []kind{
		ofInts("Layered", func(vs []int) subject { return layeredSubject(heaps.NewLayered[int](), vs, intElements) }),
		ofTasks("LayeredBy", func(vs []*task) subject { return layeredSubject(heaps.NewLayeredBy(priorityOf), vs, taskElements) }),
		ofTasks("LayeredFunc", func(vs []*task) subject { return layeredSubject(heaps.NewLayeredFunc(byPriority), vs, taskElements) }),
		ofInts("Layered3", func(vs []int) subject { return layeredSubject(heaps.NewLayered[int](depth3), vs, intElements) }),
		ofTasks("Layered3By", func(vs []*task) subject {
			return layeredSubject(heaps.NewLayeredBy(priorityOf, depth3), vs, taskElements)
		}),
		ofTasks("Layered3Func", func(vs []*task) subject {
			return layeredSubject(heaps.NewLayeredFunc(byPriority, depth3), vs, taskElements)
		}),
		ofInts("Binary", func(vs []int) subject { return binarySubject(heaps.NewBinary[int](), vs, intElements) }),
		ofTasks("BinaryBy", func(vs []*task) subject { return binarySubject(heaps.NewBinaryBy(priorityOf), vs, taskElements) }),
		ofTasks("BinaryFunc", func(vs []*task) subject { return binarySubject(heaps.NewBinaryFunc(byPriority), vs, taskElements) }),
		ofInts("Fibonacci", func(vs []int) subject { return fibonacciSubject(heaps.NewFibonacci[int](), vs, intElements) }),
		ofTasks("FibonacciBy", func(vs []*task) subject { return fibonacciSubject(heaps.NewFibonacciBy(priorityOf), vs, taskElements) }),
		ofTasks("FibonacciFunc", func(vs []*task) subject {
			return fibonacciSubject(heaps.NewFibonacciFunc(byPriority), vs, taskElements)
		}),
		{"Queue", func(keys []int) subject { return queueSubject(heaps.NewQueue[int, int](), keys) }, containerOfPairs},
		{"QueueFunc", func(keys []int) subject { return queueSubject(heaps.NewQueueFunc[int](compareInts), keys) }, containerOfPairs},
		{"QueueStable", func(keys []int) subject { return queueSubject(heaps.NewQueue[int, int](stableTies), keys) }, containerOfPairs},
		{"QueueStableFunc", func(keys []int) subject { return queueSubject(heaps.NewQueueFunc[int](compareInts, stableTies), keys) }, containerOfPairs},
		{"MinMax", func(keys []int) subject { return minMaxSubject(heaps.NewMinMax[int, int](), keys) }, containerOfPairs},
		{"MinMaxFunc", func(keys []int) subject { return minMaxSubject(heaps.NewMinMaxFunc[int](compareInts), keys) }, containerOfPairs},
		{"MinMaxStable", func(keys []int) subject { return minMaxSubject(heaps.NewMinMax[int, int](stableTies), keys) }, containerOfPairs},
		{"MinMaxStableFunc", func(keys []int) subject {
			return minMaxSubject(heaps.NewMinMaxFunc[int](compareInts, stableTies), keys)
		}, containerOfPairs},
		{"Quick", func(keys []int) subject { return quickSubject(heaps.NewQuick[int, int](), keys) }, containerOfPairs},
		{"Indexed", func(keys []int) subject { return indexedSubject(heaps.NewIndexed[int, int](), keys) }, containerOfTimers},
		{"IndexedFunc", func(keys []int) subject { return indexedSubject(heaps.NewIndexedFunc[int](compareInts), keys) }, containerOfTimers},
		{"Keyed", func(keys []int) subject { return keyedSubject(heaps.NewKeyed[int, int](), keys) }, containerOfTimers},
		{"KeyedFunc", func(keys []int) subject { return keyedSubject(heaps.NewKeyedFunc[int](compareInts), keys) }, containerOfTimers},
	}
)

func ofInts(name string, newSubject func([]int) subject) kind {
	return kind{name, newSubject, func(keys []int) subject {
		h := new(baseline.Least)
		return containerOf(h, keys, intElements.key, func(percent int) {
			*h = slices.DeleteFunc(*h, func(key int) bool { return isPicked(key, percent) })
		}, nil)
	}}
}

func tasksOf(keys []int) []*task {
	tasks, pointers := make([]task, len(keys)), make([]*task, len(keys))
	for i, key := range keys {
		tasks[i].Priority, pointers[i] = key, &tasks[i]
	}
	return pointers
}

func ofTasks(name string, newSubject func([]*task) subject) kind {
	return kind{name, func(keys []int) subject { return newSubject(tasksOf(keys)) }, func(keys []int) subject {
		h, tasks := new(baseline.ByPriority), tasksOf(keys)
		return containerOf(h, tasks, priorityOf, func(percent int) {
			*h = slices.DeleteFunc(*h, func(t *task) bool { return isPicked(t.Priority, percent) })
		}, func() { taskElements.scramble(tasks) })
	}}
}

func containerOfPairs(keys []int) subject {
	h, pairs := new(baseline.Pairs), make([]baseline.Pair, len(keys))
	for i, key := range keys {
		pairs[i].Key = key
	}
	return containerOf(h, pairs, func(p baseline.Pair) int { return p.Key }, func(percent int) {
		*h = slices.DeleteFunc(*h, func(p baseline.Pair) bool { return isPicked(p.Key, percent) })
	}, nil)
}

// containerOfTimers keeps an index in each element, as a heap must if it is to find one again.
func containerOfTimers(keys []int) subject {
	h, timers, pointers := new(baseline.Timers), make([]baseline.Timer, len(keys)), make([]*baseline.Timer, len(keys))
	for i, key := range keys {
		timers[i].Due, pointers[i] = key, &timers[i]
	}
	return containerOf(h, pointers, func(t *baseline.Timer) int { return t.Due }, func(percent int) {
		*h = slices.DeleteFunc(*h, func(t *baseline.Timer) bool { return isPicked(t.Due, percent) })
		for i, t := range *h {
			t.Index = i
		}
	}, func() {
		for i := range timers {
			timers[i].Due = scramble(timers[i].Due)
		}
	})
}

// An elementType is what a subject needs to know of T.
type elementType[T any] struct {
	key      func(T) int
	picked   func(percent int) func(T) bool
	scramble func([]T) // nil if an element cannot change in place
}

var (
	intElements = elementType[int]{
		key:    func(key int) int { return key },
		picked: func(percent int) func(int) bool { return func(key int) bool { return isPicked(key, percent) } },
	}
	taskElements = elementType[*task]{
		key:    priorityOf,
		picked: func(percent int) func(*task) bool { return func(t *task) bool { return isPicked(t.Priority, percent) } },
		scramble: func(tasks []*task) {
			for _, t := range tasks {
				t.Priority = scramble(t.Priority)
			}
		},
	}
)

func elementSubject[T any, H interface {
	heaps.Heap[T]
	PushAll(vs ...T)
	Sorted() iter.Seq[T]
	DeleteFunc(del func(T) bool) int
	Reorder()
	Meld(other H)
	Clone() H
}](h H, vs []T, e elementType[T]) subject {
	checksum := func(seq iter.Seq[T]) (sum int) {
		for v := range seq {
			sum = sum*31 + e.key(v)
		}
		return sum
	}
	s := subject{
		heap: h, clear: h.Clear, pushAll: func() { h.PushAll(vs...) },
		sorted: func() int { return checksum(h.Sorted()) }, drain: func() int { return checksum(h.Drain()) },
		clone:      func() func() int { c := h.Clone(); return func() int { return checksum(c.Drain()) } },
		deleteFunc: func(percent int) { h.DeleteFunc(e.picked(percent)) },
		meld:       func(other subject) { h.Meld(other.heap.(H)) },
	}
	if e.scramble != nil {
		s.reorder = func() { e.scramble(vs); h.Reorder() }
	}
	return s
}

//go:noinline
func pairSubject[Q interface {
	DeleteFunc(del func(int, int) bool) int
	Clone() Q
	Clear()
}](q Q, sorted func() iter.Seq2[int, int], drain func(Q) iter.Seq2[int, int]) subject {
	checksum := func(seq iter.Seq2[int, int]) (sum int) {
		for _, key := range seq {
			sum = sum*31 + key
		}
		return sum
	}
	return subject{
		heap: q, clear: q.Clear,
		sorted: func() int { return checksum(sorted()) }, drain: func() int { return checksum(drain(q)) },
		clone:      func() func() int { c := q.Clone(); return func() int { return checksum(drain(c)) } },
		deleteFunc: func(percent int) { q.DeleteFunc(func(_, key int) bool { return isPicked(key, percent) }) },
	}
}

func scrambled(_, key int) int { return scramble(key) }

func layeredSubject[T any](h *heaps.Layered[T], vs []T, e elementType[T]) subject {
	s := elementSubject(h, vs, e)
	s.grow = h.Grow
	s.pushEach = func() {
		for _, v := range vs {
			h.Push(v)
		}
	}
	s.pushFrom = func(other subject) {
		for v := range other.heap.(*heaps.Layered[T]).All() {
			h.Push(v)
		}
	}
	return s
}

func binarySubject[T any](h *heaps.Binary[T], vs []T, e elementType[T]) subject {
	s := elementSubject(h, vs, e)
	s.grow = h.Grow
	s.pushEach = func() {
		for _, v := range vs {
			h.Push(v)
		}
	}
	s.pushFrom = func(other subject) {
		for v := range other.heap.(*heaps.Binary[T]).All() {
			h.Push(v)
		}
	}
	return s
}

func fibonacciSubject[T any](h *heaps.Fibonacci[T], vs []T, e elementType[T]) subject {
	s := elementSubject(h, vs, e)
	s.pushEach = func() {
		for _, v := range vs {
			h.Push(v)
		}
	}
	s.pushFrom = func(other subject) {
		for v := range other.heap.(*heaps.Fibonacci[T]).All() {
			h.Push(v)
		}
	}
	return s
}

func queueSubject(q *heaps.Queue[int, int], keys []int) subject {
	s := pairSubject(q, q.Sorted, (*heaps.Queue[int, int]).Drain)
	s.grow, s.pushAll = q.Grow, func() { q.PushAll(slices.All(keys)) }
	s.pushEach = func() {
		for i, key := range keys {
			q.Push(i, key)
		}
	}
	s.pushFrom = func(other subject) {
		for i, key := range other.heap.(*heaps.Queue[int, int]).All() {
			q.Push(i, key)
		}
	}
	return s
}

func minMaxSubject(q *heaps.MinMax[int, int], keys []int) subject {
	s := pairSubject(q, q.SortedMin, (*heaps.MinMax[int, int]).DrainMin)
	s.grow, s.pushAll = q.Grow, func() { q.PushAll(slices.All(keys)) }
	s.pushEach = func() {
		for i, key := range keys {
			q.Push(i, key)
		}
	}
	s.pushFrom = func(other subject) {
		for i, key := range other.heap.(*heaps.MinMax[int, int]).All() {
			q.Push(i, key)
		}
	}
	return s
}

func quickSubject(q *heaps.Quick[int, int], keys []int) subject {
	s := pairSubject(q, q.Sorted, (*heaps.Quick[int, int]).Drain)
	s.grow, s.pushAll = q.Grow, func() { q.PushAll(slices.All(keys)) }
	s.pushEach = func() {
		for i, key := range keys {
			q.Push(i, key)
		}
	}
	s.pushFrom = func(other subject) {
		for i, key := range other.heap.(*heaps.Quick[int, int]).All() {
			q.Push(i, key)
		}
	}
	return s
}

func indexedSubject(q *heaps.Indexed[int, int], keys []int) subject {
	s := pairSubject(q, q.Sorted, (*heaps.Indexed[int, int]).Drain)
	s.grow, s.update = q.Grow, func() { q.UpdateFunc(scrambled) }
	s.pushEach = func() {
		for i, key := range keys {
			q.Push(i, key)
		}
	}
	s.pushFrom = func(other subject) {
		for i, key := range other.heap.(*heaps.Indexed[int, int]).All() {
			q.Push(i, key)
		}
	}
	return s
}

func keyedSubject(q *heaps.Keyed[int, int], keys []int) subject {
	s := pairSubject(q, q.Sorted, (*heaps.Keyed[int, int]).Drain)
	s.update = func() { q.UpdateFunc(scrambled) }
	s.pushEach = func() {
		for i, key := range keys {
			q.Set(i, key)
		}
	}
	s.pushFrom = func(other subject) {
		for i, key := range other.heap.(*heaps.Keyed[int, int]).All() {
			q.Set(i, key)
		}
	}
	return s
}
