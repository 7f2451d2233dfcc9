// Package workload defines the sequences of operations that the benchmarks
// time, so that every heap faces the same ones.
package workload

import (
	"math/rand/v2"

	"golang.org/x/exp/constraints"
)

// Heap is what a workload needs of a heap.
type Heap[T any] interface {
	Push(v T)
	Pop() (T, bool)
}

// Number is a key that a workload can count with.
type Number interface {
	constraints.Integer | constraints.Float
}

// A Workload drives a heap whose size peaks at a given n.
type Workload[T any] struct {
	MaxFirst bool
	// Filler is any element that the heap can order.
	Filler T
	// Fill, if set, prepares a heap on which Run can be called again and again.
	// Otherwise each Run needs an empty heap.
	Fill func(h Heap[T])
	// Run returns how many pushes and pops it made.
	Run func(h Heap[T]) (ops int)
}

// The paper's round.
const (
	pushesPerRound = 1000
	pushesPerPop   = 10
)

// rounds repeats the paper's round until the heap's size goes from size to n.
// The last round is cut short. It returns the size left after that round's pops.
func rounds[T any](h Heap[T], size, n int, push func(count int)) (left, ops int) {
	for done := false; !done; {
		pushes := min(pushesPerRound, n-size)
		pops := pushes / pushesPerPop
		push(pushes)
		for range pops {
			h.Pop()
		}
		done = size+pushes == n
		size, ops = size+pushes-pops, ops+pushes+pops
	}
	return size, ops
}

// Growth is the paper's workload on one max-first heap, run in stages: push
// 1000, pop 100, repeat; the i-th push is i.
type Growth[T Number] struct {
	Heap Heap[T]
	size int
	last T
}

// To goes on until the heap has held n elements, and counts the operations.
func (g *Growth[T]) To(n int) (ops int) {
	g.size, ops = rounds(g.Heap, g.size, n, func(count int) {
		h, key := g.Heap, g.last
		for range count {
			key++
			h.Push(key)
		}
		g.last = key
	})
	return ops
}

// Paper is a whole [Growth] to n.
func Paper[T Number](n int) Workload[T] {
	return Workload[T]{MaxFirst: true, Run: func(h Heap[T]) int {
		g := Growth[T]{Heap: h}
		return g.To(n)
	}}
}

// PaperOf is [Paper] for any element. The i-th push is element(i), made before the clock starts.
func PaperOf[T any](n int, element func(i int) T) Workload[T] {
	elements := make([]T, n+n/4)
	for i := range elements {
		elements[i] = element(i + 1)
	}
	return Workload[T]{MaxFirst: true, Filler: elements[0], Run: func(h Heap[T]) int {
		return Mix(n, &Keys[T]{pool: elements}).Run(h)
	}}
}

// Mix is the paper's 10:1 mix with the given keys, least first.
func Mix[T any](n int, keys *Keys[T]) Workload[T] {
	return Workload[T]{Run: func(h Heap[T]) int {
		_, ops := rounds(h, 0, n, func(count int) { keys.push(h, count) })
		return ops
	}}
}

// Heapsort pushes n keys and pops them all.
func Heapsort[T any](n int, keys *Keys[T]) Workload[T] {
	return Workload[T]{Run: func(h Heap[T]) int {
		keys.push(h, n)
		for range n {
			h.Pop()
		}
		return 2 * n
	}}
}

// holdsPerRun bounds one Run of Hold.
const holdsPerRun = 1 << 12

// Hold keeps n elements. It pops one, and pushes that key plus the next of keys.
func Hold[T Number](n int, keys *Keys[T]) Workload[T] {
	return Workload[T]{
		Fill: func(h Heap[T]) { keys.push(h, n) },
		Run: func(h Heap[T]) int {
			for _, step := range keys.Take(holdsPerRun) {
				key, _ := h.Pop()
				h.Push(key + step)
			}
			return 2 * holdsPerRun
		},
	}
}

// Timers keeps n elements. It pops one, and pushes a key later than any before.
func Timers[T Number](n int) Workload[T] {
	var last T
	return Workload[T]{
		Fill: func(h Heap[T]) {
			for range n {
				last++
				h.Push(last)
			}
		},
		Run: func(h Heap[T]) int {
			key := last
			for range holdsPerRun {
				key++
				h.Pop()
				h.Push(key)
			}
			last = key
			return 2 * holdsPerRun
		},
	}
}

// Keys is a supply of random keys, made before the clock starts. It is long
// enough that a branch predictor cannot learn it from a small heap's reruns.
type Keys[T any] struct {
	pool []T
	next int
}

// Ranges for NewKeys.
const (
	Spread = 1 << 30
	Few    = 16
)

// NewKeys returns the same keys each time: enough for a heap of n, each made
// from a number below limit.
func NewKeys[T any](n, limit int, key func(int) T) *Keys[T] {
	random := rand.New(rand.NewPCG(1510, 3367))
	pool := make([]T, max(n+n/4, 1<<18))
	for i := range pool {
		pool[i] = key(random.IntN(limit))
	}
	return &Keys[T]{pool: pool}
}

// Numbers is NewKeys for the numbers themselves.
func Numbers[T Number](n, limit int) *Keys[T] {
	return NewKeys(n, limit, func(i int) T { return T(i) })
}

// Take returns the next count keys, starting over when too few are left.
func (k *Keys[T]) Take(count int) []T {
	if k.next+count > len(k.pool) {
		k.next = 0
	}
	k.next += count
	return k.pool[k.next-count : k.next]
}

func (k *Keys[T]) push(h Heap[T], count int) {
	for _, key := range k.Take(count) {
		h.Push(key)
	}
}

// Ints lists the workloads on int keys.
var Ints = []struct {
	Name string
	New  func(n int) Workload[int]
}{
	{"paper", Paper[int]},
	{"mix", func(n int) Workload[int] { return Mix(n, Numbers[int](n, Spread)) }},
	{"heapsort", func(n int) Workload[int] { return Heapsort(n, Numbers[int](n, Spread)) }},
	{"hold", func(n int) Workload[int] { return Hold(n, Numbers[int](n, Spread)) }},
	{"timers", Timers[int]},
	{"few", func(n int) Workload[int] { return Heapsort(n, Numbers[int](n, Few)) }},
}

// Sizes returns the sizes to compare at, up to 2^maxLog.
func Sizes(maxLog int) []int {
	var sizes []int
	for _, logN := range []int{6, 10, 16, 20, 24, 26, 28} {
		if logN <= maxLog {
			sizes = append(sizes, 1<<logN)
		}
	}
	return sizes
}
