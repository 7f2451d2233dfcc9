package heaps_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/heaptest"
)

// Comparators and predicates that panic, lie, or use the heap that called them.

func comparatorVariants() []variant[int] {
	return slices.DeleteFunc(variants[int](), func(v variant[int]) bool { return v.inline })
}

// A rig makes heaps whose comparator first calls a hook, once one is set.
type rig struct {
	variant[int]
	hook func()
}

func (r *rig) new() heaptest.Subject[int] {
	return newFunc(r.shape, func(a, b int) int {
		if r.hook != nil {
			r.hook()
		}
		return cmp.Compare(a, b)
	}, r.directed()...)
}

// fill leaves 0 to n-1 in a heap that has popped, and so has some structure.
func (r *rig) fill(n int) *fixture[int] {
	r.hook = nil
	f := fill(r.new(), scrambled(n))
	f.heap.Push(r.sorted([]int{-1, n})[0])
	f.heap.Pop()
	return f
}

// contents returns the elements of f's heaps, sorted.
func contents(t *testing.T, f *fixture[int]) (vs []int) {
	for _, h := range []heaptest.Subject[int]{f.heap, f.other} {
		if h != nil {
			before := len(vs)
			vs = slices.AppendSeq(vs, h.All())
			require.Equal(t, len(vs)-before, h.Len(), "Len agrees with All")
		}
	}
	slices.Sort(vs)
	return vs
}

// requireWhole checks that f still holds 0 to n-1, nothing twice, and all that a
// Meld was given.
func requireWhole(t *testing.T, f *fixture[int], n, melded int, context string) {
	held := contents(t, f)
	first, _ := slices.BinarySearch(held, 0)
	whole := len(held) >= first+n && slices.Equal(ascending(n), held[first:first+n]) &&
		len(slices.Compact(slices.Clone(held))) == len(held) && (f.other == nil || len(held) == n+melded)
	if !whole {
		require.Failf(t, "an element was lost or doubled", "%s: %v", context, held)
	}
	if f.refs != nil && !slices.Equal(scrambled(n), f.found()) {
		require.Failf(t, "a handle or key lost its element", "%s: %v", context, f.found())
	}
}

func TestAComparatorThatPanicsLosesNothing(t *testing.T) {
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		sizes := []int{3, 24}
		if v.arity == 0 && !v.maxFirst {
			sizes = append(sizes, 128) // the next push attaches a full tail
		}
		for _, n := range sizes {
			r := &rig{variant: v}
			for name, op := range changes(n, r.new) {
				for call := 1; panicOnCall(t, r, n, name, op, call); {
					call++
				}
			}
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
		cause := recovered(func() { op(f) })
		if r.hook = nil; calls < i {
			return false
		}
		context := fmt.Sprintf("%s, n=%d, call %d, once=%v", name, n, i, once)
		require.Equal(t, i, cause, "%s: the first panic goes on", context)
		requireWhole(t, f, n, map[string]int{"Meld of a few": 4, "Meld of many": n + 1}[name], context)

		f.heap.Push(5 * n)
		held := r.sorted(slices.Collect(f.heap.All()))
		if once {
			requireDrains(t, f.heap, held)
		} else {
			requireSame(t, held, r.sorted(slices.Collect(f.heap.Drain())))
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
	shrunk := full.Copy()
	pushEach(shrunk, slices.Repeat([]int{-1}, 10)...)
	for shrunk.Len() > 129 {
		shrunk.Pop()
	}
	for start, op := range map[heaptest.Subject[int]]operation[int]{full: push(511), shrunk: pop[int]} {
		want := slices.Sorted(start.All())
		for i := 1; ; i++ {
			f, calls := &fixture[int]{heap: start.Copy()}, 0
			r.hook = func() {
				if calls++; calls >= i {
					panic("comparator")
				}
			}
			cause := recovered(func() { op(f) })
			if r.hook = nil; cause == nil {
				require.NotEqual(t, start.(*heaps.Layered[int]).Arity(), f.heap.(*heaps.Layered[int]).Arity())
				break
			}
			got := slices.Sorted(f.heap.Drain())
			requireSame(t, want, slices.DeleteFunc(got, func(v int) bool { return v == 511 }))
		}
	}
}

func TestAPredicateThatPanicsOrChangesTheHeapDeletesNothing(t *testing.T) {
	const n = 30
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		for i := range n {
			f := fill(v.new(), scrambled(n))
			h, ok := f.heap.(heaptest.Bulk[int])
			if !ok {
				return
			}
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
			requireMisuse(t, "predicate of DeleteFunc changed the heap", upTo(func() { h.Push(n) }))
			requireWhole(t, f, n, 0, "DeleteFunc")
			requireDrains(t, h, v.sorted(ascending(n+1)))
		}
	})
}

