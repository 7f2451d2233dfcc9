package suite

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// A heap is as good as ever after its callback has panicked, or has ended its goroutine.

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

func pointers(keys ...int) (ps []*int) {
	for i := range keys {
		ps = append(ps, &keys[i])
	}
	return ps
}

// inGoroutine runs work in a new goroutine, and reports whether it returned.
func inGoroutine(work func()) (returned bool) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		work()
		returned = true
	}()
	<-done
	return returned
}

// t.Fatal ends its goroutine, and would do so again if the callback were called again.
func TestACallbackThatEndsItsGoroutineLosesNothing(t *testing.T) {
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		forEachOperationAndSize(t, r.changesAndReorder, r.fill, func(t *testing.T, name string, n int, op operation[int]) {
			for call := 1; ; call = nextCall(call, 4*n) {
				f, calls := r.fill(n), 0
				r.hook = func() {
					if strings.HasPrefix(name, "Meld") && f.other == nil {
						return // the other heap is still being filled
					}
					if calls++; calls >= call {
						runtime.Goexit()
					}
				}
				returned := inGoroutine(func() { op(f) })
				if r.hook = nil; returned {
					return
				}
				requireWhole(t, f, n, meldedBy(name, n), fmt.Sprint("call ", call))
				for _, h := range []heaptest.Heap[int]{f.heap, f.other} {
					if h != nil {
						h.(heaptest.Reorderer).Reorder() // which needs the lock
						require.NoError(t, h.Check())
					}
				}
			}
		})
	})
}

// A priority function that has panicked leaves its flag set.
func TestAfterAPanicACallbackMayStillReadAndALoopMayStillGrow(t *testing.T) {
	forEach(t, callingVariantsForEverySize(), func(t *testing.T, v variant[int]) {
		r := &rig{variant: v}
		atEachSize(t, 1, func(n int) {
			f, turns := r.fill(n), 0
			r.hook = func() { panic("callback") }
			require.PanicsWithValue(t, "callback", func() { f.heap.Push(n) })
			r.hook = func() { f.heap.Peek() }
			f.heap.Push(n)
			for range f.heap.All() {
				resizes(n)["Grow(1)"](f)
				turns++
			}
			require.Equal(t, n+1, turns)
			heaptest.RequireDrains(t, f.heap, v.sorted(heaptest.Ascending(n+1)))
		})
	})
}
