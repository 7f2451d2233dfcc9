package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A table shows one benchmark: a column for each impl, and then ratios.
type table struct {
	benchmark, unit string // the unit is ns/op unless given
	labels, impls   []string
	sizes           []string // if set, only the rows with one of these as their last label
	first           string   // if set, only the rows with this first label, which is not shown
	only            []string // if set, only the rows that have one of these labels
	ratios          []ratio
	microseconds    bool
}

// A ratio is how many times faster one impl is than its rival.
type ratio struct {
	title, impl, rival string
	from               string // another benchmark, if that has the pair: it must have one figure
}

// render writes Markdown, with a line for each row of the benchmark that it shows.
func (t table) render(all results) (string, error) {
	header, unit := slices.Clone(t.labels), "ns"
	if t.microseconds {
		unit = "µs"
	} else if t.unit != "" {
		unit = "bytes"
	}
	for _, impl := range t.impls {
		header = append(header, impl+", "+unit)
	}
	for _, r := range t.ratios {
		header = append(header, r.title)
	}
	var lines [][]string
	for _, r := range all {
		if t.shows(r) {
			lines = append(lines, t.cells(r, all))
		}
	}
	if lines == nil {
		return "", fmt.Errorf("the input has no results of Benchmark%s", t.benchmark)
	}
	return markdown(header, len(t.labels), lines), nil
}

func (t table) shows(r *row) bool {
	return r.benchmark == t.benchmark && r.unit == cmp.Or(t.unit, "ns/op") &&
		(t.first == "" || r.labels[0] == t.first) && (t.sizes == nil || slices.Contains(t.sizes, r.labels[len(r.labels)-1])) &&
		(t.only == nil || slices.ContainsFunc(r.labels, func(label string) bool { return slices.Contains(t.only, label) }))
}

// markdown sets the first columns to the left, and the rest to the right.
func markdown(header []string, left int, lines [][]string) string {
	rule := slices.Concat(slices.Repeat(words("---"), left), slices.Repeat(words("--:"), len(header)-left))
	var text strings.Builder
	for _, cells := range slices.Concat([][]string{header, rule}, lines) {
		fmt.Fprintf(&text, "| %s |\n", strings.Join(cells, " | "))
	}
	return text.String()
}

func (t table) cells(r *row, all results) []string {
	cells := slices.Clone(r.labels[len(r.labels)-len(t.labels):])
	for _, impl := range t.impls {
		value, ran := r.value(impl)
		if t.microseconds {
			value /= 1000
		}
		cells = append(cells, number(value, ran))
	}
	for _, q := range t.ratios {
		cells = append(cells, times(all.find(cmp.Or(q.from, r.benchmark), r.unit, r.labels...).speed(q.impl, q.rival)))
	}
	return cells
}

// times gives a ratio to one decimal, or nothing if it is not known.
func times(ratio float64, known bool) string {
	if !known {
		return ""
	}
	return fmt.Sprintf("%.1fx", ratio)
}

// number gives three figures or the whole part, or nothing if it is not known.
func number(value float64, known bool) string {
	switch {
	case !known:
		return ""
	case value < 10:
		return fmt.Sprintf("%.2f", value)
	case value < 100:
		return fmt.Sprintf("%.1f", value)
	}
	return fmt.Sprintf("%.0f", value)
}
