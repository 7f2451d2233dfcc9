// Package library stands for a generic cache, scheduler or sorter. All its code is
// generic, so it is compiled in the program that names the types.
package library

import (
	"cmp"
	"io"
	"slices"

	"github.com/heaps/heaps"
)

// A Job takes each step of one type on some keys. It returns how many it took, and
// leaves its heap empty.
type Job[P any] func(keys []P) (steps int)

// Ordered adds a job for each ordered constructor and function.
func Ordered[V any, P cmp.Ordered](add func(name string, job Job[P])) {
	add("Layered1", elements(heaps.NewLayered[P](heaps.WithDepth(1))))
	add("Layered2", elements(heaps.NewLayered[P]()))
	add("Layered3", elements(heaps.NewLayered[P](heaps.WithDepth(3))))
	add("Layered4", elements(heaps.NewLayered[P](heaps.WithDepth(4), heaps.WithMaxFirst())))
	add("Binary", elements(heaps.NewBinary[P]()))
	add("Fibonacci", handles(heaps.NewFibonacci[P]()))
	add("LayeredBy", records(heaps.NewLayeredBy(priorityOf[P])))
	add("FibonacciBy", elements(heaps.NewFibonacciBy(func(p P) P { return p })))
	add("Layered3By", records(heaps.NewLayeredBy(priorityOf[P], heaps.WithDepth(3))))
	add("BinaryBy", records(heaps.NewBinaryBy(priorityOf[P])))
	add("Queue", queue(heaps.NewQueue[V, P]()))
	add("MinMax", minMax(heaps.NewMinMax[V, P]()))
	add("QueueStable", queue(heaps.NewQueue[V, P](heaps.WithStableTies())))
	add("MinMaxStable", minMax(heaps.NewMinMax[V, P](heaps.WithStableTies())))
	add("Indexed", indexed(heaps.NewIndexed[V, P]()))
	add("Keyed", keyed(heaps.NewKeyed[int, P]()))
	add("Slice", new(sorter[P]).run)
	add("MergeSlices", merge(cmp.Compare[P], func(runs [][]P) {
		for range heaps.MergeSlices(runs...) {
		}
	}))
	add("MergeReaders", merge(cmp.Compare[P], func(runs [][]P) {
		for range heaps.MergeReaders(readers(runs)...) {
		}
	}))
	add("Smallest", func(keys []P) int {
		heaps.Smallest(slices.Values(keys), 20)
		return len(keys)
	})
}

// Func adds a job for each that takes a comparator.
func Func[V, P any](compare func(a, b P) int, add func(name string, job Job[P])) {
	add("Layered1", elements(heaps.NewLayeredFunc(compare, heaps.WithDepth(1))))
	add("Layered2", elements(heaps.NewLayeredFunc(compare)))
	add("Layered2Grouped", elements(heaps.NewLayeredFunc(compare, heaps.WithArity(64))))
	add("Layered3", elements(heaps.NewLayeredFunc(compare, heaps.WithDepth(3))))
	add("Layered4", elements(heaps.NewLayeredFunc(compare, heaps.WithDepth(4), heaps.WithMaxFirst())))
	add("Binary", elements(heaps.NewBinaryFunc(compare)))
	add("Fibonacci", handles(heaps.NewFibonacciFunc(compare)))
	add("Queue", queue(heaps.NewQueueFunc[V](compare)))
	add("MinMax", minMax(heaps.NewMinMaxFunc[V](compare)))
	add("QueueStable", queue(heaps.NewQueueFunc[V](compare, heaps.WithStableTies())))
	add("MinMaxStable", minMax(heaps.NewMinMaxFunc[V](compare, heaps.WithStableTies())))
	add("Indexed", indexed(heaps.NewIndexedFunc[V](compare)))
	add("Keyed", keyed(heaps.NewKeyedFunc[int](compare)))
	add("MergeSlices", merge(compare, func(runs [][]P) {
		for range heaps.MergeSlicesFunc(compare, runs...) {
		}
	}))
	add("MergeReaders", merge(compare, func(runs [][]P) {
		for range heaps.MergeReadersFunc(compare, readers(runs)...) {
		}
	}))
	add("Smallest", func(keys []P) int {
		heaps.SmallestFunc(slices.Values(keys), 20, compare)
		return len(keys)
	})
}

// Numeric adds the jobs that take only numbers.
func Numeric[V any, P heaps.Number](add func(name string, job Job[P])) {
	add("Quick", queue(heaps.NewQuick[V, P]()))
}

// The makers of jobs are calls, because nothing is inlined in the literal of one that is not.

//go:noinline
func elements[P any](h heaps.Heap[P]) Job[P] {
	return func(keys []P) int {
		n := len(keys) / 2
		for _, key := range keys[:n] {
			h.Push(key)
		}
		for i := n; i < len(keys); i += 2 {
			h.Replace(keys[i])
			h.PushPop(keys[i+1])
		}
		for range n {
			h.Peek()
			h.Pop()
		}
		return 3 * n
	}
}

