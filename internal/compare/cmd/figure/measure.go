package main

import (
	"errors"
	"fmt"
	"log"
	"math"
	"runtime/debug"
	"slices"
	"time"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/baseline"
	"github.com/heaps/heaps/internal/bench/workload"
)

// Sizes, as powers of two.
const (
	firstLog   = 10
	pieceLog   = 20 // a larger doubling is timed in pieces
	slowLog    = 25 // where the slower heaps stop
	largestLog = 31 // beyond it, the pushes would outnumber the 32-bit keys
)

type heap interface {
	workload.Heap[uint32]
	Clear()
}

type subject struct {
	name     string
	maxLog   int
	perEntry float64 // bytes at the peak, garbage included
	new      func(n int) heap
}

// The first two are those of the ratio.
var subjects = []subject{
	{"Layered", largestLog, 4.1, func(n int) heap { return heaps.NewLayered[uint32](heaps.WithMaxFirst(), heaps.WithCapacity(n)) }},
	{"Binary", largestLog, 4, func(n int) heap { return heaps.NewBinary[uint32](heaps.WithMaxFirst(), heaps.WithCapacity(n)) }},
	{"Layered, depth 3", slowLog, 6, func(n int) heap {
		return heaps.NewLayered[uint32](heaps.WithMaxFirst(), heaps.WithCapacity(n), heaps.WithDepth(3))
	}},
	{"Fibonacci", slowLog, 128, func(int) heap { return heaps.NewFibonacci[uint32](heaps.WithMaxFirst()) }},
	{"container/heap", slowLog, 9, func(n int) heap { return baseline.NewContainer[uint32](true, n) }},
}

type plan struct{ maxLog, runs int }

// check refuses a plan that could not finish. One heap exists at a time.
func (p plan) check(availableBytes uint64) error {
	if p.maxLog <= firstLog || p.maxLog > largestLog {
		return fmt.Errorf("-maxlog must be from %d to %d", firstLog+1, largestLog)
	}
	if p.runs < 1 {
		return errors.New("-runs must be at least 1")
	}
	for _, s := range subjects {
		logN := min(p.maxLog, s.maxLog)
		if need, have := math.Ldexp(s.perEntry, logN), min(float64(availableBytes), math.MaxInt); need > have {
			return fmt.Errorf("%s at 2^%d needs %.1f GiB, and %.1f GiB is available; lower -maxlog", s.name, logN, need/(1<<30), have/(1<<30))
		}
	}
	return nil
}

// A curve holds the nanoseconds per operation while a heap doubled to 2^firstLog,
// then to twice that, and so on.
type curve struct {
	name  string
	times []float64
}

// measure takes the heaps in turn, so that a noisy spell does not fall on one.
func (p plan) measure(progress *log.Logger) []curve {
	doublings := make([][]doubling, len(subjects))
	for i, s := range subjects {
		for logN := firstLog; logN <= min(p.maxLog, s.maxLog); logN++ {
			doublings[i] = append(doublings[i], doubling{logN: logN, best: slices.Repeat(never, 1<<max(0, logN-pieceLog))})
		}
	}
	for run := range p.runs {
		for i, s := range subjects {
			s.grow(doublings[i], func(d doubling) {
				progress.Printf("run %d of %d: %s at 2^%d: %.1f ns", run+1, p.runs, s.name, d.logN, d.time())
			})
			debug.FreeOSMemory()
		}
	}
	curves := make([]curve, len(subjects))
	for i, s := range subjects {
		curves[i].name = s.name
		for _, d := range doublings[i] {
			curves[i].times = append(curves[i].times, d.time())
		}
	}
	return curves
}

// A doubling is the growth to 2^logN, timed in pieces. Each piece keeps its best
// time over the runs, which leaves out noise and none of the heap's work.
type doubling struct {
	logN, ops int
	best      []time.Duration
}

var never = []time.Duration{math.MaxInt64}

// time returns the nanoseconds per operation.
func (d doubling) time() (ns float64) {
	for _, took := range d.best {
		ns += float64(took) / float64(d.ops)
	}
	return ns
}

// grow runs the workload once, through all the doublings.
func (s subject) grow(doublings []doubling, report func(doubling)) {
	n := 1 << doublings[len(doublings)-1].logN
	h := s.new(n)
	for range n { // map the pages before the clock starts
		h.Push(0)
	}
	h.Clear()
	growth, size := workload.Growth[uint32]{Heap: h}, 1<<(firstLog-1)
	growth.To(size)
	for i := range doublings {
		d := &doublings[i]
		step := size / len(d.best)
		d.ops = 0
		for piece := range d.best {
			size += step
			start := time.Now()
			d.ops += growth.To(size)
			d.best[piece] = min(d.best[piece], time.Since(start))
		}
		report(*d)
	}
}
