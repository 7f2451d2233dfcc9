package suite

import (
	"cmp"
	"iter"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"testing"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// The promises of the package doc, on every type. Those about misuse are in
// misuse_test.go, and those about a bad comparator in comparator_test.go.

// The last element, which fills the hole, must rise here and not sink.
func TestRemovingFromTheMiddle(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		ops := map[string]operation[int]{"Remove": remove[int](3), "DeleteFunc": deleteFunc(func(v int) bool { return v == 60 })}
		filled := func() *fixture[int] { return fill(v.new(), []int{10, 50, 20, 60, 30, 40, 15}) }
		forEachOperation(t, ops, filled, func(t *testing.T, _ string, op operation[int]) {
			f := filled()
			op(f)
			heaptest.RequireDrains(t, f.heap, v.sorted([]int{10, 15, 20, 30, 40, 50}))
		})
	})
}

func TestAComparatorMayReturnAnyInt(t *testing.T) {
	extreme := func(a, b int) int { return []int{math.MinInt, 0, math.MaxInt}[1+cmp.Compare(a, b)] }
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		h := newFunc(v.shape, extreme)
		heaptest.PushEach(h, heaptest.Scrambled(300)...)
		heaptest.RequireDrains(t, h, v.sorted(heaptest.Ascending(300)))
	})
}

func TestAnElementThatHasLeftIsFreed(t *testing.T) {
	const n = 300
	type op = operation[*heaptest.Payload]
	fresh := func(f *fixture[*heaptest.Payload]) *heaptest.Payload { return &heaptest.Payload{Key: n + f.heap.Len()} }
	routes := map[string]op{
		"Pop":        repeat(n-5, pop[*heaptest.Payload]),
		"Drain":      func(f *fixture[*heaptest.Payload]) bool { return len(heaptest.FirstOf(f.heap.Drain(), 130)) > 0 },
		"Clear":      clearAll[*heaptest.Payload],
		"PushPop":    repeat(150, func(f *fixture[*heaptest.Payload]) bool { return pushPop(fresh(f))(f) }),
		"Replace":    repeat(150, func(f *fixture[*heaptest.Payload]) bool { return replace(fresh(f))(f) }),
		"DeleteFunc": deleteFunc(func(p *heaptest.Payload) bool { return p.Key%3 > 0 }),
		"Remove":     remove[*heaptest.Payload](n - 1),
		"PopLast":    repeat(150, popLast[*heaptest.Payload]()),
		"PushPopLast": repeat(150, on(func(h heaptest.Bounder[*heaptest.Payload], _ *fixture[*heaptest.Payload]) {
			h.PushPopLast(&heaptest.Payload{Key: -1})
		})),
		"Update": func(f *fixture[*heaptest.Payload]) bool {
			_, valueHoldsIt := f.heap.(heaptest.Promoter[*heaptest.Payload]) // a Keyed or an Indexed
			return !valueHoldsIt && update(7, fresh(f))(f)
		},
		"Meld": on(func(h heaptest.Melder[*heaptest.Payload], _ *fixture[*heaptest.Payload]) {
			other := h.Clone().(heaptest.Melder[*heaptest.Payload])
			other.Meld(h)
			other.Clear()
		}),
	}
	for _, s := range callingVariants() {
		if s.maxFirst {
			continue
		}
		fixtures, watched := map[string]*fixture[*heaptest.Payload]{}, map[string][]weak.Pointer[heaptest.Payload]{}
		for name, route := range routes {
			var elements []*heaptest.Payload
			for _, key := range heaptest.Scrambled(n) {
				p := &heaptest.Payload{Key: key}
				elements, watched[name] = append(elements, p), append(watched[name], weak.Make(p))
			}
			f := fill(newByKey(s, func(p *heaptest.Payload) int { return p.Key }), elements)
			if route(f) {
				fixtures[name] = f
			}
			if s.typ == "Keyed" {
				f.refs = nil // the test's keys point to the elements; handles stay
			}
		}
		runtime.GC()
		for name, f := range fixtures {
			held, alive := slices.Collect(f.heap.All()), 0
			for _, w := range watched[name] {
				if p := w.Value(); p != nil {
					require.True(t, slices.Contains(held, p), "%v, %s: %d has left but is alive", s, name, p.Key)
					alive++
				}
			}
			require.Less(t, alive, n, "%v, %s: nothing left", s, name)
			runtime.KeepAlive(f)
		}
	}
}

