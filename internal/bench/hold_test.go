package bench

import (
	"cmp"
	"container/heap"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A hold keeps n elements. It pops one, puts it off by a random step, and pushes it
// again. An op is the pop and the push together.

var (
	heldSizes = []int{16, 1024, 1 << 19}
	epoch     = time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC)
)

// A holder pushes a task, or makes a hold for each of steps.
type holder struct {
	name string
	push func(t *task)
	hold func(steps []int) (sum int)
}

// start fills h with n tasks, and holds until they no longer lie in memory as they do in
// the heap. It returns a function that makes opsPerRun holds.
func (h holder) start(n int) (run func() int) {
	steps := workload.Numbers[int](n, workload.Spread/1024)
	for id, step := range steps.Take(n) {
		h.push(&task{Priority: step, ID: id, Due: epoch.Add(time.Duration(step))})
	}
	h.hold(steps.Take(n / 2))
	return func() int { return h.hold(steps.Take(opsPerRun)) }
}

// programs runs one program with each import line. stored is what it keeps of a task.
func programs[H heap.Interface](newHeap func() H, stored func(*task) any, imported, container func(H, []int) int) (all []holder) {
	for _, c := range []named[func(H, []int) int]{{"Imported", imported}, {"ContainerHeap", container}} {
		h := newHeap()
		all = append(all, holder{c.name, func(t *task) { heap.Push(h, stored(t)) }, func(steps []int) int { return c.impl(h, steps) }})
	}
	return all
}

func empty[H any]() *H            { return new(H) }
func byPointer(t *task) any       { return t }
func byValue(t *task) any         { return baseline.Pair{Key: t.Priority, Value: t.ID} }
func hasPriority(a, b *task) bool { return a.Priority < b.Priority }

// comparing holds tasks in the types that take a comparator. If timed, Due moves too.
func comparing(compare func(a, b *task) int, timed bool) []holder {
	putOff := func(t *task, step int) *task {
		if t.Priority += step; timed {
			t.Due = t.Due.Add(time.Duration(step))
		}
		return t
	}
	layered, binary := heaps.NewLayeredFunc(compare), heaps.NewBinaryFunc(compare)
	return []holder{
		{"Layered", layered.Push, func(steps []int) (sum int) {
			for _, step := range steps {
				t, _ := layered.Pop()
				sum += t.Priority
				layered.Push(putOff(t, step))
			}
			return sum
		}},
		{"Binary", binary.Push, func(steps []int) (sum int) {
			for _, step := range steps {
				t, _ := binary.Pop()
				sum += t.Priority
				binary.Push(putOff(t, step))
			}
			return sum
		}},
	}
}

// prioritised holds tasks in a heap from NewLayeredBy. If timed, Due moves too.
func prioritised[P cmp.Ordered](priority func(*task) P, timed bool) holder {
	h := heaps.NewLayeredBy(priority)
	return holder{"LayeredBy", h.Push, func(steps []int) int { return holdLayered(h, steps, timed) }}
}

func holdLayered(h *heaps.Layered[*task], steps []int, timed bool) (sum int) {
	for _, step := range steps {
		t, _ := h.Pop()
		if sum, t.Priority = sum+t.Priority, t.Priority+step; timed {
			t.Due = t.Due.Add(time.Duration(step))
		}
		h.Push(t)
	}
	return sum
}

func holdByInt() []holder {
	q := heaps.NewQueue[*task, int]()
	return append(append([]holder{{"Queue", func(t *task) { q.Push(t, t.Priority) }, func(steps []int) (sum int) {
		for _, step := range steps {
			t, _, _ := q.Pop()
			sum, t.Priority = sum+t.Priority, t.Priority+step
			q.Push(t, t.Priority)
		}
		return sum
	}}, prioritised(priorityOf, false)}, comparing(byPriority, false)...),
		programs(empty[baseline.ByPriority], byPointer, after.HoldByPriority, before.HoldByPriority)...)
}

// holdByTime gives the Queue each deadline as its offset from the epoch.
func holdByTime() []holder {
	q := heaps.NewQueue[*task, time.Duration]()
	return append(append([]holder{{"Queue", func(t *task) { q.Push(t, t.Due.Sub(epoch)) }, func(steps []int) (sum int) {
		for _, step := range steps {
			t, _, _ := q.Pop()
			sum, t.Priority, t.Due = sum+t.Priority, t.Priority+step, t.Due.Add(time.Duration(step))
			q.Push(t, t.Due.Sub(epoch))
		}
		return sum
	}}, prioritised(func(t *task) time.Duration { return t.Due.Sub(epoch) }, true)}, comparing(func(a, b *task) int { return a.Due.Compare(b.Due) }, true)...),
		programs(empty[baseline.ByDue], byPointer, after.HoldByDue, before.HoldByDue)...)
}

