package suite

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// The guard must tell a callback that changes its heap from a program that only recovers from
// panics.

// leastFirst leaves out the variants that differ from another only in their direction.
func leastFirst(vs []variant[int]) []variant[int] {
	return slices.DeleteFunc(vs, func(v variant[int]) bool { return v.maxFirst })
}

// A worker pushes jobs, of which one in so many is nil.
type worker struct {
	heap       heaptest.Heap[*int]
	next, jobs int
	nilEvery   int
	refusals   []string
}

func (w *worker) pushNext() {
	job := w.next
	w.next++
	if w.next%w.nilEvery == 0 {
		w.heap.Push(nil)
	} else {
		w.heap.Push(&job)
	}
}

func (w *worker) note(cause any) {
	if refusal, ok := cause.(string); ok {
		w.refusals = append(w.refusals, refusal)
	}
}

// restart calls itself from its deferred function, so the frames that panicked stay on the stack.
func (w *worker) restart() {
	defer func() {
		if cause := recover(); cause != nil {
			w.note(cause)
			w.restart()
		}
	}()
	for w.next < w.jobs {
		w.pushNext()
	}
}

func (w *worker) loop() {
	for w.next < w.jobs {
		w.note(heaptest.Recovered(w.pushNext))
	}
}

// nested runs work inside the callbacks of so many heaps.
func nested(v variant[int], heaps int, work func()) {
	if heaps == 0 {
		work()
		return
	}
	r := &rig{variant: v}
	f := r.fill(2)
	r.hook = func() {
		r.hook = nil
		nested(v, heaps-1, work)
	}
	f.heap.Push(2)
}

func TestRecoveredPanicsNeverStopAValidPush(t *testing.T) {
	forEach(t, leastFirst(callingVariants()), func(t *testing.T, v variant[int]) {
		for _, c := range []struct {
			name           string
			jobs, nilEvery int
			run            func(w *worker)
		}{
			{"50 restarts", 5000, 100, (*worker).restart},
			{"500 restarts", 1500, 3, (*worker).restart},
			{"a loop", 10_000, 2, (*worker).loop},
			{"a loop in other heaps' callbacks", 600, 2, func(w *worker) { nested(v, 100, w.loop) }},
			{"restarts in other heaps' callbacks", 600, 2, func(w *worker) { nested(v, 100, w.restart) }},
		} {
			w := &worker{heap: newByKey(v, target), jobs: c.jobs, nilEvery: c.nilEvery}
			c.run(w)
			require.Empty(t, w.refusals, c.name)
			require.Equal(t, c.jobs-c.jobs/c.nilEvery, w.heap.Len(), c.name)
			require.NoError(t, w.heap.Check(), c.name)
		}
	})
}

// Each such change calls the comparator again before it writes anything.
func TestAComparatorThatChangesItsHeapOnEveryCallDoesNotOverflowTheStack(t *testing.T) {
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		for _, n := range []int{8, 40, 128} { // sorted, flat, and with an empty tail
			r := &rig{variant: v}
			ops := map[string]operation[int]{
				"Push": push(n), "Pop": pop[int], "Replace": replace(n), "PushPop": pushPop(n), "Reorder": reorder[int](),
				"PushAll": pushAll(make([]int, 2*n)), "Update": update(0, n), "Promote": promote(0, n), "PopLast": popLast[int](),
			}
			if v.storesPriorities() || n == 8 {
				delete(ops, "Pop") // which may call nothing
				delete(ops, "PopLast")
			}
			forEachOperation(t, ops, r.filler(n), func(t *testing.T, name string, op operation[int]) {
				for _, panics := range []int{0, 33, 300} { // which leave the guard at ease, or watching
					f := r.fill(n)
					r.hook = func() { panic("comparator") }
					for range panics {
						heaptest.Recovered(func() { f.heap.Push(n) })
					}
					r.hook = func() { op(f) }
					require.PanicsWithValue(t, r.changed(), func() { op(f) })
					r.hook = nil
					if !v.storesPriorities() && (name == "Reorder" || panics > 0) {
						reorder[int]()(f) // the comparator may have panicked again while the order was being restored
					}
					heaptest.RequireDrains(t, f.heap, v.sorted(heaptest.Ascending(n)))
				}
			})
		}
	})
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

