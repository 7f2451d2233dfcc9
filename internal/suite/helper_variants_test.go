package suite

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/engine/quick/vector"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// A shape is a type and its options.
type shape struct {
	typ          string
	depth, arity int
	stable       bool
	bothEnds     bool
	maxFirst     bool
	path         vector.Path // of a Quick
}

var shapes = []shape{
	{typ: "Binary"},
	{typ: "Fibonacci"},
	{typ: "Queue"},
	{typ: "Queue", stable: true},
	{typ: "Keyed"},
	{typ: "Keyed", bothEnds: true},
	{typ: "Indexed"},
	{typ: "Indexed", bothEnds: true},
	{typ: "MinMax"},
	{typ: "MinMax", stable: true},
	{typ: "Layered", depth: 1},
	{typ: "Layered", depth: 2},
	{typ: "Layered", depth: 2, arity: 2},
	{typ: "Layered", depth: 2, arity: 4},
	{typ: "Layered", depth: 2, arity: 8},
	{typ: "Layered", depth: 3},
	{typ: "Layered", depth: 3, arity: 2},
	{typ: "Layered", depth: 3, arity: 8},
	{typ: "Layered", depth: 4},
	{typ: "Layered", depth: 4, arity: 16},
	{typ: "Layered", depth: math.MaxInt},
}

// orderedShapes adds Quick, which takes no comparator, on each path.
var orderedShapes = append(slices.Clone(shapes),
	shape{typ: "Quick", path: vector.Go}, shape{typ: "Quick", path: vector.AVX2}, shape{typ: "Quick", path: vector.AVX512})

// thresholds are the sizes at which some engine changes its form. The constant behind each has a
// comment that points here. Every array is also full at the powers of two, and there a tournament
// gains a level.
var thresholds = []int{
	2,    // a group at the least arity; the most that a pop leaves sorted
	4,    // a group, or a full lazy tail, at a small arity
	8,    // the same; the first steps of Sorted, before it copies the heap
	16,   // a sorted binary heap; a tournament's first room; the most that a Quick shifts
	24,   // Quick's first front
	32,   // Quick's inbox; the least size at which k may change
	48,   // Quick's second front
	64,   // a group; a tournament's second room; the front in Quick's table; a word of marks
	96,   // Quick's third front
	128,  // the end of a flat start; a full lazy tail
	192,  // Quick's last front
	256,  // a full sorted tail; Quick's block, and its few references; a Keyed that may shrink
	320,  // a full sorted tail after one group
	512,  // the first groups; a rise of k; the end of a Quick's short life
	1024, // Quick's page of values; the look for pointers in Clear
}

// allSizes are the thresholds, and one to each side.
var allSizes = func() (sizes []int) {
	for _, n := range thresholds {
		sizes = append(sizes, n-1, n, n+1)
	}
	return slices.Compact(sizes)
}()

// sizesFrom returns the sizes at which to test a promise that needs at least so many elements.
// Under -short, which is for slow machines, it returns only a few.
func sizesFrom(least int) []int {
	sizes := allSizes
	if testing.Short() {
		sizes = []int{1, 2, 3, 17, 65, 129}
	}
	return slices.DeleteFunc(slices.Clone(sizes), func(n int) bool { return n < least })
}

// atEachSize runs test at each of sizesFrom(least), and names the size at which it fails.
func atEachSize(t *testing.T, least int, test func(n int)) {
	t.Helper()
	var n int
	defer func() {
		if t.Failed() {
			t.Logf("at size %d", n)
		}
	}()
	for _, n = range sizesFrom(least) {
		test(n)
		if t.Failed() {
			return
		}
	}
}

// nextCall steps through the calls of a callback in a heap of n. It takes every one in a small
// heap, and in a larger one ever fewer.
func nextCall(call, n int) int {
	if n <= 17 {
		return call + 1
	}
	return 3*call + 1
}

func (s shape) String() string {
	name := s.typ
	if s.depth > 0 {
		name += fmt.Sprintf(",M=%d", s.depth)
	}
	if s.arity > 0 {
		name += fmt.Sprintf(",k=%d", s.arity)
	}
	if s.typ == "Quick" {
		name += "," + s.path.String()
	}
	if s.stable {
		name += ",stable"
	}
	if s.bothEnds {
		name += ",both ends"
	}
	return name
}

