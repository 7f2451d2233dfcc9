package suite

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Comparators, priority functions and predicates that panic, lie, or read the heap that called
// them. Those that change it are in lock_test.go.

// comparatorVariants is for tests that bring their own comparator.
func comparatorVariants() []variant[int] {
	return slices.DeleteFunc(variants[int](), func(v variant[int]) bool { return v.order != heaptest.ThreeWay })
}

// callingVariants is for tests that bring a comparator or a priority function.
func callingVariants() []variant[int] {
	return slices.DeleteFunc(variants[int](), func(v variant[int]) bool { return v.order != heaptest.ThreeWay && v.order != heaptest.By })
}

// callingVariantsForEverySize is those that are also variantsForEverySize.
func callingVariantsForEverySize() []variant[int] {
	return slices.DeleteFunc(variantsForEverySize(), func(v variant[int]) bool { return v.order == heaptest.Inline })
}

// A rig makes heaps whose comparator or priority function first calls a hook, once one is set.
type rig struct {
	variant[int]
	hook func()
	key  func(int) int // what an element is ordered by, if not by itself
}

func (r *rig) new() heaptest.Heap[int] {
	key := r.key
	if key == nil {
		key = itself
	}
	hooked := func(v int) int {
		if r.hook != nil {
			r.hook()
		}
		return key(v)
	}
	if r.order == heaptest.By {
		return newBy(r.shape, hooked)
	}
	return newFunc(r.shape, func(a, b int) int { return cmp.Compare(hooked(a), key(b)) })
}

// changed is the panic for a hook that has changed its heap.
func (r *rig) changed() string {
	if r.order == heaptest.By {
		return strings.Replace(twoCauses, "comparator", "priority function", 1)
	}
	return twoCauses
}

// fill leaves 0 to n-1 in a heap that has popped, and so has some structure.
func (r *rig) fill(n int) *fixture[int] {
	r.hook = nil
	f := fill(r.new(), heaptest.Scrambled(n))
	f.heap.Push(r.sorted([]int{-1, n})[0])
	f.heap.Pop()
	return f
}

func (r *rig) filler(n int) func() *fixture[int] {
	return func() *fixture[int] { return r.fill(n) }
}

func (r *rig) changes(n int) map[string]operation[int] { return changes(n, r.new) }

func (r *rig) changesAndReorder(n int) map[string]operation[int] {
	ops := r.changes(n)
	ops["Reorder"] = reorder[int]()
	return ops
}

// meldedBy returns how many elements the named one of changes(n) melds in.
func meldedBy(name string, n int) int {
	return map[string]int{"Meld of a few": 4, "Meld of many": n + 1}[name]
}

// contents returns the elements of f's heaps, sorted.
func contents(t *testing.T, f *fixture[int]) (vs []int) {
	for _, h := range []heaptest.Heap[int]{f.heap, f.other} {
		if h != nil {
			before := len(vs)
			vs = slices.AppendSeq(vs, h.All())
			if len(vs)-before != h.Len() {
				require.Equal(t, len(vs)-before, h.Len(), "Len agrees with All")
			}
		}
	}
	slices.Sort(vs)
	return vs
}

// missingFrom stands in for require.Subset, which reflects on every pair.
func missingFrom[T comparable](held, wanted []T) []T {
	isHeld := make(map[T]bool, len(held))
	for _, v := range held {
		isHeld[v] = true
	}
	return slices.DeleteFunc(slices.Clone(wanted), func(v T) bool { return isHeld[v] })
}

// requireWhole checks that f still holds 0 to n-1, nothing twice, and all that a
// Meld was given.
func requireWhole(t *testing.T, f *fixture[int], n, melded int, context string) {
	held := contents(t, f)
	first, _ := slices.BinarySearch(held, 0)
	whole := len(held) >= first+n && slices.Equal(heaptest.Ascending(n), held[first:first+n]) &&
		len(slices.Compact(slices.Clone(held))) == len(held) && (f.other == nil || len(held) == n+melded)
	if !whole {
		require.Failf(t, "an element was lost or doubled", "%s: %v", context, held)
	}
	if f.refs != nil && !slices.Equal(heaptest.Scrambled(n), f.found()) {
		require.Failf(t, "a handle or key lost its element", "%s: %v", context, f.found())
	}
}

func TestAComparatorThatPanicsLosesNothing(t *testing.T) {
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		forEachOperationAndSize(t, r.changes, r.fill, func(t *testing.T, name string, n int, op operation[int]) {
			for call := 1; panicOnCall(t, r, n, name, op, call); {
				call = nextCall(call, n)
			}
		})
	})
}