func TestACallbackThatMakesSeveralChangesGetsOurPanic(t *testing.T) {
	sizes := []int{1, 2, 3, 4, 5, 6, 7, 9, 17, 33, 65, 130}
	if testing.Short() {
		sizes = []int{2, 6, 17}
	}
	forEach(t, leastFirst(callingVariants()), func(t *testing.T, v variant[int]) {
		for _, n := range sizes {
			for name, outer := range changesOfPointers(v, n) {
				for innerName, inner := range severalChanges(n) {
					for call := 1; changeManyOnCall(t, v, n, outer, inner, call, name+", then "+innerName); {
						call += 1 + call/4*call
					}
				}
			}
		}
	})
}

func pointers(keys ...int) (ps []*int) {
	for i := range keys {
		ps = append(ps, &keys[i])
	}
	return ps
}

func changesOfPointers(v variant[int], n int) map[string]operation[*int] {
	low, high := pointers(-1)[0], pointers(n)[0]
	few, many := pointers(n, -1), pointers(heaptest.Scrambled(n+1)...)
	newHeap := func() heaptest.Heap[*int] { return newByKey(v, target) }
	return map[string]operation[*int]{
		"Push low": push(low), "Push high": push(high), "Pop": pop[*int], "PopLast": popLast[*int](),
		"Replace low": replace(low), "Replace high": replace(high), "PushPop": pushPop(high),
		"Update low": update(n/2, low), "Update high": update(n/2, high), "Promote": promote(n/2, low), "Remove": remove[*int](n / 2),
		"PushAll of a few": pushAll(few), "PushAll of many": pushAll(many), "Meld of a few": meld(newHeap, few), "Meld of many": meld(newHeap, many),
		"DeleteFunc": deleteFunc(func(p *int) bool { return *p%3 == 0 }), "UpdateFunc": updateFunc(itself[*int]), "Reorder": reorder[*int](),
	}
}

// rejected is the element that the callback panics on.
var rejected = new(int)

func severalChanges(n int) map[string]operation[*int] {
	drain, refill := repeat(2*n+2, pop[*int]), repeat(n+1, push(new(int)))
	shrink := on(func(h heaptest.Shrinker, _ *fixture[*int]) { h.Shrink() })
	failedPush := func(f *fixture[*int]) bool { return heaptest.Recovered(func() { f.heap.Push(rejected) }) != nil }
	return map[string]operation[*int]{
		"a drain":                   drain,
		"many pushes":               refill,
		"a drain and many pushes":   inSequence(drain, refill),
		"Clear, Shrink and a push":  inSequence(clearAll[*int], shrink, push(new(int))),
		"a drain and a failed push": inSequence(drain, push(new(int)), failedPush),
	}
}

// changeManyOnCall runs outer with a callback that runs inner on the given call. It reports whether
// outer makes that many calls.
func changeManyOnCall(t *testing.T, v variant[int], n int, outer, inner operation[*int], call int, context string) bool {
	var f *fixture[*int]
	calls := 0
	f = fill(newByKey(v, func(p *int) int {
		if f != nil {
			calls++
			if calls == call {
				inner(f)
			}
		}
		if p == rejected {
			panic("rejected")
		}
		return *cmp.Or(p, new(int)) // after its change, a comparator may be shown a vacated slot
	}), pointers(heaptest.Scrambled(n)...))
	cause := heaptest.Recovered(func() { outer(f) })
	if calls < call {
		return false
	}
	held := slices.Collect(f.heap.All())
	if want := (&rig{variant: v}).changed(); cause != want || f.heap.Check() != nil || len(held) != f.heap.Len() || slices.Contains(held, nil) {
		require.Fail(t, context, fmt.Sprintf("n=%d, call %d: panic: %v; invariant: %v", n, call, cause, f.heap.Check()))
	}
	return true
}