func (s shape) skipUnlessItRuns(t *testing.T) {
	if s.path > vector.Best() {
		t.Skipf("this processor or build has no %v", s.path)
	}
}

// findsAgain reports whether an entry has a key or a ticket.
func (s shape) findsAgain() bool { return s.typ == "Keyed" || s.typ == "Indexed" }

// takesPriority reports whether the type has a By constructor.
func (s shape) takesPriority() bool {
	return s.typ == "Layered" || s.typ == "Binary" || s.typ == "Fibonacci"
}

func (s shape) reversed() shape {
	s.maxFirst = !s.maxFirst
	return s
}

func (s shape) options(more []heaps.Option) []heaps.Option {
	var opts []heaps.Option
	if s.depth > 0 {
		opts = append(opts, heaps.WithDepth(s.depth))
	}
	if s.arity > 0 {
		opts = append(opts, heaps.WithArity(s.arity))
	}
	if s.stable {
		opts = append(opts, heaps.WithStableTies())
	}
	if s.bothEnds {
		opts = append(opts, heaps.WithBothEnds())
	}
	if s.maxFirst && s.typ != "MinMax" { // whose adapter picks the end
		opts = append(opts, heaps.WithMaxFirst())
	}
	if opts == nil {
		return more
	}
	return append(opts, more...)
}

func newOrdered[T cmp.Ordered](s shape, opts ...heaps.Option) heaptest.Heap[T] {
	switch opts = s.options(opts); s.typ {
	case "Binary":
		return binary[T]{heaps.NewBinary[T](opts...)}
	case "Fibonacci":
		return fibonacci[T]{heaps.NewFibonacci[T](opts...)}
	case "Queue":
		return ofQueue(heaps.NewQueue[T, T](opts...))
	case "Keyed":
		return ofKeyed(heaps.NewKeyed[*T, T](opts...)).withEnds(s.bothEnds)
	case "Indexed":
		return ofIndexed(heaps.NewIndexed[T, T](opts...)).withEnds(s.bothEnds)
	case "Quick":
		return newQuick[T](s.path, opts)
	case "MinMax":
		return minMax[T]{heaps.NewMinMax[T, T](opts...), s.maxFirst}
	}
	return layered[T]{heaps.NewLayered[T](opts...)}
}

// newQuick returns nil unless T is one of the numbers that the suite uses.
func newQuick[T any](path vector.Path, opts []heaps.Option) heaptest.Heap[T] {
	var h any
	switch any(*new(T)).(type) {
	case int:
		h = ofQuick(heaptest.OnPath(path, heaps.NewQuick[int, int](opts...)))
	case float64:
		h = ofQuick(heaptest.OnPath(path, heaps.NewQuick[float64, float64](opts...)))
	default:
		return nil
	}
	return h.(heaptest.Heap[T])
}

func newFunc[T any](s shape, compare func(a, b T) int, opts ...heaps.Option) heaptest.Heap[T] {
	switch opts = s.options(opts); s.typ {
	case "Binary":
		return binary[T]{heaps.NewBinaryFunc(compare, opts...)}
	case "Fibonacci":
		return fibonacci[T]{heaps.NewFibonacciFunc(compare, opts...)}
	case "Queue":
		return ofQueue(heaps.NewQueueFunc[T](compare, opts...))
	case "Keyed":
		return ofKeyed(heaps.NewKeyedFunc[*T](compare, opts...)).withEnds(s.bothEnds)
	case "Indexed":
		return ofIndexed(heaps.NewIndexedFunc[T](compare, opts...)).withEnds(s.bothEnds)
	case "MinMax":
		return minMax[T]{heaps.NewMinMaxFunc[T](compare, opts...), s.maxFirst}
	}
	return layered[T]{heaps.NewLayeredFunc(compare, opts...)}
}

