package suite

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Comparators and priority functions that change the heap that called them.

const twoCauses = "heaps: the comparator changed the heap that called it, or two goroutines used the heap at once"

// intrusions returns the changes that a callback might try, on a heap of v that is not empty.
func intrusions(v variant[int]) map[string]operation[int] {
	const stranger = 1 << 20
	drain := func(f *fixture[int]) bool { return len(slices.Collect(f.heap.Drain())) > 0 }
	return map[string]operation[int]{
		"Clear":               clearAll[int],
		"a push":              push(stranger),
		"a push and two pops": inSequence(push(stranger), pop[int], pop[int]),
		"a drain":             drain,
		"PopLast":             popLast[int](),
		"Replace":             replace(stranger),
		"PushPop":             pushPop(stranger),
		"PushAll":             pushAll([]int{stranger, stranger + 1, stranger + 2}),
		"DeleteFunc":          deleteFunc(func(int) bool { return true }),
		"UpdateFunc":          updateFunc(negated),
		"Update":              update(0, stranger),
		"Promote":             promote(0, -stranger),
		"Remove":              remove[int](0),
		"Reorder":             reorder[int](),
		"Grow":                resizes(1)["Grow"],
		"Shrink":              resizes(1)["Shrink"],
		"Meld":                on(func(h heaptest.Melder[int], _ *fixture[int]) { h.Meld(fill(v.new(), []int{stranger}).heap) }),
		"Meld into another":   on(func(h heaptest.Melder[int], _ *fixture[int]) { v.new().(heaptest.Melder[int]).Meld(h) }),
	}
}

// offeredIntrusions leaves out those for which v has no method.
func offeredIntrusions(v variant[int]) map[string]operation[int] {
	all := intrusions(v)
	for name, intrude := range all {
		if !intrude(fill(v.new(), []int{0, 1})) {
			delete(all, name)
		}
	}
	return all
}

// A start is a way to fill a heap, which leaves its engine in some mode.
type start struct {
	pattern string
	isFull  bool // the array has no spare room
}

var starts = []start{{"random", false}, {"random", true}, {"ascending", true}, {"descending", false}}

func (s start) fill(r *rig, n int) *fixture[int] {
	r.hook = nil
	f := fill(r.new(), heaptest.Patterns[s.pattern](n))
	if s.isFull {
		resizes(n)["Shrink"](f)
	} else {
		resizes(n)["Grow"](f)
	}
	return f
}

// takesFlag reports whether the named operation calls a priority function with no lock.
func takesFlag(v variant[int], name string) bool {
	return v.storesPriorities() && (strings.HasPrefix(name, "Push ") || strings.HasPrefix(name, "Replace") ||
		name == "PushPop" || name == "PushAll of a few")
}

// The callback tries every change, and recovers from each. None may touch the heap, so the
// operation must end just as it would have anyway.
func TestTheLockRefusesEveryChange(t *testing.T) {
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		r, tries := &rig{variant: v}, offeredIntrusions(v)
		forEachOperationAndSize(t, r.changesAndReorder, r.fill, func(t *testing.T, name string, n int, op operation[int]) {
			if takesFlag(v, name) {
				t.Skip("the next test has this operation")
			}
			for _, s := range starts {
				twin := s.fill(r, n)
				op(twin)
				f, calls, due := s.fill(r, n), 0, 1
				r.hook = func() {
					if strings.HasPrefix(name, "Meld") && f.other == nil {
						return // the other heap is still being filled
					}
					if calls++; calls < due {
						return
					}
					due = nextCall(due, n)
					for try, intrude := range tries {
						if cause := heaptest.Recovered(func() { intrude(f) }); cause != r.changed() {
							require.Failf(t, "a change was not refused", "%v, %s on call %d: %v", s, try, calls, cause)
						}
					}
				}
				op(f)
				r.hook = nil
				require.NoError(t, f.heap.Check(), s)
				heaptest.RequireSame(t, slices.Collect(twin.heap.All()), slices.Collect(f.heap.All()))
			}
		})
	})
}

// The first change from a priority function is made, and then the operation that called it panics.
// After a panic of the function's own, the change is refused.
func TestAPriorityFunctionThatChangesItsHeapPanics(t *testing.T) {
	storing := slices.DeleteFunc(callingVariantsForEverySize(), func(v variant[int]) bool { return !v.storesPriorities() })
	forEach(t, storing, func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		atEachSize(t, 1, func(n int) {
			for name, op := range map[string]operation[int]{"Push": push(-1), "Replace": replace(-1), "PushPop": pushPop(n)} {
				for try, intrude := range offeredIntrusions(v) {
					for _, hasPanicked := range []bool{false, true} {
						f, want := r.fill(n), r.fill(n)
						if hasPanicked {
							r.hook = func() { panic("priority") }
							require.Panics(t, func() { op(f) })
						} else {
							intrude(want)
						}
						r.hook = func() {
							r.hook = nil
							intrude(f)
						}
						require.Equal(t, r.changed(), heaptest.Recovered(func() { op(f) }), "%s, then %s", name, try)
						require.NoError(t, f.heap.Check())
						heaptest.RequireSame(t, slices.Collect(want.heap.All()), slices.Collect(f.heap.All()))
					}
				}
			}
		})
	})
}

