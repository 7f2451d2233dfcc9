package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"

	"golang.org/x/perf/benchfmt"
)

// leastSamples is how many a contender's best must rest on, in each run.
const leastSamples = 5

// samplesNeeded makes an exception for the paper's experiment, which takes its own samples.
func samplesNeeded(job string) int {
	if strings.HasPrefix(job, "PaperGrowth") {
		return 1
	}
	return leastSamples
}

// A series names what one contender reported on one job. A job is a benchmark's name and the values
// of its keys, apart from impl, as in "Hold int 1024". A unit such as ns/op@2^20 adds its size.
type series struct{ job, impl, unit string }

// A match is two contenders on one job.
type match struct{ job, impl, rival string }

// results holds the samples of two runs. It keeps its failures, so that a table need not check each
// of its cells.
type results struct {
	runs   [2]map[series][]float64
	agrees map[match]bool // for each ratio that has been shown
	root   string         // the directory of the examples
	err    error
}

func readRuns(paths [2]string) (*results, error) {
	all := &results{agrees: map[match]bool{}}
	for i, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		all.runs[i], err = readRun(file, path)
		file.Close()
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

func readRun(input io.Reader, name string) (map[series][]float64, error) {
	samples := map[series][]float64{}
	reader := benchfmt.NewReader(input, name)
	for reader.Scan() {
		switch record := reader.Result().(type) {
		case *benchfmt.SyntaxError:
			return nil, record
		case *benchfmt.Result:
			job, impl := splitName(record.Name)
			for _, v := range record.Values {
				if v.OrigUnit != "" {
					v.Value, v.Unit = v.OrigValue, v.OrigUnit
				}
				s := series{job, impl, v.Unit}
				if unit, size, ok := strings.Cut(v.Unit, "@"); ok {
					s = series{job + " " + size, impl, unit}
				}
				samples[s] = append(samples[s], v.Value)
			}
		}
	}
	return samples, reader.Err()
}

func splitName(name benchfmt.Name) (job, impl string) {
	benchmark, parts := name.Parts()
	job = string(benchmark)
	for _, part := range parts {
		if key, value, ok := strings.Cut(string(part), "="); key == "/impl" {
			impl = value
		} else if ok {
			job += " " + value
		}
	}
	return job, impl
}

// fail records each error once, since many cells may rest on one series.
func (all *results) fail(err error) {
	if err != nil && !slices.Contains(strings.Split(fmt.Sprint(all.err), "\n"), err.Error()) {
		all.err = errors.Join(all.err, err)
	}
}

// bestOf returns the least sample of one run.
func (all *results) bestOf(run int, s series) float64 {
	samples := all.runs[run][s]
	if needed := samplesNeeded(s.job); len(samples) < needed {
		all.fail(fmt.Errorf("run %d has %d samples of %s on Benchmark%s, and needs %d", run+1, len(samples), s.impl, s.job, needed))
		return 1
	}
	return slices.Min(samples)
}

// best returns the least sample of both runs.
func (all *results) best(s series) float64 { return min(all.bestOf(0, s), all.bestOf(1, s)) }

// fastest returns the fastest of a job's contenders that pass a test, or "" if none does.
func (all *results) fastest(job string, passes func(impl string) bool) (fastest string) {
	least := math.Inf(1)
	for s := range all.runs[0] {
		if s.job == job && s.unit == "ns/op" && passes(s.impl) && all.best(s) < least {
			fastest, least = s.impl, all.best(s)
		}
	}
	return fastest
}

// speed returns how many times faster one contender is than its rival, at their best. It also
// reports whether the two runs, each taken alone, agree on that within a tenth.
func (all *results) speed(m match) (ratio float64, agrees bool) {
	ours, theirs := series{m.job, m.impl, "ns/op"}, series{m.job, m.rival, "ns/op"}
	first := all.bestOf(0, theirs) / all.bestOf(0, ours)
	second := all.bestOf(1, theirs) / all.bestOf(1, ours)
	all.agrees[m] = max(first, second) <= 1.1*min(first, second)
	return all.best(theirs) / all.best(ours), all.agrees[m]
}

// agreement is a sentence on the ratios that have been shown so far.
type agreement struct{}

func (agreement) render(all *results) string {
	agreeing := 0
	for _, agrees := range all.agrees {
		if agrees {
			agreeing++
		}
	}
	return fmt.Sprintf("The two runs agree within a tenth on %d of the %d ratios, which is %d%%.\n",
		agreeing, len(all.agrees), 100*agreeing/max(1, len(all.agrees)))
}