type record[P any] struct{ priority P }

func priorityOf[P any](r *record[P]) P { return r.priority }

//go:noinline
func records[P any](h heaps.Heap[*record[P]]) Job[P] {
	var all []record[P]
	return func(keys []P) int {
		n := len(keys) / 2
		all = slices.Grow(all[:0], len(keys))
		next := func() *record[P] {
			all = append(all, record[P]{keys[len(all)]})
			return &all[len(all)-1]
		}
		for range n {
			h.Push(next())
		}
		for range n / 2 {
			h.Replace(next())
			h.PushPop(next())
		}
		for h.Len() > 0 {
			h.Peek()
			h.Pop()
		}
		return 3 * n
	}
}

//go:noinline
func handles[P any](h *heaps.Fibonacci[P]) Job[P] {
	var all []heaps.Handle[P]
	return func(keys []P) int {
		n := len(keys) / 2
		for _, key := range keys[:n] {
			all = append(all, h.Insert(key))
		}
		for i, handle := range all {
			h.Update(handle, keys[n+i])
		}
		for _, handle := range all {
			h.Remove(handle)
		}
		all = all[:0]
		return 3*n + elements(h)(keys)
	}
}

//go:noinline
func queue[V, P any](q interface {
	Push(V, P)
	Pop() (V, P, bool)
	PushPop(V, P) (V, P)
	Replace(V, P) (V, P, bool)
}) Job[P] {
	return func(keys []P) int {
		n, v := len(keys)/2, *new(V)
		for _, key := range keys[:n] {
			q.Push(v, key)
		}
		for i := n; i < len(keys); i += 2 {
			q.Replace(v, keys[i])
			q.PushPop(v, keys[i+1])
		}
		for range n {
			q.Pop()
		}
		return 3 * n
	}
}

//go:noinline
func minMax[V, P any](q *heaps.MinMax[V, P]) Job[P] {
	return func(keys []P) int {
		n, v := len(keys)/2, *new(V)
		for _, key := range keys[:n] {
			q.Push(v, key)
		}
		for i := n; i < len(keys); i += 2 {
			q.PushPopMin(v, keys[i])
			q.PushPopMax(v, keys[i+1])
		}
		for range n / 2 {
			q.PopMin()
			q.PopMax()
		}
		return 3 * n
	}
}

//go:noinline
func indexed[V, P any](q *heaps.Indexed[V, P]) Job[P] {
	var tickets []heaps.Ticket
	return func(keys []P) int {
		n := len(keys) / 2
		for _, key := range keys[:n] {
			tickets = append(tickets, q.Push(*new(V), key))
		}
		for i := 0; i < n; i += 2 {
			q.Update(tickets[i], keys[n+i])
			q.Promote(tickets[i+1], keys[n+i+1])
		}
		for _, ticket := range tickets[:n/2] {
			q.Remove(ticket)
		}
		for range n / 2 {
			q.Pop()
		}
		tickets = tickets[:0]
		return 3 * n
	}
}

//go:noinline
func keyed[P any](q *heaps.Keyed[int, P]) Job[P] {
	return func(keys []P) int {
		n := len(keys) / 2
		for i, key := range keys[:n] {
			q.Set(i, key)
		}
		for i := 0; i < n; i += 2 {
			q.Set(i, keys[n+i])
			q.Promote(i+1, keys[n+i+1])
		}
		for i := range n / 2 {
			q.Delete(i)
		}
		for range n / 2 {
			q.Pop()
		}
		return 3 * n
	}
}

type sorter[P cmp.Ordered] struct{ heap []P }

func (s *sorter[P]) run(keys []P) int {
	n, less := len(keys)/2, func(a, b P) bool { return a < b }
	for _, key := range keys[:n] {
		heaps.SlicePush(&s.heap, key, less)
	}
	heaps.SliceInit(s.heap, less)
	for i, key := range keys[n:] {
		s.heap[i] = key
		heaps.SliceFix(s.heap, i, less)
	}
	for range n / 2 {
		heaps.SliceRemove(&s.heap, len(s.heap)/2, less)
		heaps.SlicePop(&s.heap, less)
	}
	return 3 * n
}

// merge merges the same runs each time, since to sort new ones would take longer.
//
//go:noinline
func merge[P any](compare func(a, b P) int, run func(runs [][]P)) Job[P] {
	const inputs, longer = 8, 16
	var runs [][]P
	return func(keys []P) int {
		for len(runs) < inputs {
			run := keys[:cap(keys)][len(runs)*longer*len(keys)/inputs:][:longer*len(keys)/inputs]
			runs = append(runs, slices.SortedFunc(slices.Values(run), compare))
		}
		run(runs)
		return longer * len(keys)
	}
}

func readers[P any](runs [][]P) (reads []func() (P, error)) {
	for _, run := range runs {
		reads = append(reads, func() (v P, err error) {
			if len(run) == 0 {
				return v, io.EOF
			}
			v, run = run[0], run[1:]
			return v, nil
		})
	}
	return reads
}
