package suite

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"testing"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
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
		atEachSize(t, 1, func(n int) {
			h := newFunc(v.shape, extreme)
			heaptest.PushEach(h, heaptest.Scrambled(n)...)
			heaptest.RequireDrains(t, h, v.sorted(heaptest.Ascending(n)))
		})
	})
}

func TestAnElementThatHasLeftIsFreed(t *testing.T) {
	atEachSize(t, 2, func(n int) { testFreeing(t, n) })
}

func testFreeing(t *testing.T, n int) {
	type op = operation[*heaptest.Payload]
	fresh := func(f *fixture[*heaptest.Payload]) *heaptest.Payload { return &heaptest.Payload{Key: n + f.heap.Len()} }
	routes := map[string]op{
		"Pop":        repeat(n-1, pop[*heaptest.Payload]),
		"Drain":      func(f *fixture[*heaptest.Payload]) bool { return len(heaptest.FirstOf(f.heap.Drain(), n/2)) > 0 },
		"Clear":      clearAll[*heaptest.Payload],
		"PushPop":    repeat(n/2, func(f *fixture[*heaptest.Payload]) bool { return pushPop(fresh(f))(f) }),
		"Replace":    repeat(n/2, func(f *fixture[*heaptest.Payload]) bool { return replace(fresh(f))(f) }),
		"DeleteFunc": deleteFunc(func(p *heaptest.Payload) bool { return p.Key%3 > 0 }),
		"Remove":     remove[*heaptest.Payload](n - 1),
		"PopLast":    repeat(n/2, popLast[*heaptest.Payload]()),
		"PushPopLast": repeat(n/2, on(func(h heaptest.Bounder[*heaptest.Payload], _ *fixture[*heaptest.Payload]) {
			h.PushPopLast(&heaptest.Payload{Key: -1})
		})),
		"Update": func(f *fixture[*heaptest.Payload]) bool {
			_, valueHoldsIt := f.heap.(heaptest.Promoter[*heaptest.Payload]) // a Keyed or an Indexed
			return !valueHoldsIt && update(n/2, fresh(f))(f)
		},
		"Meld": on(func(h heaptest.Melder[*heaptest.Payload], _ *fixture[*heaptest.Payload]) {
			other := h.Clone().(heaptest.Melder[*heaptest.Payload])
			other.Meld(h)
			other.Clear()
		}),
	}
	type watch struct {
		name     string
		fixture  *fixture[*heaptest.Payload]
		elements []weak.Pointer[heaptest.Payload]
	}
	var watches []watch
	for _, v := range leastFirst(callingVariants()) {
		for name, route := range routes {
			w := watch{name: fmt.Sprint(v, ", ", name)}
			var elements []*heaptest.Payload
			for _, key := range heaptest.Scrambled(n) {
				p := &heaptest.Payload{Key: key}
				elements = append(elements, p)
				w.elements = append(w.elements, weak.Make(p))
			}
			w.fixture = fill(newByKey(v, func(p *heaptest.Payload) int { return p.Key }), elements)
			if route(w.fixture) {
				watches = append(watches, w)
			}
			if v.typ == "Keyed" {
				w.fixture.refs = nil // the test's keys point to the elements; handles stay
			}
		}
	}
	runtime.GC()
	for _, w := range watches {
		held, alive := map[*heaptest.Payload]bool{}, 0
		for p := range w.fixture.heap.All() {
			held[p] = true
		}
		for _, element := range w.elements {
			if p := element.Value(); p != nil {
				require.True(t, held[p], "%s: %d has left but is alive", w.name, p.Key)
				alive++
			}
		}
		require.Less(t, alive, n, "%s: nothing left", w.name)
	}
	runtime.KeepAlive(watches)
}

