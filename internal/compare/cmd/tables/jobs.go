package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/heaps/heaps/internal/compare/chart"
)

// A job is one result of ours, beside the best container/heap code for it.
type job struct {
	title, use string
	row        string // a benchmark and its labels
	impl       string
	rivals     []string
}

func (j job) times(all results) (ours, theirs float64, err error) {
	name := strings.Fields(j.row)
	if r := all.find(name[0], "ns/op", name[1:]...); r != nil {
		ours, ran := r.best[j.impl]
		if theirs, rivalRan := r.fastest(j.rivals...); ran && rivalRan {
			return ours, theirs, nil
		}
	}
	return 0, 0, fmt.Errorf("the input has no results of Benchmark%s for %s and %v", j.row, j.impl, j.rivals)
}

// jobs is a table with a line for each.
type jobs struct {
	list      []job
	withTimes bool
}

func (t jobs) render(all results) (string, error) {
	header := []string{"Job", "With", "Speed, if container/heap is 1x"}
	if t.withTimes {
		header = []string{"Job", "With", "ns", "container/heap", "Speed"}
	}
	var lines [][]string
	for _, j := range t.list {
		ours, theirs, err := j.times(all)
		if err != nil {
			return "", err
		}
		cells := []string{j.title, "`" + j.use + "`", fmt.Sprintf("%.1fx", theirs/ours)}
		if t.withTimes {
			cells = slices.Insert(cells, 2, number(ours, true, ""), number(theirs, true, ""))
		}
		lines = append(lines, cells)
	}
	return markdown(header, 2, lines), nil
}

// drawShapes draws a bar for each of the charted jobs.
func drawShapes(all results, path string) error {
	var names []string
	var speeds plotter.Values
	var values plotter.XYLabels
	for _, j := range slices.Backward(charted) {
		ours, theirs, err := j.times(all)
		if err != nil {
			return err
		}
		values.XYs = append(values.XYs, plotter.XY{X: max(1, theirs/ours), Y: float64(len(names))})
		values.Labels = append(values.Labels, fmt.Sprintf("%.1fx  %s", theirs/ours, j.use))
		names, speeds = append(names, j.title), append(speeds, theirs/ours)
	}
	bars, err := plotter.NewBarChart(speeds, 14)
	if err != nil {
		return err
	}
	p := chart.New("What real programs do with a heap")
	labels, err := plotter.NewLabels(values)
	if err != nil {
		return err
	}
	bars.Horizontal, bars.Color, bars.LineStyle.Width, labels.Offset = true, chart.Style(0).Color, 0, vg.Point{X: 4, Y: -3}
	p.Add(bars, labels, &plotter.Line{XYs: plotter.XYs{{X: 1, Y: -0.5}, {X: 1, Y: float64(len(names)) - 0.5}}, LineStyle: chart.Style(1)})
	p.NominalY(names...)
	p.X.Label.Text, p.X.Max = "speed, if container/heap is 1x", math.Ceil(p.X.Max+0.5)
	p.X.Tick.Marker = chart.Ratios(p.X.Max)
	return chart.Save(path, 8.5*vg.Inch, 3.6*vg.Inch, nil, []*plot.Plot{p})
}
