package main

import (
	"fmt"
	"slices"
	"strings"
)

// A grid is a Markdown table. Each line has some text, and then figures.
type grid struct {
	header []string
	lines  []line
}

type line struct {
	text  []string
	cells []cell
}

// A cell returns one figure.
type cell func(*results) string

func blank(*results) string { return "" }

// speed is how many times faster impl is than its rival. A dagger says that the runs disagree.
func speed(job, impl, rival string) cell {
	return func(all *results) string { return formatSpeed(all.speed(match{job, impl, rival})) }
}

func formatSpeed(ratio float64, agrees bool) string {
	if !agrees {
		return fmt.Sprintf("%.1fx†", ratio)
	}
	return fmt.Sprintf("%.1fx", ratio)
}

// speeds is a speed for each of impls.
func speeds(job, impls, rival string) (cells []cell) {
	for _, impl := range words(impls) {
		cells = append(cells, speed(job, impl, rival))
	}
	return cells
}

// bySize is a speed for each of sizes, which ends the job's name.
func bySize(job, sizes, impl, rival string) (cells []cell) {
	for _, size := range words(sizes) {
		cells = append(cells, speed(job+" "+size, impl, rival))
	}
	return cells
}

// speedRange is the least and the greatest speed over sizes, which end the job's name.
func speedRange(job, sizes, impl, rival string) cell {
	return func(all *results) string {
		var ratios []float64
		allAgree := true
		for _, size := range words(sizes) {
			ratio, agrees := all.speed(match{job + " " + size, impl, rival})
			ratios = append(ratios, ratio)
			allAgree = allAgree && agrees
		}
		least, greatest := fmt.Sprintf("%.1f", slices.Min(ratios)), formatSpeed(slices.Max(ratios), allAgree)
		if strings.HasPrefix(greatest, least+"x") {
			return greatest
		}
		return least + " to " + greatest
	}
}

// A unit is what a benchmark reports, and how many of that make one in a table.
type unit struct {
	reported string
	size     float64
}

var (
	nanoseconds  = unit{"ns/op", 1}
	microseconds = unit{"ns/op", 1e3}
	milliseconds = unit{"ns/op", 1e6}
	elementBytes = unit{"B/elem", 1}
)

// of is an amount for each of impls, to three figures or in whole units.
func (u unit) of(job, impls string) (cells []cell) {
	for _, impl := range words(impls) {
		cells = append(cells, func(all *results) string {
			switch value := all.best(series{job, impl, u.reported}) / u.size; {
			case value < 10:
				return fmt.Sprintf("%.2f", value)
			case value < 100:
				return fmt.Sprintf("%.1f", value)
			default:
				return fmt.Sprintf("%.0f", value)
			}
		})
	}
	return cells
}

var words = strings.Fields

// columns splits a header, or the text of a line, at its bars.
func columns(text string) []string { return strings.Split(text, " | ") }

func newGrid(header string, lines ...line) grid { return grid{columns(header), lines} }

func row(text string, cells ...[]cell) line { return line{columns(text), slices.Concat(cells...)} }

// rows is a line for each of labels.
func rows(labels []string, cells func(label string) []cell) (lines []line) {
	for _, label := range labels {
		lines = append(lines, line{words(label), cells(label)})
	}
	return lines
}

// pairs returns each of firsts with each of seconds.
func pairs(firsts, seconds string) (labels []string) {
	for _, first := range words(firsts) {
		for _, second := range words(seconds) {
			labels = append(labels, first+" "+second)
		}
	}
	return labels
}

// render sets the text to the left, and the figures to the right.
func (g grid) render(all *results) string {
	left := len(g.lines[0].text)
	table := [][]string{g.header, slices.Concat(slices.Repeat(words("---"), left), slices.Repeat(words("--:"), len(g.header)-left))}
	for _, l := range g.lines {
		cells := slices.Clone(l.text)
		for _, c := range l.cells {
			cells = append(cells, c(all))
		}
		table = append(table, cells)
	}
	var text strings.Builder
	for _, cells := range table {
		fmt.Fprintf(&text, "| %s |\n", strings.Join(cells, " | "))
	}
	return text.String()
}
