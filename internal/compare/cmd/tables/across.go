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
			r := all.find(t.benchmark, "ns/op", line[0], size)
			if r == nil || r.best[t.impl] == 0 || r.best[t.rival] == 0 {
				return "", fmt.Errorf("the input has no results of Benchmark%s for %s at %s", t.benchmark, line[0], size)
			}
			lines[i] = append(lines[i], fmt.Sprintf("%.1fx", r.best[t.rival]/r.best[t.impl]))
		}
	}
	return markdown(header, 1, lines), nil
}
