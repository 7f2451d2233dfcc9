package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/perf/benchfmt"
	"gonum.org/v1/gonum/stat"
)

// A row is one job: a benchmark's name without its impl. It holds what each impl
// reported, round by round. In a round they run one after another.
type row struct {
	benchmark, unit string
	labels          []string // the values of the name's other keys
	rounds          map[string][]float64
	spreads         *[]float64 // of the ratios that have been shown, which all rows share
}

// leastRounds is how many a median must rest on.
const leastRounds = 9

// results are rows in order of first appearance.
type results []*row

func readResults(input io.Reader) (results, error) {
	var all results
	reader := benchfmt.NewReader(input, "input")
	for reader.Scan() {
		switch record := reader.Result().(type) {
		case *benchfmt.SyntaxError:
			return nil, record
		case *benchfmt.Result:
			all.add(record)
		}
	}
	for _, r := range all {
		for impl, values := range r.rounds {
			if len(values) < leastRounds {
				return nil, fmt.Errorf("the input for Benchmark%s %v has %d rounds of %s, and needs %d", r.benchmark, r.labels, len(values), impl, leastRounds)
			}
		}
	}
	return all, reader.Err()
}

func (all *results) add(result *benchfmt.Result) {
	benchmark, parts := result.Name.Parts()
	var impl string
	var labels []string
	for _, part := range parts {
		if key, value, ok := strings.Cut(string(part), "="); key == "/impl" {
			impl = value
		} else if ok {
			labels = append(labels, value)
		}
	}
	for _, v := range result.Values {
		if v.OrigUnit != "" {
			v.Value, v.Unit = v.OrigValue, v.OrigUnit
		}
		r := all.find(string(benchmark), v.Unit, labels...)
		if r == nil {
			r = &row{string(benchmark), v.Unit, labels, map[string][]float64{}, new([]float64)}
			if len(*all) > 0 {
				r.spreads = (*all)[0].spreads
			}
			*all = append(*all, r)
		}
		r.rounds[impl] = append(r.rounds[impl], v.Value)
	}
}

func (all results) find(benchmark, unit string, labels ...string) *row {
	for _, r := range all {
		if r.benchmark == benchmark && r.unit == unit && slices.Equal(r.labels, labels) {
			return r
		}
	}
	return nil
}

// value returns the median of what impl reported, if it ran.
func (r *row) value(impl string) (median float64, ran bool) {
	if r == nil || r.rounds[impl] == nil {
		return 0, false
	}
	return quantile(r.rounds[impl], 0.5), true
}

// speed returns how many times faster impl is than rival: the median of the rounds' ratios.
func (r *row) speed(impl, rival string) (median float64, ran bool) {
	if r == nil || r.rounds[impl] == nil || len(r.rounds[impl]) != len(r.rounds[rival]) {
		return 0, false
	}
	var ratios []float64
	for round, ours := range r.rounds[impl] {
		ratios = append(ratios, r.rounds[rival][round]/ours)
	}
	median = quantile(ratios, 0.5)
	*r.spreads = append(*r.spreads, (quantile(ratios, 0.75)-quantile(ratios, 0.25))/median)
	return median, true
}

// spread describes how far the rounds of the ratios that have been shown disagree.
func (all results) spread() string {
	if len(all) == 0 || len(*all[0].spreads) == 0 {
		return "no ratio is shown"
	}
	spreads := *all[0].spreads
	return fmt.Sprintf("the middle half of a ratio's rounds spans %.0f%% of it for the median ratio, under %.0f%% for nine in ten, and %.0f%% at most",
		100*quantile(spreads, 0.5), 100*quantile(spreads, 0.9), 100*slices.Max(spreads))
}

func quantile(values []float64, share float64) float64 {
	return stat.Quantile(share, stat.Empirical, slices.Sorted(slices.Values(values)), nil)
}
