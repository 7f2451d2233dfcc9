package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/heaps/heaps/internal/compare/chart"
)

// A job is what a container/heap program gains from a new import line, and from a
// rewrite for our best type.
type job struct {
	title, use string
	row        string // a benchmark and its labels
	impl       string
	// program ends the names of the program's two results, if they are not plain
	// ContainerHeap and Imported.
	program string
}

// speeds returns how many times faster than container/heap the other two are.
func (j job) speeds(all results) (imported, rewritten float64, err error) {
	name, impls := strings.Fields(j.row), []string{"Container" + cmp.Or(j.program, "Heap"), "Imported" + j.program, j.impl}
	r := all.find(name[0], "ns/op", name[1:]...)
	imported, importedRan := r.speed(impls[1], impls[0])
	rewritten, ran := r.speed(j.impl, impls[0])
	if !importedRan || !ran {
		return 0, 0, fmt.Errorf("the input has no results of Benchmark%s for %v", j.row, impls)
	}
	return imported, rewritten, nil
}

// jobs is a table with a line for each.
type jobs []job

func (t jobs) render(all results) (string, error) {
	var lines [][]string
	for _, j := range t {
		imported, rewritten, err := j.speeds(all)
		if err != nil {
			return "", err
		}
		lines = append(lines, []string{j.title, "`" + j.use + "`", times(imported, true), times(rewritten, true)})
	}
	return markdown([]string{"Job", "Rewritten with", "Import changed", "Rewritten"}, 2, lines), nil
}

// drawShapes draws two bars for each of the charted jobs.
func drawShapes(all results, path string) error {
	const thickness = 10
	var names []string
	var speeds [2]plotter.Values
	var labels [2]plotter.XYLabels
	for _, j := range slices.Backward(charted) {
		imported, rewritten, err := j.speeds(all)
		if err != nil {
			return err
		}
		for i, speed := range []float64{imported, rewritten} {
			speeds[i] = append(speeds[i], speed)
			labels[i].XYs = append(labels[i].XYs, plotter.XY{X: max(1, speed), Y: float64(len(names))})
			labels[i].Labels = append(labels[i].Labels, fmt.Sprintf("%.1fx  %s", speed, []string{"", j.use}[i]))
		}
		names = append(names, j.title)
	}
	p := chart.New("What real programs do with a heap")
	for i, name := range []string{"import changed", "rewritten"} {
		bars, barsErr := plotter.NewBarChart(speeds[i], thickness)
		text, textErr := plotter.NewLabels(labels[i])
		if err := cmp.Or(barsErr, textErr); err != nil {
			return err
		}
		offset := thickness * (0.5 - vg.Length(i))
		bars.Horizontal, bars.Color, bars.LineStyle.Width, bars.Offset = true, chart.Style(2-2*i).Color, 0, offset
		text.Offset = vg.Point{X: 4, Y: offset - 3}
		p.Add(bars, text)
		p.Legend.Add(name, bars)
	}
	p.Add(&plotter.Line{XYs: plotter.XYs{{X: 1, Y: -0.5}, {X: 1, Y: float64(len(names)) - 0.5}}, LineStyle: chart.Style(1)})
	p.NominalY(names...)
	p.X.Label.Text, p.X.Max = "speed, if container/heap is 1x", math.Ceil(p.X.Max+0.5)
	p.X.Tick.Marker = chart.Ratios(p.X.Max)
	return chart.Save(path, 8.5*vg.Inch, 4.2*vg.Inch, &p.Legend, []*plot.Plot{p})
}
