// Package chart gives the figures in docs/ one look: time per operation, on a
// log scale, against size.
package chart

import (
	"bytes"
	"fmt"
	"image/color"
	"os"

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

// New returns an empty plot.
func New(title string) *plot.Plot {
	plot.DefaultFont = font.Font{Typeface: "Liberation", Variant: "Sans"}
	p := plot.New()
	p.Title.Text, p.Title.Padding = title, 6
	p.Y.Label.Text, p.Y.Scale = "ns per push or pop", plot.LogScale{}
	var ticks plot.ConstantTicks
	for _, ns := range []float64{1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000} {
		ticks = append(ticks, plot.Tick{Value: ns, Label: fmt.Sprint(ns)})
	}
	p.Y.Tick.Marker = ticks
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 225}, color.Gray{Y: 225}
	p.Add(grid)
	return p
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

// Save writes rows of plots as an SVG, with one legend beside them.
func Save(path string, width, height vg.Length, legend plot.Legend, rows ...[]*plot.Plot) error {
	const legendWidth, margin = 1.7 * vg.Inch, 8
	svg := vgsvg.New(width+legendWidth, height)
	page := draw.New(svg)
	page.SetColor(color.White)
	page.Fill(page.Path())
	tiles := draw.Tiles{Rows: len(rows), Cols: len(rows[0]), PadX: margin, PadY: 2 * margin}
	panels := draw.Crop(page, margin, -legendWidth, margin, -margin)
	for i, row := range rows {
		for j, p := range row {
			p.Legend = plot.NewLegend()
			p.Y.Min, p.Y.Max = p.Y.Min/1.2, p.Y.Max*1.2
			p.Draw(tiles.At(panels, j, i))
		}
	}
	legend.Top, legend.Left, legend.Padding, legend.TextStyle.Font.Size = true, true, 4, 10
	legend.Draw(draw.Crop(page, width+margin, 0, 0, -4*margin))
	var out bytes.Buffer
	if _, err := svg.WriteTo(&out); err != nil {
		return err
	}
	return os.WriteFile(path, out.Bytes(), 0o644)
}