func newBy[T any, P cmp.Ordered](s shape, priority func(T) P, opts ...heaps.Option) heaptest.Heap[T] {
	switch opts = s.options(opts); s.typ {
	case "Binary":
		return binary[T]{heaps.NewBinaryBy(priority, opts...)}
	case "Fibonacci":
		return fibonacci[T]{heaps.NewFibonacciBy(priority, opts...)}
	}
	return layered[T]{heaps.NewLayeredBy(priority, opts...)}
}

// newByKey orders by key: as the priority function, or inside a comparator, as v says.
func newByKey[T any](v variant[int], key func(T) int) heaptest.Heap[T] {
	if v.order == heaptest.By {
		return newBy(v.shape, key)
	}
	return newFunc(v.shape, func(a, b T) int { return cmp.Compare(key(a), key(b)) })
}

func itself[T any](v T) T { return v }

// A variant is a shape with an order.
type variant[T cmp.Ordered] struct {
	shape
	order heaptest.Order
}

// Under -short, which is for slow machines, variants leaves out the ported comparators, and
// the second direction of a queue that has both ends.
func variants[T cmp.Ordered]() []variant[T] {
	var all []variant[T]
	for _, s := range orderedShapes {
		orders := []heaptest.Order{heaptest.Inline, heaptest.ThreeWay, heaptest.LessOr0, heaptest.LessOr1}
		if s.typ == "Quick" {
			orders = orders[:1]
		} else if testing.Short() {
			orders = orders[:2]
		}
		if s.takesPriority() {
			orders = append(orders, heaptest.By)
		}
		for _, o := range orders {
			if all = append(all, variant[T]{s, o}); !s.bothEnds || !testing.Short() {
				all = append(all, variant[T]{s.reversed(), o})
			}
		}
	}
	return all
}

// variantsForEverySize is for the slowest of the tests that run at every size. It leaves out what
// changes no engine's form: the ported comparators, and greatest first in all but a MinMax.
func variantsForEverySize() []variant[int] {
	return slices.DeleteFunc(variants[int](), func(v variant[int]) bool {
		return v.order == heaptest.LessOr0 || v.order == heaptest.LessOr1 || v.maxFirst && v.typ != "MinMax"
	})
}

func (v variant[T]) String() string { return fmt.Sprintf("%v,%s,max=%v", v.shape, v.order, v.maxFirst) }

func (v variant[T]) new() heaptest.Heap[T] {
	switch v.order {
	case heaptest.Inline:
		return newOrdered[T](v.shape)
	case heaptest.By:
		return newBy(v.shape, itself[T])
	}
	return newFunc(v.shape, heaptest.Comparator[T](v.order))
}

// storesPriorities reports whether the heap calls a priority function just once for an element.
func (v variant[T]) storesPriorities() bool { return v.order == heaptest.By && v.typ != "Fibonacci" }

func (v variant[T]) compare(a, b T) int { return compareIn(v.shape, a, b) }

// compareIn is for a type that needs no variant, whose methods would compile every heap for it.
func compareIn[T cmp.Ordered](s shape, a, b T) int {
	if s.maxFirst {
		return cmp.Compare(b, a)
	}
	return cmp.Compare(a, b)
}

func (v variant[T]) sorted(vs []T) []T { return slices.SortedFunc(slices.Values(vs), v.compare) }

func (v variant[T]) skipUnlessItRuns(t *testing.T) {
	if v.shape.skipUnlessItRuns(t); v.new() == nil {
		t.Skip("Quick takes only numbers")
	}
}

type testCase interface {
	fmt.Stringer
	skipUnlessItRuns(t *testing.T)
}

func forEach[C testCase](t *testing.T, cases []C, test func(*testing.T, C)) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.String(), func(t *testing.T) {
			c.skipUnlessItRuns(t)
			t.Parallel()
			test(t, c)
		})
	}
}

// inTurn is forEach for tests that weigh memory, and so cannot run in parallel.
func inTurn[C testCase](t *testing.T, cases []C, test func(*testing.T, C)) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.String(), func(t *testing.T) {
			c.skipUnlessItRuns(t)
			test(t, c)
		})
	}
}

func newMeter(s shape) *heaptest.Meter[heaptest.Heap[int]] {
	m := new(heaptest.Meter[heaptest.Heap[int]])
	m.Heap = newFunc(s, m.Compare)
	return m
}
