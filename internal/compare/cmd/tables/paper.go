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

// The sizes of the figure, as powers of two.
const (
	firstLog    = 10
	repeatedLog = 22 // measure.sh grows each heap this far many times, and further only once
	paperLog    = 32 // the paper measured up to here
	lastLog     = 40 // and its figure ends here
)

// fitted is how many of the largest sizes set an extrapolation.
const fitted = 12

// A curve is one heap's nanoseconds per operation, against the logarithm of its size.
type curve struct {
	name     string
	measured plotter.XYs
}

// drawPaper draws BenchmarkPaperGrowth as the paper does, and lists its points.
func drawPaper(all *results) (svg, csv []byte, err error) {
	var curves []curve
	for _, heap := range []struct {
		name, impl string
		endLog     int // of its longest growth
	}{
		{"Layered", "Layered2", paperLog}, {"Binary", "Binary", paperLog}, {"Textbook", "Textbook", paperLog},
		{"Layered, depth 3", "Layered3", 24}, {"Fibonacci", "Fibonacci", 24}, {"container/heap", container, 29},
	} {
		c := curve{name: heap.name}
		for logN := firstLog; logN <= heap.endLog; logN++ {
			ns := all.best(series{growthJob(logN, heap.endLog), heap.impl, "ns/op"})
			c.measured = append(c.measured, plotter.XY{X: float64(logN), Y: ns})
		}
		curves = append(curves, c)
	}
	var ratios plotter.XYs
	for logN := firstLog; logN <= paperLog; logN++ {
		ratio, _ := all.speed(match{growthJob(logN, paperLog), "Layered2", "Binary"})
		ratios = append(ratios, plotter.XY{X: float64(logN), Y: ratio})
	}
	svg, err = drawCurves(curves, ratios)
	return svg, listPoints(curves), err
}

// growthJob names the doubling that ends at 2^logN, for a heap whose longest growth ends at
// 2^endLog. A small doubling is too brief to be timed once, so it is taken from the repeated
// growths.
func growthJob(logN, endLog int) string {
	if logN <= repeatedLog {
		endLog = repeatedLog
	}
	return fmt.Sprintf("PaperGrowth 2^%d 2^%d", endLog, logN)
}

// extrapolated is the trend of the largest sizes against log N, from the last of them on.
// The fit is by medians (Theil and Sen), so that a spike does not move it. No heap gets
// cheaper as it grows, so a falling fit counts as level.
func (c curve) extrapolated() (line plotter.XYs) {
	points := c.measured[max(0, len(c.measured)-fitted):]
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

func listPoints(curves []curve) []byte {
	csv := bytes.NewBufferString("heap,log2_n,ns_per_op,source\n")
	rows := func(name, source string, points plotter.XYs) {
		for _, p := range points {
			fmt.Fprintf(csv, "%q,%.0f,%.2f,%s\n", name, p.X, p.Y, source)
		}
	}
	for _, c := range curves {
		rows(c.name, "measured", c.measured)
		rows(c.name, "extrapolated", c.extrapolated()[1:])
	}
	return csv.Bytes()
}

func drawCurves(curves []curve, speeds plotter.XYs) ([]byte, error) {
	times := chart.New("Time per push or pop on the paper's workload (uint32, presized)")
	for i, c := range curves {
		if err := chart.AddCurve(times, c.name, i, c.measured); err != nil {
			return nil, err
		}
		times.Add(dashed(i, c.extrapolated()))
	}
	times.Legend.Add("extrapolated", dashed(-1, nil))
	chart.ShowTimes(times)

	ratios, err := drawRatio(speeds, &times.Legend)
	if err != nil {
		return nil, err
	}
	for _, p := range []*plot.Plot{times, ratios} {
		p.X.Min, p.X.Max, p.X.Tick.Marker = firstLog, lastLog, chart.PowersOfTwo(10, 15, 20, 25, 30, 35, 40)
	}
	return chart.SVG(7*vg.Inch, 5.6*vg.Inch, &times.Legend, []*plot.Plot{times}, []*plot.Plot{ratios})
}

// drawRatio plots how many times faster Layered is, over the paper's claim.
func drawRatio(points plotter.XYs, legend *plot.Legend) (*plot.Plot, error) {
	p := chart.New("How many times faster Layered is than Binary")
	claim, err := plotter.NewPolygon(plotter.XYs{{X: firstLog, Y: 3}, {X: lastLog, Y: 3}, {X: lastLog, Y: 4}, {X: firstLog, Y: 4}})
	if err != nil {
		return nil, err
	}
	claim.Color, claim.Width = color.NRGBA{R: 230, G: 159, A: 64}, 0
	p.Add(claim)
	legend.Add("the paper's 3-4x", claim)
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
