package workload

import (
	"runtime"
	"slices"
	"testing"
)

// A Yardstick lets each contender report its speed beside one of them, which must run first.
// It serves one size of one workload.
type Yardstick struct {
	Name   string // of the contender that the others are measured against
	Metric string
	times  map[int][]float64 // that contender's, by GOMAXPROCS, since -cpu and -count repeat it
}

// Report adds the metric to b, unless the yardstick's own contender has not run.
func (y *Yardstick) Report(b *testing.B, name string, nsPerOp float64) {
	if speed, known := y.speed(name, nsPerOp); known {
		b.ReportMetric(speed, y.Metric)
	}
}

func (y *Yardstick) speed(name string, nsPerOp float64) (speed float64, known bool) {
	if y == nil {
		return 0, false
	}
	procs := runtime.GOMAXPROCS(0)
	if name == y.Name {
		if y.times == nil {
			y.times = map[int][]float64{}
		}
		y.times[procs] = append(y.times[procs], nsPerOp)
		return 1, true
	}
	times := slices.Sorted(slices.Values(y.times[procs]))
	if len(times) == 0 {
		return 0, false
	}
	return times[len(times)/2] / nsPerOp, true
}