// A Quick cannot have pointers as its priorities, so here they are its values.
func TestAValueThatHasLeftAQuickIsFreed(t *testing.T) {
	type queue = *heaps.Quick[*heaptest.Payload, int]
	routes := map[string]func(queue){
		"Pop": func(q queue) {
			for range q.Len() / 2 {
				q.Pop()
			}
		},
		"Replace":    func(q queue) { q.Replace(nil, 0) },
		"PushPop":    func(q queue) { q.PushPop(nil, math.MaxInt) },
		"DeleteFunc": func(q queue) { q.DeleteFunc(func(_ *heaptest.Payload, key int) bool { return key%3 == 0 }) },
		"Clear":      queue.Clear,
	}
	atEachSize(t, 2, func(n int) {
		for name, route := range routes {
			q, watched := heaps.NewQuick[*heaptest.Payload, int](), []weak.Pointer[heaptest.Payload](nil)
			for _, key := range heaptest.Scrambled(n) {
				p := &heaptest.Payload{Key: key}
				watched = append(watched, weak.Make(p))
				q.Push(p, key)
			}
			route(q)
			runtime.GC()
			held := slices.DeleteFunc(heaptest.Values(q.All()), func(p *heaptest.Payload) bool { return p == nil })
			assert.Less(t, len(held), n, name)
			assert.Len(t, slices.DeleteFunc(watched, func(w weak.Pointer[heaptest.Payload]) bool { return w.Value() == nil }), len(held), name)
			require.NoError(t, heaptest.CheckQuick(q))
		}
	})
}

// walks returns the iterators of h that leave it as it is.
func walks(h heaptest.Heap[int]) []iter.Seq[int] {
	if h, ok := h.(heaptest.Walker[int]); ok {
		return []iter.Seq[int]{h.All(), h.Sorted()}
	}
	return []iter.Seq[int]{h.All()}
}

func TestChangingAHeapEndsAllAndSorted(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		opsFor := func(n int) map[string]operation[int] { return changes(n, v.new) }
		filled := func(n int) *fixture[int] { return fill(v.new(), heaptest.Scrambled(n)) }
		forEachOperationAndSize(t, opsFor, filled, func(t *testing.T, name string, n int, op operation[int]) {
			twin, changeAt := filled(n), 1+n/3
			op(twin)
			want := slices.Collect(twin.heap.Drain())
			for which := range walks(v.new()) {
				f, turns := filled(n), 0
				for range walks(f.heap)[which] {
					if turns++; turns == changeAt {
						op(f)
					}
				}
				if v.typ != "Keyed" || which > 0 { // whose All goes on, as a map does
					require.Equal(t, changeAt, turns, name)
				}
				heaptest.RequireDrains(t, f.heap, want)
			}
		})
	})
}

// idleCalls returns the calls that change no element of a heap that idleFixture has made.
func idleCalls(v variant[int], n int) map[string]operation[int] {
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
	return ops
}

// idleFixture holds 0 to n-1, and its n-th handle is stale.
func idleFixture(v variant[int], n int) *fixture[int] {
	f := fill(v.new(), append(heaptest.Scrambled(n), v.sorted([]int{-1, n})[0]))
	f.heap.Pop()
	return f
}

// forEachIdleCall runs test for each variant, idle call and size. test calls idle on each turn of a
// loop, and that makes the idle call on a few of them.
func forEachIdleCall(t *testing.T, test func(t *testing.T, v variant[int], name string, n int, idle func(f *fixture[int], turn int))) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		opsFor := func(n int) map[string]operation[int] { return idleCalls(v, n) }
		filled := func(n int) *fixture[int] { return idleFixture(v, n) }
		forEachOperationAndSize(t, opsFor, filled, func(t *testing.T, name string, n int, op operation[int]) {
			test(t, v, name, n, func(f *fixture[int], turn int) {
				if turn == 1 || turn == 2 || turn == n/2 {
					op(f)
				}
			})
		})
	})
}

func TestACallThatChangesNothingEndsNoLoop(t *testing.T) {
	forEachIdleCall(t, func(t *testing.T, v variant[int], _ string, n int, idle func(*fixture[int], int)) {
		for which := range walks(v.new()) {
			f, seen := idleFixture(v, n), []int(nil)
			for key := range walks(f.heap)[which] {
				seen = append(seen, key)
				idle(f, len(seen))
			}
			heaptest.RequireSame(t, heaptest.Ascending(n), slices.Sorted(slices.Values(seen)))
		}
	})
}