func holdByFields() []holder {
	var s []*task
	withOr := comparing(func(a, b *task) int {
		return cmp.Or(cmp.Compare(a.Priority, b.Priority), cmp.Compare(a.ID, b.ID))
	}, false)[1]
	withOr.name = "BinaryWithOr"
	return append(append([]holder{{"Slice", func(t *task) { heaps.SlicePush(&s, t, (*task).Precedes) }, func(steps []int) (sum int) {
		for _, step := range steps {
			t, _ := heaps.SlicePop(&s, (*task).Precedes)
			sum, t.Priority = sum+t.Priority, t.Priority+step
			heaps.SlicePush(&s, t, (*task).Precedes)
		}
		return sum
	}}, withOr}, comparing(func(a, b *task) int {
		if a.Priority != b.Priority {
			return cmp.Compare(a.Priority, b.Priority)
		}
		return cmp.Compare(a.ID, b.ID)
	}, false)...),
		programs(empty[baseline.ByFields], byPointer, after.HoldByFields, before.HoldByFields)...)
}

// The two cases in which the compiler cannot inline Less.

func holdInterface() []holder {
	return programs(func() heap.Interface { return new(baseline.ByPriority) }, byPointer, after.HoldInterface, before.HoldInterface)
}

func holdByCall() []holder {
	return programs(empty[baseline.ByCall], byPointer, after.HoldByCall, before.HoldByCall)
}

func holdStructs() []holder {
	return programs(empty[baseline.Pairs], byValue, after.HoldPairs, before.HoldPairs)
}

// holdEvents stores the result of the method that Less would call.
func holdEvents() []holder {
	h := heaps.NewLayeredBy(baseline.Event.Time)
	return append([]holder{{"LayeredBy", func(t *task) { h.Push(t) }, func(steps []int) (sum int) {
		for _, step := range steps {
			event, _ := h.Pop()
			t := event.(*task)
			sum += t.Priority
			t.Priority += step
			h.Push(t)
		}
		return sum
	}}}, programs(empty[baseline.Events], byPointer, after.HoldEvents, before.HoldEvents)...)
}

// A sliceHeap is [baseline.Generic] on the slice functions.
type sliceHeap[T baseline.Lesser[T]] struct{ elements []T }

func (h *sliceHeap[T]) push(v T) { heaps.SlicePush(&h.elements, v, T.Precedes) }

func (h *sliceHeap[T]) pop() T {
	v, _ := heaps.SlicePop(&h.elements, T.Precedes)
	return v
}

func holdGeneric() []holder {
	var h sliceHeap[baseline.Pair]
	return append([]holder{{"Slice", func(t *task) { h.push(byValue(t).(baseline.Pair)) }, func(steps []int) (sum int) {
		for _, step := range steps {
			p := h.pop()
			sum += p.Key
			p.Key += step
			h.push(p)
		}
		return sum
	}}}, programs(empty[baseline.Generic[baseline.Pair]], byValue, after.HoldGeneric, before.HoldGeneric)...)
}

var holds = []named[func() []holder]{
	{"int", holdByInt}, {"fields", holdByFields}, {"time", holdByTime}, {"interface", holdInterface}, {"call", holdByCall},
	{"events", holdEvents}, {"struct", holdStructs}, {"generic", holdGeneric},
}

// BenchmarkHold holds pointers, but for the kinds struct and generic.
func BenchmarkHold(b *testing.B) {
	for _, kind := range holds {
		for _, n := range heldSizes {
			for i, h := range kind.impl() {
				b.Run(fmt.Sprintf("kind=%s/len=%d/impl=%s", kind.name, n, h.name), func(b *testing.B) {
					run := kind.impl()[i].start(n) // a new one, which is let go afterwards
					workload.TimeOps(b, opsPerRun, func() { run() })
				})
			}
		}
	}
}

func TestTheHoldersAgreeAndOursDoNotAllocate(t *testing.T) {
	for _, kind := range holds {
		var jobs workload.Jobs
		for _, h := range kind.impl() {
			jobs.Add(h.name, h.start(100))
		}
		jobs.AssertSame(t)
		for _, j := range jobs {
			if boxes := j.Name == "ContainerHeap" || j.Name == "Imported" && kind.name == "generic"; !boxes {
				assert.Zero(t, workload.AllocsPerRun(1, func() { j.Run() }), "%s, %s", kind.name, j.Name)
			}
		}
	}
}
