package main

import (
	"bytes"
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/heaps/heaps/internal/compare/chart"
)

const (
	lastLog = 40 // where the paper's figure ends
	// fitted is how many of the largest sizes set an extrapolation.
	fitted = 12
)

func (c curve) measured() plotter.XYs {
	points := make(plotter.XYs, len(c.times))
	for i, ns := range c.times {
		points[i] = plotter.XY{X: float64(firstLog + i), Y: ns}
	}
	return points
}

// extrapolated is the trend of the largest sizes against log N, from the last of them on.
// The fit is by medians (Theil and Sen), so that a spike does not move it. No heap gets
// cheaper as it grows, so a falling fit counts as level.
func (c curve) extrapolated() (line plotter.XYs) {
	points := c.measured()
	points = points[max(0, len(points)-fitted):]
	var slopes, intercepts []float64
	for i, p := range points {
		for _, earlier := range points[:i] {
			slopes = append(slopes, (p.Y-earlier.Y)/(p.X-earlier.X))
		}
	}
	slope := max(median(slopes), 0)
	for _, p := range points {
		intercepts = append(intercepts, p.Y-slope*p.X)
	}
	for x, intercept := points[len(points)-1].X, median(intercepts); x <= lastLog; x++ {
		line = append(line, plotter.XY{X: x, Y: intercept + slope*x})
	}
	return line
}

func median(values []float64) float64 {
	slices.Sort(values)
	return stat.Quantile(0.5, stat.Empirical, values, nil)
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
	times := chart.New("Time per push or pop on the paper's workload (32-bit keys, presized)")
	for i, c := range curves {
		if err := chart.AddCurve(times, c.name, i, c.measured()); err != nil {
			return err
		}
		times.Add(dashed(i, c.extrapolated()))
	}
	times.Legend.Add("extrapolated", dashed(-1, nil))
	chart.ShowTimes(times)

	ratios, err := drawRatio(curves[0], curves[1], &times.Legend)
	if err != nil {
		return err
	}
	for _, p := range []*plot.Plot{times, ratios} {
		p.X.Min, p.X.Max, p.X.Tick.Marker = firstLog, lastLog, chart.PowersOfTwo(10, 15, 20, 25, 30, 35, 40)
	}
	return chart.Save(path, 7*vg.Inch, 5.6*vg.Inch, &times.Legend, []*plot.Plot{times}, []*plot.Plot{ratios})
}

// drawRatio plots how many times faster layered is, over the paper's claim.
func drawRatio(layered, binary curve, legend *plot.Legend) (*plot.Plot, error) {
	p := chart.New("How many times faster Layered is than Binary")
	claim, err := plotter.NewPolygon(plotter.XYs{{X: firstLog, Y: 3}, {X: lastLog, Y: 3}, {X: lastLog, Y: 4}, {X: firstLog, Y: 4}})
	if err != nil {
		return nil, err
	}
	claim.Color, claim.Width = color.NRGBA{R: 230, G: 159, A: 64}, 0
	p.Add(claim)
	legend.Add("the paper's 3-4x", claim)
	points := binary.measured()
	for i := range points {
		points[i].Y /= layered.times[i]
	}
	err = chart.AddCurve(p, "ratio", 0, points)
	p.X.Label.Text, p.Y.Min, p.Y.Max = "elements in the heap", 0, max(5, p.Y.Max)
	p.Y.Tick.Marker = chart.Ratios(p.Y.Max)
	return p, err
}

func dashed(colour int, points plotter.XYs) *plotter.Line {
	style := chart.Style(colour)
	style.Dashes = []vg.Length{4, 3}
	return &plotter.Line{XYs: points, LineStyle: style}
}
