// Package chart gives the figures in docs/ one look.
package chart

import (
	"bytes"
	"fmt"
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// palette is Okabe and Ito's, which readers with colour blindness can tell apart.
var palette = []color.RGBA{
	{0, 114, 178, 255}, {213, 94, 0, 255}, {86, 180, 233, 255}, {0, 158, 115, 255},
	{204, 121, 167, 255}, {230, 159, 0, 255}, {0, 0, 0, 255},
}

// Style returns the line of the i-th curve, or a grey one if i is negative.
func Style(i int) draw.LineStyle {
	if i < 0 {
		return draw.LineStyle{Color: color.Gray{Y: 110}, Width: 1.5}
	}
	return draw.LineStyle{Color: palette[i%len(palette)], Width: 1.5}
}

// New returns an empty plot with a grid.
func New(title string) *plot.Plot {
	plot.DefaultFont = font.Font{Typeface: "Liberation", Variant: "Sans"}
	plotter.DefaultFont = plot.DefaultFont
	p := plot.New()
	p.Title.Text, p.Title.Padding = title, 6
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 225}, color.Gray{Y: 225}
	p.Add(grid)
	return p
}

// ShowTimes gives a plot that has its curves a log scale of times. The ticks carry the
// unit, because a label on a log axis leaves an empty strip above the plot.
func ShowTimes(p *plot.Plot) {
	p.Y.Scale, p.Y.Min, p.Y.Max = plot.LogScale{}, p.Y.Min/1.2, p.Y.Max*1.2
	var ticks plot.ConstantTicks
	for _, ns := range []float64{1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000} {
		if p.Y.Min <= ns && ns <= p.Y.Max {
			ticks = append(ticks, plot.Tick{Value: ns, Label: fmt.Sprint(ns, " ns")})
		}
	}
	p.Y.Tick.Marker = ticks
}

// Ratios marks an axis at each whole ratio up to most.
func Ratios(most float64) (ticks plot.ConstantTicks) {
	for ratio := 0.0; ratio <= most; ratio++ {
		ticks = append(ticks, plot.Tick{Value: ratio, Label: fmt.Sprint(ratio, "x")})
	}
	return ticks
}

// PowersOfTwo marks an axis whose values are logarithms.
func PowersOfTwo(logs ...int) (ticks plot.ConstantTicks) {
	for _, logN := range logs {
		ticks = append(ticks, plot.Tick{Value: float64(logN), Label: fmt.Sprint("2^", logN)})
	}
	return ticks
}

// AddCurve adds the i-th curve, and its entry in the legend.
func AddCurve(p *plot.Plot, name string, i int, points plotter.XYs) error {
	line, marks, err := plotter.NewLinePoints(points)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	line.LineStyle = Style(i)
	marks.GlyphStyle = draw.GlyphStyle{Color: line.Color, Radius: 2, Shape: plotutil.Shape(i)}
	p.Add(line, marks)
	p.Legend.Add(name, line, marks)
	return nil
}

// SVG returns rows of plots as an SVG, with any legend beside them.
func SVG(width, height vg.Length, legend *plot.Legend, rows ...[]*plot.Plot) ([]byte, error) {
	const margin = 8
	var legendWidth vg.Length = margin
	if legend != nil {
		legendWidth = 1.7 * vg.Inch
	}
	svg := vgsvg.New(width+legendWidth, height)
	page := draw.New(svg)
	page.SetColor(color.White)
	page.Fill(page.Path())
	if legend != nil {
		legend.Top, legend.Left, legend.Padding, legend.TextStyle.Font.Size = true, true, 4, 10
		legend.Draw(draw.Crop(page, width+margin, 0, 0, -4*margin))
	}
	tiles := draw.Tiles{Rows: len(rows), Cols: len(rows[0]), PadX: margin, PadY: 2 * margin}
	panels := plot.Align(rows, tiles, draw.Crop(page, 2*margin, -legendWidth, margin, -margin))
	for i, row := range rows {
		for j, p := range row {
			p.Legend = plot.NewLegend()
			p.Draw(panels[i][j])
		}
	}
	var out bytes.Buffer
	if _, err := svg.WriteTo(&out); err != nil {
		return nil, err
	}
	// The others have the same widths, for readers who lack the first.
	fonts := []byte("font-family:Liberation Sans,Arial,Helvetica,sans-serif")
	return bytes.ReplaceAll(out.Bytes(), []byte("font-family:Liberation Sans"), fonts), nil
}
