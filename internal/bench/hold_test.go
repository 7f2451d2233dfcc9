package bench

import (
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

func holdByInt() []holder {
	return programs(empty[baseline.ByPriority], byPointer, after.HoldByPriority, before.HoldByPriority)
}

func holdByTime() []holder {
	return programs(empty[baseline.ByDue], byPointer, after.HoldByDue, before.HoldByDue)
}

func holdByFields() []holder {
	return programs(empty[baseline.ByFields], byPointer, after.HoldByFields, before.HoldByFields)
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

func holdEvents() []holder {
	return programs(empty[baseline.Events], byPointer, after.HoldEvents, before.HoldEvents)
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

// BenchmarkHold is what changing the import gains. It holds pointers, but for the kinds struct and
// generic.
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
