package suite

import (
	"cmp"
	"hash/maphash"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// A reusable is a heap that keeps its storage, seen as a heap of keys.
type reusable struct {
	push       func(key int)
	pop, clear func()
}

func reusableHeap[T any](h heaps.Heap[T], element func(key int) T) reusable {
	return reusable{func(key int) { h.Push(element(key)) }, func() { h.Pop() }, h.Clear}
}

func reusableQueue[V any](q plainQueue[V, int], value func(key int) V) reusable {
	return reusable{func(key int) { q.Push(value(key), key) }, func() { q.Pop() }, q.Clear}
}

// newReusable returns a heap that will hold up to n values, each of which has a distinct key.
func newReusable[V comparable](v variant[int], n int, value func(key int) V, keyOf func(V) int) reusable {
	opts, compare := v.options(nil), func(a, b V) int { return cmp.Compare(keyOf(a), keyOf(b)) }
	switch isOrdered := v.order == heaptest.Inline; {
	case v.typ == "Quick":
		return reusableQueue(heaptest.OnPath(v.path, heaps.NewQuick[V, int](opts...)), value)
	case v.typ == "Queue" && isOrdered:
		return reusableQueue(heaps.NewQueue[V, int](opts...), value)
	case v.typ == "Indexed" && isOrdered:
		q := heaps.NewIndexed[V, int](opts...)
		return reusable{func(key int) { q.Push(value(key), key) }, func() { q.Pop() }, q.Clear}
	case v.typ == "Keyed": // which keeps only the room that was asked for
		q := heaps.NewKeyed[V, int](append(opts, heaps.WithCapacity(n))...)
		return reusable{func(key int) { q.Set(value(key), key) }, func() { q.Pop() }, q.Clear}
	case isOrdered:
		h := v.new()
		return reusable{h.Push, func() { h.Pop() }, h.Clear}
	case v.order == heaptest.By:
		h := newBy(v.shape, keyOf)
		return reusable{func(key int) { h.Push(value(key)) }, func() { h.Pop() }, h.Clear}
	}
	h := newFunc(v.shape, compare)
	return reusable{func(key int) { h.Push(value(key)) }, func() { h.Pop() }, h.Clear}
}

func hashingAllocates[K comparable](key K) bool {
	seed := maphash.MakeSeed()
	return workload.AllocsPerRun(1, func() { maphash.Comparable(seed, key) }) > 0
}

func testReuse[V comparable](t *testing.T, value func(key int) V, keyOf func(V) int) {
	inTurn(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		if v.typ == "Fibonacci" {
			t.Skip("each push allocates a node")
		}
		if v.typ == "Keyed" && hashingAllocates(value(256)) { // Go boxes a smaller int for free
			t.Skip("under the purego tag, hash/maphash boxes each key")
		}
		atEachSize(t, 1, func(n int) {
			h, keys := newReusable(v, n, value, keyOf), heaptest.Scrambled(n)
			cycle := func() {
				for i, key := range keys {
					h.push(key)
					if i == n/2 {
						h.pop()
					}
				}
				h.clear()
			}
			for range 4 + 600/n { // a Quick takes its table after 512 pushes and pops
				cycle()
			}
			assert.Zero(t, workload.AllocsPerRun(10, cycle))
		})
	})
}

func TestACycleOfPushesPopsAndClearAllocatesNothing(t *testing.T) {
	t.Run("with no pointer", func(t *testing.T) { testReuse(t, itself[int], itself[int]) })
	t.Run("with pointers", func(t *testing.T) {
		keys := pointers(heaptest.Ascending(allSizes[len(allSizes)-1])...)
		testReuse(t, func(key int) *int { return keys[key] }, target)
	})
}

// Clear looks through the fields of a struct, to see whether it holds a pointer.
func TestClearingStructsAllocatesNothing(t *testing.T) {
	type named struct {
		ID   int
		Name string
	}
	value := func(key int) named { return named{key, "name"} }
	for name, h := range map[string]reusable{
		"Quick":  reusableQueue(heaps.NewQuick[named, int](), value),
		"Binary": reusableHeap(heaps.NewBinaryBy(func(v named) int { return v.ID }), value),
	} {
		assert.Zero(t, workload.AllocsPerRun(5, func() {
			for key := range 2000 {
				h.push(key)
			}
			h.clear()
		}), name)
	}
}
