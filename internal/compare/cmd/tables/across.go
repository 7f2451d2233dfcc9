package main

import "fmt"

// An across is a table of one ratio, with a line for each kind and a column for each size.
type across struct {
	benchmark, title string
	lines            [][2]string // a kind's label, and its title
	sizes            []string
	impl, rival      string
}

func (t across) render(all results) (string, error) {
	header, lines := []string{t.title}, make([][]string, len(t.lines))
	for _, size := range t.sizes {
		header = append(header, size+" held")
	}
	for i, line := range t.lines {
		lines[i] = []string{line[1]}
		for _, size := range t.sizes {
			speed, ran := all.find(t.benchmark, "ns/op", line[0], size).speed(t.impl, t.rival)
			if !ran {
				return "", fmt.Errorf("the input has no results of Benchmark%s for %s at %s", t.benchmark, line[0], size)
			}
			lines[i] = append(lines[i], times(speed, ran))
		}
	}
	return markdown(header, 1, lines), nil
}