// The test above skips calls in all but the least heaps, and runs least first.
func TestAComparatorMayPanicOnAnyCall(t *testing.T) {
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		sizes := []int{24}
		if v.arity == 0 && v.depth > 2 && !v.maxFirst {
			sizes = append(sizes, 128) // two groups
		}
		for _, n := range sizes {
			r := &rig{variant: v}
			forEachOperation(t, r.changes(n), r.filler(n), func(t *testing.T, name string, op operation[int]) {
				for call := 1; panicOnCall(t, r, n, name, op, call); {
					call++
				}
			})
		}
	})
}

// panicOnCall runs op with a comparator that panics on call i, and again with one
// that goes on panicking. It reports whether op makes that many calls.
func panicOnCall(t *testing.T, r *rig, n int, name string, op operation[int], i int) bool {
	for _, once := range []bool{true, false} {
		f, calls := r.fill(n), 0
		r.hook = func() {
			if strings.HasPrefix(name, "Meld") && f.other == nil {
				return // the other heap is still being filled
			}
			if calls++; calls == i || calls > i && !once {
				panic(calls)
			}
		}
		cause := heaptest.Recovered(func() { op(f) })
		if r.hook = nil; calls < i {
			return false
		}
		context := fmt.Sprintf("%s, n=%d, call %d, once=%v", name, n, i, once)
		require.Equal(t, i, cause, "%s: the first panic goes on", context)
		requireWhole(t, f, n, meldedBy(name, n), context)

		f.heap.Push(5 * n)
		held := r.sorted(slices.Collect(f.heap.All()))
		if once {
			heaptest.RequireDrains(t, f.heap, held)
		} else {
			heaptest.RequireSame(t, held, r.sorted(slices.Collect(f.heap.Drain())))
		}
	}
	return true
}

// At depth 9, k rises at 512 elements and falls at 128.
func TestAComparatorThatPanicsInARelayoutLosesNothing(t *testing.T) {
	t.Parallel()
	r := &rig{variant: variant[int]{shape: shape{typ: "Layered", depth: 9}}}
	full := r.fill(510).heap
	full.Push(510)
	shrunk := full.Clone()
	heaptest.PushEach(shrunk, slices.Repeat([]int{-1}, 10)...)
	for shrunk.Len() > 129 {
		shrunk.Pop()
	}
	for start, op := range map[heaptest.Heap[int]]operation[int]{full: push(511), shrunk: pop[int]} {
		want := slices.Sorted(start.All())
		for i := 1; ; i++ {
			f, calls := &fixture[int]{heap: start.Clone()}, 0
			r.hook = func() {
				if calls++; calls >= i {
					panic("comparator")
				}
			}
			cause := heaptest.Recovered(func() { op(f) })
			if r.hook = nil; cause == nil {
				require.NotEqual(t, start.(layered[int]).Arity(), f.heap.(layered[int]).Arity())
				break
			}
			got := slices.Sorted(f.heap.Drain())
			heaptest.RequireSame(t, want, slices.DeleteFunc(got, func(v int) bool { return v == 511 }))
		}
	}
}

func TestAPredicateThatPanicsOrChangesTheHeapDeletesNothing(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			for i := 0; i < n; i = nextCall(i, n) {
				f := fill(v.new(), heaptest.Scrambled(n))
				h := heaptest.Need[heaptest.Filter[int]](t, f.heap)
				upTo := func(then func()) func() {
					calls := 0
					return func() {
						h.DeleteFunc(func(int) bool {
							if calls++; calls > i {
								then()
							}
							return true
						})
					}
				}
				require.PanicsWithValue(t, "predicate", upTo(func() { panic("predicate") }))
				heaptest.RequireMisuse(t, "predicate of DeleteFunc changed the heap", upTo(func() { h.Push(n) }))
				requireWhole(t, f, n, 0, "DeleteFunc")
				heaptest.RequireDrains(t, h, v.sorted(heaptest.Ascending(n+1)))
			}
		})
	})
}