// The refusal is then a panic in the callback, like any other.
func TestARefusalThatIsNotRecoveredEndsTheOperation(t *testing.T) {
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		forEachOperationAndSize(t, r.changesAndReorder, r.fill, func(t *testing.T, name string, n int, op operation[int]) {
			f, tried := r.fill(n), false
			r.hook = func() {
				if !strings.HasPrefix(name, "Meld") || f.other != nil {
					r.hook, tried = nil, true
					f.heap.Push(9 * n)
				}
			}
			cause := heaptest.Recovered(func() { op(f) })
			if r.hook = nil; tried {
				require.Equal(t, r.changed(), cause)
				requireWhole(t, f, n, meldedBy(name, n), name)
				require.NoError(t, f.heap.Check())
			}
		})
	})
}

func TestAMeldLocksTheHeapThatItEmpties(t *testing.T) {
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		heaptest.Need[heaptest.Melder[int]](t, v.new())
		r, tries := &rig{variant: v}, offeredIntrusions(v)
		atEachSize(t, 1, func(n int) {
			for _, order := range []heaptest.Order{heaptest.Inline, heaptest.ThreeWay, heaptest.By} {
				for _, size := range []int{1, n + 1} {
					f, other := r.fill(n), fill(variant[int]{v.shape, order}.new(), heaptest.Ascending(n + size)[n:])
					calls, due := 0, 1
					r.hook = func() {
						if calls++; calls < due {
							return
						}
						due = nextCall(due, n)
						for try, intrude := range tries {
							if try != "Reorder" || order != heaptest.Inline { // where it does nothing
								require.Equal(t, r.changed(), heaptest.Recovered(func() { intrude(other) }), "%s, %s", order, try)
							}
						}
					}
					f.heap.(heaptest.Melder[int]).Meld(other.heap)
					r.hook = nil
					require.Positive(t, calls)
					heaptest.RequireDrains(t, other.heap, nil)
					heaptest.RequireDrains(t, f.heap, v.sorted(heaptest.Ascending(n+size)))
				}
			}
		})
	})
}

func TestAComparatorSeesOnlyElementsThatAreThere(t *testing.T) {
	forEach(t, comparatorVariants(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			var h heaptest.Heap[*int]
			left := map[*int]bool{nil: true}
			h = newFunc(v.shape, func(a, b *int) int {
				if left[a] || left[b] {
					require.Fail(t, "the comparator was shown nil, or an element that has left")
				}
				if *a%64 == 0 && h.Len() > 0 {
					heaptest.Recovered(h.Clear)
				}
				return cmp.Compare(*a, *b)
			})
			heaptest.PushEach(h, pointers(heaptest.Scrambled(n)...)...)
			for p := range h.Drain() {
				left[p] = true
			}
			require.Len(t, left, n+1)
		})
	})
}

// Each such change would call the callback again. The changes of a lazier runaway behave for
// hundreds of calls, before one of them runs away in turn.
func TestARunawayGetsOurPanic(t *testing.T) {
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		for _, every := range []int{1, 300, 1100} {
			r, calls, depth := &rig{variant: v}, 0, 0
			h := r.fill(2).heap
			pushMany := func() {
				depth++
				defer func() { depth-- }()
				require.LessOrEqual(t, depth, 3)
				for range 2 * every {
					h.Push(calls)
				}
			}
			r.hook = func() {
				if calls++; calls%every == 0 {
					pushMany()
				}
			}
			require.PanicsWithValue(t, r.changed(), pushMany, fmt.Sprint("every ", every))
			r.hook = nil
			h.(heaptest.Reorderer).Reorder() // the callback may have panicked again while the order was being restored
			h.Push(0)
			heaptest.RequireDrains(t, h, v.sorted(slices.Collect(h.All())))
		}
	})
}

func TestAComparatorThatClearsAFullHeapOfOne(t *testing.T) {
	var h *heaps.Layered[int]
	h = heaps.NewLayeredFunc(func(a, b int) int {
		h.Clear()
		return a - b
	}, heaps.WithArity(64), heaps.WithCapacity(1))
	h.Push(1)
	require.PanicsWithValue(t, twoCauses, func() { h.Push(2) })
	require.Equal(t, []int{1}, slices.Collect(h.All()))
}

// The limit is half of the largest stack that a 32-bit machine allows.
func TestARunawayWithLargeElementsDoesNotOverflowTheStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(64 << 20))
	type large [32 << 10]byte
	var push func(large)
	priority := func(v large) byte {
		if push != nil {
			push(v)
		}
		return v[0]
	}
	compare := func(a, b large) int { return cmp.Compare(priority(a), b[0]) }
	indexed := heaps.NewIndexedFunc[struct{}](compare)
	for _, runaway := range []func(large){
		heaps.NewLayeredBy(priority).Push,
		heaps.NewLayeredFunc(compare).Push,
		heaps.NewLayeredFunc(compare, heaps.WithDepth(3)).Push,
		heaps.NewFibonacciBy(priority).Push,
		func(v large) { indexed.Push(struct{}{}, v) },
	} {
		push = nil
		runaway(large{})
		push = runaway
		heaptest.RequireMisuse(t, "changed the heap", func() { runaway(large{}) })
	}
}
