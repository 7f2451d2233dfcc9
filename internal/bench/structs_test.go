package bench

import (
	"fmt"
	"slices"
	"testing"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A script is some rounds, each of which pushes and then pops. Its keys never repeat, so the
// processor cannot learn a heap's branches.
type script struct {
	clears               bool // it starts with an empty heap
	rounds, pops, pushes int
	carry                float64 // 1 if each new key is a step beyond the last one popped, else 0
	popped               float64
	random               uint64
	item                 *int
}

// key returns the next key. It has a random number generator of its own, which inlines.
func (s *script) key() float64 {
	s.random = s.random*6364136223846793005 + 1442695040888963407
	return s.carry*s.popped + float64(int64(s.random>>24))
}

// A program runs a script on a heap that it reuses, and returns the sum of the keys that it pops.
type program func(*script) (sum float64)

// A work returns a run of a program at a size, and the pushes and pops in a run.
type work func(p program, n int) (run func() int, ops int)

// search pushes 40 keys for each 4 pops, until the heap holds about n. The least search pushes 36
// for each pop.
func search(p program, n int) (run func() int, ops int) {
	s := &script{clears: true, pops: 4, pushes: 40, item: new(int)}
	if n <= 100 {
		s.pops, s.pushes = 1, 36
	}
	s.rounds = 1 + n/(s.pushes-s.pops)
	p(s) // which gives the heap its storage
	searches := calls(n)
	return func() (sum int) {
		for range searches {
			sum += checksum(p(s))
		}
		return sum
	}, searches * s.rounds * (s.pushes + s.pops)
}

// hold keeps n values. It pops one, and pushes its key plus a random step.
func hold(p program, n int) (run func() int, ops int) {
	s := &script{rounds: 1, pushes: n - 1, carry: 1, item: new(int)}
	p(s)
	s.rounds, s.pops, s.pushes = opsPerRun, 1, 1
	p(s)
	return func() int { return checksum(p(s)) }, 2 * opsPerRun
}

func checksum(sum float64) int { return int(int64(sum) % (1 << 30)) }

// A cell is one work at one size, for some programs. The first program is the baseline.
type cell struct {
	name     string
	work     work
	n        int
	programs []named[func() program]
}

func (c cell) jobs() (jobs workload.Jobs, ops int) {
	for _, p := range c.programs {
		var run func() int
		run, ops = c.work(p.impl(), c.n)
		jobs.Add(p.name, run)
	}
	return jobs, ops
}

// What makes a value of 16, 32, 56 and 128 bytes, on a 64-bit machine.
type (
	rest16  = struct{}
	rest32  = struct{ A, B int64 }
	rest56  = struct{ A, B, C, D, E int64 }
	rest128 = [14]int64
)

func structCells[Rest any](bytes int) (cells []cell) {
	programs := []named[func() program]{
		{"HandWritten", valuesInHandWritten[Rest]},
		{"LayeredBy", valuesInLayeredBy[Rest]},
		{"Queue", valuesInQueue[Rest]},
		{"Quick", valuesInQuick[Rest]},
		{"Slice", valuesInSlice[Rest]},
	}
	for _, n := range []int{100, 600, 20_000} {
		cells = append(cells, cell{fmt.Sprintf("bytes=%d/work=search/len=%d", bytes, n), search, n, programs})
	}
	for _, n := range []int{100, 3000} {
		cells = append(cells, cell{fmt.Sprintf("bytes=%d/work=hold/len=%d", bytes, n), hold, n, programs})
	}
	return cells
}

func allStructCells() []cell {
	return slices.Concat(structCells[rest16](16), structCells[rest32](32), structCells[rest56](56), structCells[rest128](128))
}

func intCells() (cells []cell) {
	programs := []named[func() program]{
		{"Binary", func() program { return intsIn(heaps.NewBinary[int64]()) }},
		{"Layered", func() program { return intsIn(heaps.NewLayered[int64]()) }},
	}
	for _, n := range []int{100, 200, 400, 600, 1000, 2000, 20_000} {
		cells = append(cells, cell{fmt.Sprint("len=", n), search, n, programs})
	}
	return cells
}

func timeCells(b *testing.B, cells []cell) {
	for _, c := range cells {
		b.Run(c.name, func(b *testing.B) {
			jobs, ops := c.jobs()
			jobs.Time(b, "", ops)
		})
	}
}

// BenchmarkStructs holds struct values, beside a binary heap that was written for them. An op is
// one push or one pop.
func BenchmarkStructs(b *testing.B) { timeCells(b, allStructCells()) }

// BenchmarkSearch is the same search on bare numbers.
func BenchmarkSearch(b *testing.B) { timeCells(b, intCells()) }

func TestTheProgramsOfEachCellAgree(t *testing.T) {
	for _, c := range append(allStructCells(), intCells()...) {
		t.Run(c.name, func(t *testing.T) {
			jobs, _ := c.jobs()
			jobs.AssertSame(t)
		})
	}
}

// Each program is written out for its own type, so that its calls are those that a user's makes.
// Go would inline nothing into the literal of a function that it had inlined.

//go:noinline
func valuesInHandWritten[Rest any]() program {
	var h baseline.HandWritten[Rest]
	return func(s *script) (sum float64) {
		if s.clears {
			h.Clear()
		}
		for range s.rounds {
			for range s.pushes {
				v := baseline.Value[Rest]{Key: s.key(), Item: s.item}
				h.Push(v)
			}
			for range s.pops {
				first, _ := h.Pop()
				s.popped = first.Key
				sum += first.Key
			}
		}
		return sum
	}
}

//go:noinline
func valuesInLayeredBy[Rest any]() program {
	h := heaps.NewLayeredBy(func(v baseline.Value[Rest]) float64 { return v.Key })
	return func(s *script) (sum float64) {
		if s.clears {
			h.Clear()
		}
		for range s.rounds {
			for range s.pushes {
				v := baseline.Value[Rest]{Key: s.key(), Item: s.item}
				h.Push(v)
			}
			for range s.pops {
				first, _ := h.Pop()
				s.popped = first.Key
				sum += first.Key
			}
		}
		return sum
	}
}

//go:noinline
func valuesInQueue[Rest any]() program {
	q := heaps.NewQueue[baseline.Value[Rest], float64]()
	return func(s *script) (sum float64) {
		if s.clears {
			q.Clear()
		}
		for range s.rounds {
			for range s.pushes {
				v := baseline.Value[Rest]{Key: s.key(), Item: s.item}
				q.Push(v, v.Key)
			}
			for range s.pops {
				first, _, _ := q.Pop()
				s.popped = first.Key
				sum += first.Key
			}
		}
		return sum
	}
}

//go:noinline
func valuesInQuick[Rest any]() program {
	q := heaps.NewQuick[baseline.Value[Rest], float64]()
	return func(s *script) (sum float64) {
		if s.clears {
			q.Clear()
		}
		for range s.rounds {
			for range s.pushes {
				v := baseline.Value[Rest]{Key: s.key(), Item: s.item}
				q.Push(v, v.Key)
			}
			for range s.pops {
				first, _, _ := q.Pop()
				s.popped = first.Key
				sum += first.Key
			}
		}
		return sum
	}
}

//go:noinline
func valuesInSlice[Rest any]() program {
	var h []baseline.Value[Rest]
	return func(s *script) (sum float64) {
		if s.clears {
			clear(h)
			h = h[:0]
		}
		for range s.rounds {
			for range s.pushes {
				v := baseline.Value[Rest]{Key: s.key(), Item: s.item}
				heaps.SlicePush(&h, v, func(a, b baseline.Value[Rest]) bool { return a.Key < b.Key })
			}
			for range s.pops {
				first, _ := heaps.SlicePop(&h, func(a, b baseline.Value[Rest]) bool { return a.Key < b.Key })
				s.popped = first.Key
				sum += first.Key
			}
		}
		return sum
	}
}

//go:noinline
func intsIn(h heaps.Heap[int64]) program {
	return func(s *script) (sum float64) {
		h.Clear()
		for range s.rounds {
			for range s.pushes {
				h.Push(int64(s.key()))
			}
			for range s.pops {
				first, _ := h.Pop()
				sum += float64(first)
			}
		}
		return sum
	}
}
