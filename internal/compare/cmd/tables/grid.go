package main

import (
	"fmt"
	"strings"
)

// A grid is a table of ratios in which each cell names its own results.
type grid struct {
	header []string
	lines  []gridLine
}

// A gridLine has some text, and then ratios.
type gridLine struct {
	text  []string
	cells []cell
}

// A cell is how many times faster one impl is than its rival. The zero cell is blank.
type cell struct {
	row         string // a benchmark and its labels
	impl, rival string
}

func (g grid) render(all results) (string, error) {
	var lines [][]string
	for _, line := range g.lines {
		cells := append([]string(nil), line.text...)
		for _, c := range line.cells {
			if c == (cell{}) {
				cells = append(cells, "")
				continue
			}
			name := strings.Fields(c.row)
			speed, ran := all.find(name[0], "ns/op", name[1:]...).speed(c.impl, c.rival)
			if !ran {
				return "", fmt.Errorf("the input has no results of Benchmark%s for %s and %s", c.row, c.impl, c.rival)
			}
			cells = append(cells, times(speed, ran))
		}
		lines = append(lines, cells)
	}
	return markdown(g.header, len(g.lines[0].text), lines), nil
}

// across is a grid of one ratio, with a line for each kind and a column for each size. A kind is
// its label in the benchmark's name, and its title.
func across(benchmark, title, impl, rival, sizes string, kinds ...[2]string) grid {
	g := grid{header: []string{title}}
	for _, size := range words(sizes) {
		g.header = append(g.header, "n = "+size)
	}
	for _, kind := range kinds {
		line := gridLine{text: []string{kind[1]}}
		for _, size := range words(sizes) {
			line.cells = append(line.cells, cell{benchmark + " " + kind[0] + " " + size, impl, rival})
		}
		g.lines = append(g.lines, line)
	}
	return g
}