// walks returns the iterators of h that leave it as it is.
func walks(h heaptest.Heap[int]) []iter.Seq[int] {
	if h, ok := h.(heaptest.Walker[int]); ok {
		return []iter.Seq[int]{h.All(), h.Sorted()}
	}
	return []iter.Seq[int]{h.All()}
}

func TestChangingAHeapEndsAllAndSorted(t *testing.T) {
	const n, changeAt = 200, 70
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		filled := func() *fixture[int] { return fill(v.new(), heaptest.Scrambled(n)) }
		forEachOperation(t, changes(n, v.new), filled, func(t *testing.T, name string, op operation[int]) {
			for which := range walks(v.new()) {
				f, twin := filled(), filled()
				op(twin)
				turns := 0
				for range walks(f.heap)[which] {
					if turns++; turns == changeAt {
						op(f)
					}
				}
				if v.typ != "Keyed" || which > 0 { // whose All goes on, as a map does
					require.Equal(t, changeAt, turns, name)
				}
				heaptest.RequireDrains(t, f.heap, slices.Collect(twin.heap.Drain()))
			}
		})
	})
}

func TestACallThatChangesNothingEndsNoLoop(t *testing.T) {
	const n = 30
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		ops := resizes(n)
		ops["Grow(0)"] = on(func(h heaptest.Grower, _ *fixture[int]) { h.Grow(0) })
		ops["PushAll of none"] = pushAll[int](nil)
		ops["Reorder of what is in order"] = reorder[int]()
		ops["Meld of none"] = meld(v.new, nil)
		ops["Meld with itself"] = on(func(h heaptest.Melder[int], _ *fixture[int]) { h.Meld(h) })
		ops["PushPop of the best"] = pushPop(v.sorted([]int{-1, n})[0])
		ops["Promote to a later place"] = promote(0, v.sorted([]int{-1, n})[1])
		ops["DeleteFunc of none"] = deleteFunc(func(int) bool { return false })
		ops["stale Update and Remove"] = on(func(h heaptest.Updater[int], f *fixture[int]) {
			h.Update(f.refs[n], 0)
			h.Remove(f.refs[n])
		})
		filled := func() *fixture[int] {
			f := fill(v.new(), append(heaptest.Scrambled(n), v.sorted([]int{-1, n})[0]))
			f.heap.Pop()
			return f
		}
		forEachOperation(t, ops, filled, func(t *testing.T, _ string, op operation[int]) {
			for which := range walks(v.new()) {
				f, seen := filled(), []int(nil)
				for key := range walks(f.heap)[which] {
					seen = append(seen, key)
					op(f)
				}
				heaptest.RequireSame(t, heaptest.Ascending(n), slices.Sorted(slices.Values(seen)))
			}
		})
	})
}

func TestAnElementMayChangeInPlaceBeforeItIsTakenOutOrReranked(t *testing.T) {
	const n = 300
	random := func(f *fixture[*int]) *rand.Rand { f.steps++; return heaptest.Seeded(f.steps) }
	changeFirst := func(f *fixture[*int]) *int {
		first, _ := f.heap.Peek()
		*first = random(f).IntN(3*n) - n
		return first
	}
	changeAny := func(h heaptest.Updater[*int], f *fixture[*int]) (i int, p *int) {
		i = random(f).IntN(len(f.refs))
		p, _ = h.Value(f.refs[i])
		*p = (*p*7919+13)%(3*n) - n
		return i, p
	}
	ops := map[string]operation[*int]{
		"Pop": func(f *fixture[*int]) bool {
			first := changeFirst(f)
			f.heap.Pop()
			f.heap.Push(first)
			return true
		},
		"Reorder": on(func(h heaptest.Reorderer, f *fixture[*int]) {
			r := random(f)
			share := 1 << r.IntN(9)
			for p := range f.heap.All() {
				if r.IntN(share) == 0 {
					*p = r.IntN(3*n) - n
				}
			}
			h.Reorder()
		}),
		"Replace": on(func(h heaptest.Replacer[*int], f *fixture[*int]) { h.Replace(changeFirst(f)) }),
		// A Replace that stays first leaves a note of the second, which a Reorder outdates.
		"Replace and Reorder": on(func(h heaptest.Replacer[*int], f *fixture[*int]) {
			first, _ := h.Peek()
			h.Replace(first)
			second := heaptest.FirstOf(h.Clone().Drain(), 2)[1]
			*second += random(f).IntN(9) - 4
			h.(heaptest.Reorderer).Reorder()
			h.Replace(changeFirst(f))
		}),
		"Update": on(func(h heaptest.Updater[*int], f *fixture[*int]) {
			i, p := changeAny(h, f)
			h.Update(f.refs[i], p)
		}),
		"Remove": on(func(h heaptest.Updater[*int], f *fixture[*int]) {
			i, p := changeAny(h, f)
			h.Remove(f.refs[i])
			f.refs[i] = h.Insert(p)
		}),
	}
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		filled := func(keys []int) *fixture[*int] {
			var pointers []*int
			for i := range keys {
				pointers = append(pointers, &keys[i])
			}
			return fill(newByKey(v, target), pointers)
		}
		forEachOperation(t, ops, func() *fixture[*int] { return filled([]int{1, 2}) }, func(t *testing.T, _ string, op operation[*int]) {
			for _, pattern := range heaptest.Patterns {
				for _, size := range []int{5, n - 40, n} {
					keys := pattern(size)
					f := filled(keys)
					for range 40 {
						op(f)
						require.NoError(t, f.heap.Check())
					}
					var drained []int
					for p := range f.heap.Drain() {
						drained = append(drained, *p)
					}
					heaptest.RequireSame(t, v.sorted(keys), drained)
				}
			}
		})
	})
}

