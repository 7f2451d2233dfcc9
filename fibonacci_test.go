package heaps_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// insertEach returns the handles by value, for values from 0 to len(vs)-1.
func insertEach(h *heaps.Fibonacci[int], vs []int) []heaps.Handle[int] {
	handles := make([]heaps.Handle[int], len(vs))
	for _, v := range vs {
		handles[v] = h.Insert(v)
	}
	return handles
}

func requireStale(t *testing.T, h *heaps.Fibonacci[int], handle heaps.Handle[int]) {
	t.Helper()
	_, found := h.Value(handle)
	_, removed := h.Remove(handle)
	require.Equal(t, []bool{false, false, false}, []bool{found, removed, h.Update(handle, 0)})
}

func TestAStaleHandleTouchesNothing(t *testing.T) {
	type heap = *heaps.Fibonacci[int]
	for name, takeOut := range map[string]func(heap, heaps.Handle[int]){
		"Pop":        func(h heap, _ heaps.Handle[int]) { h.Pop() },
		"Remove":     func(h heap, seven heaps.Handle[int]) { h.Remove(seven) },
		"Replace":    func(h heap, _ heaps.Handle[int]) { h.Replace(10); h.DeleteFunc(isTen) },
		"PushPop":    func(h heap, _ heaps.Handle[int]) { h.PushPop(10); h.DeleteFunc(isTen) },
		"DeleteFunc": func(h heap, _ heaps.Handle[int]) { h.DeleteFunc(func(v int) bool { return v == 7 }) },
		"Clear":      func(h heap, _ heaps.Handle[int]) { h.Clear(); h.Push(9) },
	} {
		t.Run(name, func(t *testing.T) {
			h, other := heaps.NewFibonacci[int](), heaps.NewFibonacci[int]()
			seven := h.Insert(7)
			h.Push(9)
			takeOut(h, seven)
			h.Insert(8)
			requireStale(t, h, seven)
			requireStale(t, h, heaps.Handle[int]{})
			requireStale(t, other, seven)
			other.Meld(h)
			requireStale(t, other, seven)
			requireStale(t, h, seven)
			heaptest.RequireDrains(t, checked{other}, []int{8, 9})
		})
	}
}

func isTen(v int) bool { return v == 10 }

func TestALiveHandleOfAnotherHeapPanics(t *testing.T) {
	h, emptied, stranger := heaps.NewFibonacci[int](), heaps.NewFibonacci[int](), heaps.NewFibonacci[int]()
	handle := emptied.Insert(1)
	h.Meld(emptied)
	stranger.Insert(1)
	for _, other := range []*heaps.Fibonacci[int]{emptied, stranger, h.Clone(), {}} {
		heaptest.RequireMisuse(t, "another heap", func() { other.Value(handle) })
		heaptest.RequireMisuse(t, "another heap", func() { other.Update(handle, 0) })
		heaptest.RequireMisuse(t, "another heap", func() { other.Remove(handle) })
	}
	heaptest.RequireDrains(t, checked{h}, []int{1})
}

func TestHandlesFollowTheirElementsThroughMelds(t *testing.T) {
	const n = 256
	var all []*heaps.Fibonacci[int]
	var handles []heaps.Handle[int]
	for v := range n {
		all = append(all, heaps.NewFibonacci[int]())
		handles = append(handles, all[v].Insert(v))
	}
	for random := heaptest.Seeded(n); len(all) > 1; all = all[1:] {
		all[1+random.IntN(len(all)-1)].Meld(all[0])
	}
	for v, handle := range handles {
		got, _ := all[0].Value(handle)
		require.Equal(t, v, got)
		require.True(t, all[0].Update(handle, n-1-v))
	}
	heaptest.RequireDrains(t, checked{all[0]}, heaptest.Ascending(n))
}

func TestMeldAndDecreaseKeyMakeFewComparisons(t *testing.T) {
	const n = 10_000
	comparisons := 0
	compare := func(a, b int) int {
		comparisons++
		return cmp.Compare(a, b)
	}
	h, other := heaps.NewFibonacciFunc(compare), heaps.NewFibonacciFunc(compare)
	handles := insertEach(other, heaptest.Scrambled(n))
	other.Pop()
	h.PushAll(heaptest.Scrambled(n)...)

	comparisons = 0
	h.Meld(other)
	assert.Equal(t, 1, comparisons)
	for v, handle := range handles[1:] {
		comparisons = 0
		h.Update(handle, -v)
		require.LessOrEqual(t, comparisons, 3)
	}
}

func TestDecreasingKeysAtEverySize(t *testing.T) {
	for n := 1; n <= 300; n++ {
		h := heaps.NewFibonacci[int]()
		handles, want := insertEach(h, heaptest.Scrambled(n)), heaptest.Ascending(n)
		h.Pop()
		for v := n - 1; v > 0; v -= 1 + n%3 {
			want[v] = v - n/2
			require.True(t, h.Update(handles[v], want[v]))
		}
		heaptest.RequireDrains(t, checked{h}, slices.Sorted(slices.Values(want[1:])))
	}
}

// Without cascading cuts, this leaves trees too small for their degrees.
func TestCutsCascade(t *testing.T) {
	const n = 1<<9 + 1
	h := heaps.NewFibonacci[int]()
	handles := insertEach(h, heaptest.Ascending(n))
	h.Pop()
	for v := n - 1; v > 1; v-- {
		if isChildOfRoot := (v-1)&(v-2) == 0; !isChildOfRoot {
			h.Remove(handles[v])
			require.NoError(t, heaptest.CheckFibonacci(h))
		}
	}
	heaptest.RequireDrains(t, checked{h}, []int{1, 2, 3, 5, 9, 17, 33, 65, 129, 257})
}

func TestUpdateOfAPointerWhoseTargetChanged(t *testing.T) {
	h := heaps.NewFibonacciFunc(func(a, b *int) int { return cmp.Compare(*a, *b) })
	targets := heaptest.Ascending(9)
	var handles []heaps.Handle[*int]
	for i := range targets {
		handles = append(handles, h.Insert(&targets[i]))
	}
	h.Pop()
	for i, v := range map[int]int{1: 20, 8: -1} {
		targets[i] = v
		h.Update(handles[i], &targets[i])
		require.NoError(t, heaptest.CheckFibonacci(h))
	}
	first, _ := h.Pop()
	assert.Equal(t, -1, *first)
}

func TestPopDoesNotAllocate(t *testing.T) {
	for _, h := range []*heaps.Fibonacci[int]{heaps.NewFibonacci[int](), heaps.NewFibonacciFunc(cmp.Compare[int])} {
		h.PushAll(heaptest.Scrambled(2000)...)
		assert.Zero(t, workload.AllocsPerRun(10, func() {
			for range 150 {
				h.Pop()
			}
		}))
	}
}

type checked struct{ *heaps.Fibonacci[int] }

func (h checked) Check() error { return heaptest.CheckFibonacci(h.Fibonacci) }
