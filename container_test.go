package heaps_test

import (
	"container/heap"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// The functions of container.go and slice.go, beside container/heap itself.

var _ *heap.Interface = (*heaps.Interface)(nil) // an alias, not a copy

// A judge is a Less. One that lies goes by the number of the call.
type judge struct {
	name string
	less func(a, b heaptest.Item, call int) bool
}

var judges = []judge{
	{"<", func(a, b heaptest.Item, _ int) bool { return a.Key < b.Key }},
	{"<=", func(a, b heaptest.Item, _ int) bool { return a.Key <= b.Key }},
	{"always", func(_, _ heaptest.Item, _ int) bool { return true }},
	{"lying", func(_, _ heaptest.Item, call int) bool { return uint32(call)*2654435761>>28 < 13 }},
	{"panicking", func(a, b heaptest.Item, call int) bool {
		if call%5003 == 50 {
			panic("no verdict")
		}
		return a.Key < b.Key
	}},
}

type call struct {
	method string
	i, j   int
}

// A recorder notes each call. If it is lenient, no index is out of its range.
type recorder struct {
	judge
	items    []heaptest.Item
	calls    []call
	verdicts int
	lenient  bool
	nowhere  heaptest.Item
}

func (r *recorder) at(i int) *heaptest.Item {
	if r.lenient && uint(i) >= uint(len(r.items)) {
		return &r.nowhere
	}
	return &r.items[i]
}

func (r *recorder) ask(a, b heaptest.Item) bool {
	r.verdicts++
	return r.less(a, b, r.verdicts)
}

func (r *recorder) Len() int {
	r.calls = append(r.calls, call{method: "Len"})
	return len(r.items)
}

func (r *recorder) Less(i, j int) bool {
	r.calls = append(r.calls, call{"Less", i, j})
	return r.ask(*r.at(i), *r.at(j))
}

func (r *recorder) Swap(i, j int) {
	r.calls = append(r.calls, call{"Swap", i, j})
	*r.at(i), *r.at(j) = *r.at(j), *r.at(i)
}

func (r *recorder) Push(x any) {
	r.calls = append(r.calls, call{"Push", x.(heaptest.Item).Key, x.(heaptest.Item).ID})
	r.items = append(r.items, x.(heaptest.Item))
}

func (r *recorder) Pop() any {
	r.calls = append(r.calls, call{method: "Pop"})
	last := *r.at(len(r.items) - 1)
	r.items = r.items[:max(0, len(r.items)-1)]
	return last
}

// A family is the five functions.
type family struct {
	init   func(r *recorder)
	push   func(r *recorder, x heaptest.Item)
	pop    func(r *recorder) any
	remove func(r *recorder, i int) any
	fix    func(r *recorder, i int)
}

func familyOf(init func(heap.Interface), push func(heap.Interface, any), pop func(heap.Interface) any,
	remove func(heap.Interface, int) any, fix func(heap.Interface, int),
) family {
	return family{
		func(r *recorder) { init(r) },
		func(r *recorder, x heaptest.Item) { push(r, x) },
		func(r *recorder) any { return pop(r) },
		func(r *recorder, i int) any { return remove(r, i) },
		func(r *recorder, i int) { fix(r, i) },
	}
}

var (
	standardFamily = familyOf(heap.Init, heap.Push, heap.Pop, heap.Remove, heap.Fix)
	calledFamily   = familyOf(heaps.Init, heaps.Push, heaps.Pop, heaps.Remove, heaps.Fix)
	inlinedFamily  = family{
		func(r *recorder) { heaps.Init(r) },
		func(r *recorder, x heaptest.Item) { heaps.Push(r, x) },
		func(r *recorder) any { return heaps.Pop(r) },
		func(r *recorder, i int) any { return heaps.Remove(r, i) },
		func(r *recorder, i int) { heaps.Fix(r, i) },
	}
	sliceFamily = family{
		func(r *recorder) { heaps.SliceInit(r.items, r.ask) },
		func(r *recorder, x heaptest.Item) { heaps.SlicePush(&r.items, x, r.ask) },
		func(r *recorder) any { v, _ := heaps.SlicePop(&r.items, r.ask); return v },
		func(r *recorder, i int) any { return heaps.SliceRemove(&r.items, i, r.ask) },
		func(r *recorder, i int) { heaps.SliceFix(r.items, i, r.ask) },
	}
)

// A step is one call of a function, or a change of priority with none.
type step struct {
	op, index int
	item      heaptest.Item
}

func (s step) run(f family, r *recorder) (result any, panicked string) {
	r.calls = r.calls[:0]
	cause := heaptest.Recovered(func() {
		if s.op >= 12 && uint(s.index) < uint(len(r.items)) {
			r.items[s.index].Key = s.item.Key
		}
		switch {
		case s.op < 1:
			f.init(r)
		case s.op < 7:
			f.push(r, s.item)
		case s.op < 10:
			result = f.pop(r)
		case s.op < 12:
			result = f.remove(r, s.index)
		case s.op < 15:
			f.fix(r, s.index)
		}
	})
	return result, fmt.Sprint(cause)
}

// runBeside makes chosen steps on a heap of n with each family, while more says so.
// The slice functions refuse what is out of range, so they sit those steps out.
func runBeside(t *testing.T, j judge, lenient bool, n int, choose func(int) int, more func() bool) {
	var start []heaptest.Item
	for id, key := range heaptest.Scrambled(n) {
		start = append(start, heaptest.Item{Key: key % 16, ID: id})
	}
	newRecorder := func() *recorder { return &recorder{judge: j, items: slices.Clone(start), lenient: lenient} }
	want, called, inlined := newRecorder(), newRecorder(), newRecorder()
	for id := n; more(); id++ {
		held := len(want.items)
		s := step{choose(16), choose(held + 1), heaptest.Item{Key: choose(16), ID: id}}
		if choose(8) == 0 {
			wild := []int{-1, -2, -3, -9, held - 1, held + 1, 2*held + 2, math.MaxInt, math.MaxInt / 2, math.MinInt, math.MinInt + 1}
			s.index = wild[choose(len(wild))]
		}
		sliced := &recorder{judge: j, items: slices.Clone(want.items), verdicts: want.verdicts}
		result, panicked := s.run(standardFamily, want)
		check := func(name string, f family, got *recorder) {
			gotResult, gotPanic := s.run(f, got)
			if gotResult != result || gotPanic != panicked || !slices.Equal(got.items, want.items) {
				require.Equal(t, []any{result, panicked, want.items}, []any{gotResult, gotPanic, got.items}, "%s: %+v", name, s)
			}
			if got != sliced && !slices.Equal(want.calls, got.calls) {
				require.Equal(t, want.calls, got.calls, "%s: %+v", name, s)
			}
		}
		check("called", calledFamily, called)
		check("inlined", inlinedFamily, inlined)
		if uint(s.index) < uint(held) {
			check("slice", sliceFamily, sliced)
		}
	}
}

func TestTheFunctionsMakeTheCallsThatContainerHeapDoes(t *testing.T) {
	for _, j := range judges {
		// A sink changes its manner at position 2048.
		for _, n := range []int{0, 1, 2, 3, 7, 100, 2047, 2049, 4096, 9000} {
			t.Run(fmt.Sprint(j.name, ",", n), func(t *testing.T) {
				t.Parallel()
				for seed, lenient := range []bool{false, true} {
					steps := 0
					runBeside(t, j, lenient, n, heaptest.Seeded(n+seed).IntN, func() bool { steps++; return steps <= 300 })
				}
			})
		}
	}
}

func FuzzBesideContainerHeap(f *testing.F) {
	f.Add(uint8(0), uint16(5), []byte("push, pop, remove and fix"))
	f.Add(uint8(7), uint16(5000), []byte{0, 0, 0, 1, 8, 0, 0, 1, 10, 200, 3, 0, 9, 13, 1, 15, 1})
	f.Fuzz(func(t *testing.T, kind uint8, n uint16, script []byte) {
		choose := func(n int) (choice int) {
			for span := 1; span < n && len(script) > 0; span <<= 8 {
				choice, script = choice<<8|int(script[0]), script[1:]
			}
			return choice % n
		}
		script = script[:min(len(script), 1000)]
		runBeside(t, judges[int(kind/2)%len(judges)], kind%2 == 1, int(n%6000), choose, func() bool { return len(script) > 0 })
	})
}

func TestFixOfMinusOneOnlyAsksTheLength(t *testing.T) {
	r := &recorder{judge: judges[0], items: make([]heaptest.Item, 5)}
	heaps.Fix(r, -1)
	require.Equal(t, []call{{method: "Len"}}, r.calls)
}