func TestAComparatorThatLiesLosesNothing(t *testing.T) {
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			random := heaptest.Seeded(n)
			for _, lie := range []func() int{
				func() int { return random.IntN(3) - 1 }, func() int { return -1 }, func() int { return 1 },
			} {
				newHeap := func() heaptest.Heap[int] {
					return newFunc(v.shape, func(int, int) int { return lie() })
				}
				f := fill(newHeap(), heaptest.Ascending(n))
				var out []int
				for i := range n {
					first, _ := f.heap.Pop()
					f.heap.Push(first)
					if h, ok := f.heap.(heaptest.Adder[int]); ok {
						if first = n + i; v.typ != "MinMax" {
							first, _ = h.(heaptest.Replacer[int]).Replace(first)
						}
						out = append(out, h.PushPop(first))
					}
					if h, ok := f.heap.(heaptest.Updater[int]); ok {
						if held, ok := h.Value(f.refs[i]); ok {
							h.Update(f.refs[i], held)
						}
					}
				}
				want := n + len(out)
				if meld(newHeap, heaptest.Ascending(want + 2*n)[want:])(f) {
					want += 2 * n
				}
				if h, ok := f.heap.(heaptest.Walker[int]); ok {
					heaptest.RequireSame(t, slices.Sorted(h.All()), slices.Sorted(h.Sorted()))
				}
				if h, ok := f.heap.(heaptest.Filter[int]); ok {
					h.DeleteFunc(func(v int) bool {
						if v%5 == 0 {
							out = append(out, v)
						}
						return v%5 == 0
					})
				}
				heaptest.RequireSame(t, heaptest.Ascending(want), slices.Sorted(slices.Values(slices.AppendSeq(out, f.heap.Drain()))))
			}
		})
	})
}

func target(p *int) int { return *p }

func TestARefusedElementStaysOut(t *testing.T) {
	ops := map[string]operation[*int]{
		"Push": push[*int](nil), "Replace": replace[*int](nil), "PushPop": pushPop[*int](nil), "Update": update[*int](0, nil),
		"Promote": promote[*int](0, nil),
	}
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		sample := func() *fixture[*int] { return fill(newByKey(v, target), []*int{new(int)}) }
		forEachOperation(t, ops, func() *fixture[*int] {
			return fill(newByKey(v, func(*int) int { return 0 }), []*int{nil})
		}, func(t *testing.T, _ string, op operation[*int]) {
			for _, pattern := range heaptest.Patterns {
				f, keys := sample(), pattern(520)
				for i := range keys { // at every size, so at every border
					f.heap.Push(&keys[i])
					first, _ := f.heap.Peek()
					require.NotNil(t, heaptest.Recovered(func() { op(f) }))
					if again, _ := f.heap.Peek(); *again != *first || f.heap.Len() != i+2 || i%64 == 0 && f.heap.Check() != nil {
						require.Failf(t, "the heap changed", "size %d: %v", i+2, f.heap.Check())
					}
				}
				var drained []int
				for p := range f.heap.Drain() {
					drained = append(drained, *p)
				}
				heaptest.RequireSame(t, v.sorted(append(keys, 0)), drained)
			}
		})
	})
}

// With no rescue to rely on, the order survives a comparator that goes on panicking.
func TestAPopOrReplaceThatPanicsLeavesTheHeapAsItWas(t *testing.T) {
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		opsFor := func(n int) map[string]operation[int] {
			return map[string]operation[int]{"Pop": pop[int], "Replace": replace(n / 2)}
		}
		forEachOperationAndSize(t, opsFor, r.fill, func(t *testing.T, _ string, n int, op operation[int]) {
			f := r.fill(n)
			for range min(n/2, 1+1000/n) {
				want := slices.Sorted(f.heap.All())
				for allowed := 0; ; allowed = nextCall(allowed, n/8) {
					calls := 0
					r.hook = func() {
						if calls++; calls > allowed {
							panic("comparator")
						}
					}
					cause := heaptest.Recovered(func() { op(f) })
					r.hook = nil
					require.NoError(t, f.heap.Check())
					if cause == nil {
						break
					}
					heaptest.RequireSame(t, want, slices.Sorted(f.heap.All()))
				}
			}
		})
	})
}

func TestAComparatorMayReadItsHeap(t *testing.T) {
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		forEachOperationAndSize(t, r.changes, r.fill, func(t *testing.T, name string, n int, op operation[int]) {
			f, clone := r.fill(n), heaptest.Heap[int](nil)
			calls, due := 0, 1
			var read func()
			read = func() {
				calls++
				if calls < due {
					return
				}
				due = nextCall(due, n)
				r.hook = nil // Sorted and Clone may compare
				f.heap.Peek()
				clone = f.heap.Clone()
				held := slices.Collect(f.heap.All())
				require.Len(t, held, f.heap.Len(), name)
				require.Empty(t, missingFrom(held, f.found()), name)
				heaptest.FirstOf(f.heap.(heaptest.Walker[int]).Sorted(), 10)
				r.hook = read
			}
			r.hook = read
			op(f)
			r.hook = nil
			require.NoError(t, f.heap.Check(), name)
			if clone != nil {
				require.NotPanics(t, func() { clone.Push(0) }, "a clone must not take its heap's lock along")
			}
		})
	})
}