func TestPushingOnEveryTurnOfAllDoesNotHang(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		h := fill(v.new(), heaptest.Scrambled(100)).heap
		for key := range h.All() {
			h.Push(key)
			require.LessOrEqual(t, h.Len(), 200)
		}
		require.NoError(t, h.Check())
	})
}

func TestDrainSeesWhatItsLoopDoes(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		keys := v.sorted(heaptest.Ascending(10))
		h := fill(v.new(), keys).heap
		var seen []int
		for key := range h.Drain() {
			switch seen = append(seen, key); len(seen) {
			case 2:
				h.Push(keys[0])
			case 3:
				h.Pop()
			case 5:
				h.Clear()
			}
		}
		assert.Equal(t, []int{keys[0], keys[1], keys[0], keys[3], keys[4]}, seen)
		heaptest.RequireDrains(t, h, nil)
	})
}

func TestBreakLeavesTheRest(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		h, want := fill(v.new(), heaptest.Scrambled(200)).heap, v.sorted(heaptest.Ascending(200))
		for _, walk := range walks(h) {
			assert.Len(t, heaptest.FirstOf(walk, 3), 3)
			assert.Len(t, slices.Collect(walk), 200, "an iterator can run again")
		}
		assert.Equal(t, want[:3], heaptest.FirstOf(h.Drain(), 3))
		heaptest.RequireDrains(t, h, want[3:])
	})
}

// Under the race detector, any write by a reader fails this test.
func TestReadersShareAHeap(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		f := fill(v.new(), heaptest.Scrambled(300))
		f.heap.Pop()
		if other, ok := v.new().(heaptest.Melder[int]); ok && v.typ == "Fibonacci" {
			fill(other, []int{150}) // so that handles have a Meld to see through
			other.Meld(f.heap)
			f.heap = other
		} else {
			f.heap.Push(150)
		}
		want := v.sorted(slices.Collect(f.heap.Clone().All()))
		// The readers leave t alone: its lock would order them, and hide a race.
		var readers sync.WaitGroup
		var seen [3]struct {
			firstAndLen, found []int
			walks              [][]int
		}
		for i := range seen {
			readers.Add(1)
			go func() {
				defer readers.Done()
				first, _ := f.heap.Peek()
				if h, ok := f.heap.(heaptest.Namer); ok {
					first, _ = f.heap.(heaptest.Updater[int]).Value(h.First())
				}
				seen[i].firstAndLen, seen[i].found = []int{first, f.heap.Len()}, f.found()
				for _, walk := range append(walks(f.heap), f.heap.Clone().Drain()) {
					seen[i].walks = append(seen[i].walks, v.sorted(slices.Collect(walk)))
				}
			}()
		}
		readers.Wait()
		for _, s := range seen {
			assert.Equal(t, []int{want[0], 300}, s.firstAndLen)
			assert.Equal(t, slices.Repeat([][]int{want}, len(s.walks)), s.walks)
			assert.Subset(t, want, s.found)
		}
	})
}
