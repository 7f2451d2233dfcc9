package main

import (
	"io"
	"slices"
	"strings"

	"golang.org/x/perf/benchfmt"
)

// A row is one job: a benchmark's name without its impl. It holds the least
// value that each impl reported, since noise only ever adds time.
type row struct {
	benchmark, unit string
	labels          []string // the values of the name's other keys
	best            map[string]float64
}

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
			r = &row{string(benchmark), v.Unit, labels, map[string]float64{}}
			*all = append(*all, r)
		}
		if best, seen := r.best[impl]; !seen || v.Value < best {
			r.best[impl] = v.Value
		}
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

// fastest returns the least value among those of impls that ran.
func (r *row) fastest(impls ...string) (value float64, ran bool) {
	for _, impl := range impls {
		if v, ok := r.best[impl]; ok && (!ran || v < value) {
			value, ran = v, true
		}
	}
	return value, ran
}
