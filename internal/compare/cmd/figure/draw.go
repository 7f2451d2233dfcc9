package main

import (
	"bytes"
	"fmt"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/heaps/heaps/internal/compare/chart"
)

const (
	lastLog = 40 // where the paper's figure ends
	// fitted is how many of the largest sizes set the slope of an extrapolation.
	fitted = 12
)

func (c curve) measured() plotter.XYs {
	points := make(plotter.XYs, len(c.times))
	for i, ns := range c.times {
		points[i] = plotter.XY{X: float64(firstLog + i), Y: ns}
	}
	return points
}

// extrapolated goes on from the last measurement, in a straight line against
// log N. No heap gets cheaper as it grows, so a falling fit counts as level.
func (c curve) extrapolated() plotter.XYs {
	points := c.measured()
	var xs, ys []float64
	for _, p := range points[max(0, len(points)-fitted):] {
		xs, ys = append(xs, p.X), append(ys, p.Y)
	}
	_, slope := stat.LinearRegression(xs, ys, nil, false)
	line := points[len(points)-1:]
	for last := line[0]; last.X < lastLog; line = append(line, last) {
		last = plotter.XY{X: last.X + 1, Y: last.Y + max(slope, 0)}
	}
	return line
}

func table(curves []curve) []byte {
	csv := bytes.NewBufferString("heap,log2_n,ns_per_op,source\n")
	rows := func(name, source string, points plotter.XYs) {
		for _, p := range points {
			fmt.Fprintf(csv, "%q,%.0f,%.2f,%s\n", name, p.X, p.Y, source)
		}
	}
	for _, c := range curves {
		rows(c.name, "measured", c.measured())
		rows(c.name, "extrapolated", c.extrapolated()[1:])
	}
	return csv.Bytes()
}

func draw(curves []curve, path string) error {
	p := chart.New("The paper's workload: push 1000, pop 100, repeat (32-bit keys, presized)")
	p.X.Label.Text = "elements in the heap"
	p.X.Tick.Marker = chart.PowersOfTwo(10, 15, 20, 25, 30, 35, 40)
	for i, c := range curves {
		if err := chart.AddCurve(p, c.name, i, c.measured()); err != nil {
			return err
		}
		p.Add(dashed(i, c.extrapolated()))
	}
	p.Legend.Add("extrapolated", dashed(-1, nil))
	p.X.Max = lastLog + 1
	return chart.Save(path, 7*vg.Inch, 4.2*vg.Inch, p.Legend, []*plot.Plot{p})
}

func dashed(colour int, points plotter.XYs) *plotter.Line {
	style := chart.Style(colour)
	style.Dashes = []vg.Length{4, 3}
	return &plotter.Line{XYs: points, LineStyle: style}
}