// Sorted writes nothing, not even a lock, so its comparator can change the heap. The later calls
// are made on a copy of the heap, which that change does not reach.
func TestAComparatorThatChangesTheHeapEndsSorted(t *testing.T) {
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		atEachSize(t, 1, func(n int) {
			for call := 1; ; call = nextCall(call, n) {
				h, calls := heaptest.Need[heaptest.Walker[int]](t, r.fill(n).heap), 0
				r.hook = func() {
					if calls++; calls >= call {
						h.Clear()
					}
				}
				var seen []int
				for key := range h.Sorted() {
					if calls >= call {
						require.Fail(t, "Sorted has gone on after the change")
					}
					seen = append(seen, key)
				}
				heaptest.RequireSame(t, r.sorted(heaptest.Ascending(n))[:len(seen)], seen)
				if calls < call {
					require.Len(t, seen, n)
					return
				}
				heaptest.RequireDrains(t, h, nil)
			}
		})
	})
}

func TestReorderFollowsAComparatorsStateAndSurvivesItsPanic(t *testing.T) {
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			for call, finished := 1, false; !finished; call = nextCall(call, n) {
				sign, calls := 1, math.MinInt
				r := &rig{variant: v, key: func(v int) int { return sign * v }, hook: func() {
					if calls++; calls == call {
						panic("comparator")
					}
				}}
				f := fill(r.new(), heaptest.Scrambled(n))
				h := heaptest.Need[heaptest.Reorderer](t, f.heap)
				sign, calls = -1, 0
				finished = heaptest.Recovered(h.Reorder) == nil
				calls = call
				requireWhole(t, f, n, 0, "Reorder")
				heaptest.RequireDrains(t, f.heap, variant[int]{shape: v.reversed()}.sorted(heaptest.Ascending(n)))
			}
		})
	})
}

func TestPushAllLeavesOutARefusedElement(t *testing.T) {
	strict := func(a, b *int) int { // it would not have an element compared with itself
		if a == b {
			panic("the same element")
		}
		return cmp.Compare(*a, *b)
	}
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		var sizes [][2]int // of the heap and of the batch
		for _, n := range sizesFrom(1) {
			sizes = append(sizes, [2]int{0, n}, [2]int{n, 1}, [2]int{n, n + 1})
		}
		for _, size := range sizes {
			held, good := size[0], size[1]
			for _, at := range slices.Compact([]int{0, 1, min(2, good), good / 2, good}) {
				all, h := pointers(heaptest.Scrambled(held+good)...), newByKey(v, target)
				isStrict := v.order != heaptest.By && held+good > 2 // with fewer, only such a comparison finds the good one
				if isStrict {
					h = newFunc(v.shape, strict)
				}
				adder := heaptest.Need[heaptest.Adder[*int]](t, fill(h, all[:held]).heap)
				require.NotNil(t, heaptest.Recovered(func() { adder.PushAll(slices.Insert(slices.Clone(all[held:]), at, nil)...) }))
				if v.typ != "Fibonacci" || !isStrict { // its Check compares the top with itself
					require.NoError(t, h.Check())
				}
				h.Push(new(int))
				got := slices.Collect(h.Clone().Drain())
				require.NotContains(t, got, (*int)(nil))
				require.Empty(t, missingFrom(got, all[:held+at]), "what came before it is in")
				require.True(t, slices.IsSortedFunc(got, func(a, b *int) int { return v.compare(*a, *b) }))
				require.Len(t, slices.Compact(got), h.Len())
			}
		}
	})
}

func TestARefusedElementEndsNoLoop(t *testing.T) {
	const refused, n = math.MinInt, 520
	picky := func(v int) int {
		if v == refused {
			panic("refused")
		}
		return v
	}
	ops := map[string]operation[int]{
		"Push": push(refused), "Replace": replace(refused), "PushPop": pushPop(refused), "Update": update(0, refused), "Promote": promote(0, refused),
		"PushAll of one": pushAll([]int{refused}), "PushAll of many": pushAll(slices.Repeat([]int{refused}, n+1)),
	}
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		sample := func() *fixture[int] { return fill(v.new(), []int{0}) }
		forEachOperation(t, ops, sample, func(t *testing.T, _ string, op operation[int]) {
			for name, pattern := range heaptest.Patterns {
				f := fill(newByKey(v, picky), []int{n / 2})
				for _, key := range pattern(n) { // at every size, so at every border
					f.heap.Push(key)
					turns := 0
					for range f.heap.All() {
						if turns++; turns > 1 {
							break
						}
						require.NotNil(t, heaptest.Recovered(func() { op(f) }))
					}
					require.Equal(t, 2, turns, "%s, %d held", name, f.heap.Len())
				}
			}
		})
	})
}