func TestAComparatorThatLiesLosesNothing(t *testing.T) {
	const n = 700
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		random := seeded(n)
		for _, lie := range []func() int{
			func() int { return random.IntN(3) - 1 }, func() int { return -1 }, func() int { return 1 },
		} {
			newHeap := func() heaptest.Subject[int] {
				return newFunc(v.shape, func(int, int) int { return lie() }, v.directed()...)
			}
			f := fill(newHeap(), ascending(n))
			var out []int
			for i := range n {
				first, _ := f.heap.Pop()
				f.heap.Push(first)
				if h, ok := f.heap.(heaptest.Bulk[int]); ok {
					first, _ = h.Replace(n + i)
					out = append(out, h.PushPop(first))
				}
				if h, ok := f.heap.(heaptest.Addressable[int]); ok {
					if held, ok := h.Get(f.refs[i]); ok {
						h.Change(f.refs[i], held)
					}
				}
			}
			want := n + len(out)
			if h, ok := f.heap.(heaptest.Bulk[int]); ok {
				meld(newHeap, ascending(want + 2*n)[want:])(f)
				want += 2 * n
				requireSame(t, slices.Sorted(h.All()), slices.Sorted(h.Sorted()))
				h.DeleteFunc(func(v int) bool {
					if v%5 == 0 {
						out = append(out, v)
					}
					return v%5 == 0
				})
			}
			requireSame(t, ascending(want), slices.Sorted(slices.Values(slices.AppendSeq(out, f.heap.Drain()))))
		}
	})
}

func TestAComparatorCannotChangeItsHeap(t *testing.T) {
	const n = 40
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		for outerName, outer := range changes(n, v.new) {
			for innerName, inner := range changes(n, v.new) {
				f, refused := r.fill(n), false
				r.hook = func() {
					refused = true
					refused = inner(&fixture[int]{heap: f.heap, refs: f.refs})
				}
				cause := recovered(func() { outer(f) })
				if r.hook = nil; !refused {
					continue
				}
				context := innerName + " inside " + outerName
				require.Equal(t, "heaps: the comparator changed the heap that called it", cause, context)
				f.other = nil
				requireWhole(t, f, n, 0, context)
			}
		}
	})
}

func TestAComparatorMayReadItsHeap(t *testing.T) {
	const n = 24
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		for name, op := range changes(n, r.new) {
			f := r.fill(n)
			r.hook = func() {
				f.heap.Peek()
				require.Len(t, slices.Collect(f.heap.All()), f.heap.Len(), name)
			}
			op(f)
			r.hook = nil
			require.NoError(t, f.heap.Check(), name)
		}
	})
}

// Sorted writes nothing, not even a lock, so its comparator can change the heap.
func TestAComparatorThatChangesTheHeapEndsSorted(t *testing.T) {
	const n = 100
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		for i := range 30 {
			h, ok := r.fill(n).heap.(heaptest.Bulk[int])
			if !ok {
				return
			}
			calls := 0
			r.hook = func() {
				if calls++; calls > i {
					h.Clear()
				}
			}
			seen := slices.Collect(h.Sorted())
			require.Less(t, len(seen), n)
			requireSame(t, r.sorted(ascending(n))[:len(seen)], seen)
			requireDrains(t, h, nil)
		}
	})
}
