package main

import (
	"fmt"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/heaps/heaps/internal/compare/chart"
)

// drawPeers draws a panel for each of four workloads.
func drawPeers(all *results) ([]byte, error) {
	logs := []int{6, 10, 16}
	var panels []*plot.Plot
	for _, work := range words("paper mix heapsort hold") {
		p := chart.New(work + ": time per push or pop")
		p.X.Label.Text, p.X.Tick.Marker = "elements", chart.PowersOfTwo(logs...)
		for i, impl := range words("Layered Binary LayeredFunc zyedidia addrummond ContainerHeap gods") {
			var points plotter.XYs
			for _, logN := range logs {
				ns := all.best(series{fmt.Sprint("Peers ", work, " 2^", logN), impl, "ns/op"})
				points = append(points, plotter.XY{X: float64(logN), Y: ns})
			}
			if err := chart.AddCurve(p, impl, i, points); err != nil {
				return nil, err
			}
		}
		chart.ShowTimes(p)
		panels = append(panels, p)
	}
	return chart.SVG(7*vg.Inch, 6*vg.Inch, &panels[0].Legend, panels[:2], panels[2:])
}