func TestAPredicateMayMakeACallThatChangesNothing(t *testing.T) {
	forEachIdleCall(t, func(t *testing.T, v variant[int], name string, n int, idle func(*fixture[int], int)) {
		if v.typ == "Quick" && name == "Shrink" {
			t.Skip("a Quick says that it panics")
		}
		f, calls, kept := idleFixture(v, n), 0, n-n/3
		deleted := f.heap.(heaptest.Filter[int]).DeleteFunc(func(key int) bool {
			calls++
			idle(f, calls)
			return key >= kept
		})
		require.Equal(t, []int{n, n - kept}, []int{calls, deleted})
		heaptest.RequireDrains(t, f.heap, v.sorted(heaptest.Ascending(kept)))
	})
}

func TestAnElementMayChangeInPlaceBeforeItIsTakenOutOrReranked(t *testing.T) {
	const n = 300 // the scale of the new keys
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
			atEachSize(t, 2, func(size int) {
				for _, pattern := range heaptest.Patterns {
					keys := pattern(size)
					f := filled(keys)
					for range 2 + 400/(size+10) {
						op(f)
						require.NoError(t, f.heap.Check())
					}
					var drained []int
					for p := range f.heap.Drain() {
						drained = append(drained, *p)
					}
					heaptest.RequireSame(t, v.sorted(keys), drained)
				}
			})
		})
	})
}

func TestPushingOnEveryTurnOfAllDoesNotHang(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			h := fill(v.new(), heaptest.Scrambled(n)).heap
			for key := range h.All() {
				h.Push(key)
				require.LessOrEqual(t, h.Len(), 2*n)
			}
			require.NoError(t, h.Check())
		})
	})
}

func TestChangingKeyedDuringAll(t *testing.T) {
	atEachSize(t, 1, func(n int) {
		q := heaps.NewKeyed[int, int]()
		for key := range n {
			q.Set(key, 0)
		}
		// The first turn removes enough to repack a large queue, and changes what is left.
		seen, first := map[int]int{}, -1
		for key, p := range q.All() {
			_, isRepeat := seen[key]
			require.False(t, isRepeat)
			if seen[key] = p; first >= 0 {
				continue
			}
			first = key
			for other := range n {
				if other%100 == 0 {
					q.Set(other, 1)
				} else {
					q.Delete(other)
				}
			}
		}
		want := maps.Collect(q.All())
		want[first] = 0
		assert.Equal(t, want, seen)
	})
}

func TestDrainSeesWhatItsLoopDoes(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		atEachSize(t, 5, func(n int) {
			keys := v.sorted(heaptest.Ascending(n))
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
	})
}

func TestBreakLeavesTheRest(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		atEachSize(t, 3, func(n int) {
			h, want := fill(v.new(), heaptest.Scrambled(n)).heap, v.sorted(heaptest.Ascending(n))
			for _, walk := range walks(h) {
				assert.Len(t, heaptest.FirstOf(walk, 3), 3)
				assert.Len(t, slices.Collect(walk), n, "an iterator can run again")
			}
			assert.Equal(t, want[:3], heaptest.FirstOf(h.Drain(), 3))
			heaptest.RequireDrains(t, h, want[3:])
		})
	})
}

// Under the race detector, any write by a reader fails this test.
func TestReadersShareAHeap(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		for _, n := range allSizes { // under -short too, since that is how the race detector runs
			f := fill(v.new(), heaptest.Scrambled(n))
			f.heap.Pop()
			if other, ok := v.new().(heaptest.Melder[int]); ok && v.typ == "Fibonacci" {
				fill(other, []int{n / 2}) // so that handles have a Meld to see through
				other.Meld(f.heap)
				f.heap = other
			} else {
				f.heap.Push(n / 2)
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
				assert.Equal(t, []int{want[0], n}, s.firstAndLen)
				for _, walk := range s.walks {
					heaptest.RequireSame(t, want, walk)
				}
				assert.Empty(t, missingFrom(want, s.found))
			}
		}
	})
}
