package workload

import (
	"fmt"
	"math"
	"testing"
	"time"
)

// An Experiment is the paper's workload on one max-first heap, with values that let the heap reach
// the paper's 2^32 elements.
//
// The paper's i-th push is i, which would outgrow a uint32. Here each push is the heap's length. A
// round pops only its own last pushes, so the new element is still the greatest, and every
// comparison has the same answer as in the paper. The value of every pop is known too.
type Experiment struct {
	Heap Heap[uint32]
	Len  int
}

const (
	popsPerRound = pushesPerRound / pushesPerPop
	opsPerRound  = pushesPerRound + popsPerRound
)

// Rounds runs up to count rounds, of those that keep the heap within n elements. It returns how
// many it ran, or an error at the first wrong pop.
func (e *Experiment) Rounds(count, n int) (ran int, err error) {
	h, length := e.Heap, e.Len
	for ; ran < count && length+pushesPerRound <= n; ran++ {
		for range pushesPerRound {
			h.Push(uint32(length))
			length++
		}
		for range popsPerRound {
			length--
			if got, ok := h.Pop(); got != uint32(length) || !ok {
				return ran, fmt.Errorf("a pop gave (%d, %t), and the greatest element is %d", got, ok, length)
			}
		}
	}
	e.Len = length
	return ran, nil
}

// The sizes of an Experiment, as powers of two. The first holds one round.
const (
	FirstLog = 10
	PaperLog = 32
)

// CheckLog returns an error unless an Experiment can reach 2^logN elements, on a machine whose int
// has so many bits.
func CheckLog(logN, intBits int) error {
	const greatestOn32Bits = 28 // 1 GiB
	switch {
	case logN < FirstLog || logN > PaperLog:
		return fmt.Errorf("the experiment ends at a size from 2^%d to 2^%d, and not at 2^%d", FirstLog, PaperLog, logN)
	case intBits == 32 && logN > greatestOn32Bits:
		return fmt.Errorf("a 32-bit machine cannot hold 2^%d elements: its limit is 2^%d", logN, greatestOn32Bits)
	}
	return nil
}

// roundsPerStretch makes a stretch about a millisecond long, so that some are never interrupted.
const roundsPerStretch = 100

// TimeExperiment grows an empty heap to 2^logN elements, and times it in stretches. It reports the
// mean time of an operation as ns/op, and that of the fastest stretch in each doubling as, for
// example, ns/op@2^20. It calls empty before each growth, outside those times.
func TimeExperiment(b *testing.B, logN int, empty func() Heap[uint32]) {
	var total time.Duration
	var totalOps float64
	fastest := make([]float64, logN+1)
	for i := range fastest {
		fastest[i] = math.Inf(1)
	}
	for b.Loop() {
		e := Experiment{Heap: empty()}
		for doubling := FirstLog; doubling <= logN; {
			start := time.Now()
			ran, err := e.Rounds(roundsPerStretch, 1<<doubling)
			took := time.Since(start)
			if err != nil {
				b.Fatal(err)
			}
			if ran == 0 {
				doubling++
				continue
			}
			ops := float64(ran * opsPerRound)
			total += took
			totalOps += ops
			fastest[doubling] = min(fastest[doubling], float64(took)/ops)
		}
	}
	b.ReportMetric(float64(total)/totalOps, "ns/op")
	for doubling := FirstLog; doubling <= logN; doubling++ {
		b.ReportMetric(fastest[doubling], fmt.Sprint("ns/op@2^", doubling))
	}
}
