package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/plot/plotter"
)

func TestASmallRunWritesBothFiles(t *testing.T) {
	out, progress := t.TempDir(), new(bytes.Buffer)
	require.NoError(t, run(plan{maxLog: 12, runs: 1}, 1<<30, out, progress))
	assert.Contains(t, progress.String(), "run 1 of 1: container/heap at 2^12")

	text, err := os.ReadFile(filepath.Join(out, "paper.csv"))
	require.NoError(t, err)
	rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	require.NoError(t, err)
	require.Len(t, rows, 1+len(subjects)*31)
	assert.Equal(t, []string{"Layered", "12", "measured", "13", "extrapolated"},
		[]string{rows[3][0], rows[3][1], rows[3][3], rows[4][1], rows[4][3]})

	svg, err := os.ReadFile(filepath.Join(out, "paper.svg"))
	require.NoError(t, err)
	assert.Contains(t, string(svg), "extrapolated")
	assert.Contains(t, string(svg), "3-4x")
	assert.Contains(t, string(svg), "stroke-dasharray")
}

func TestAPlanThatCannotFinishIsRefusedBeforeItStarts(t *testing.T) {
	for p, want := range map[plan]string{
		{31, 1}: "at 2^31 needs 8.2 GiB",
		{32, 1}: "-maxlog must be from 11 to 31",
		{10, 1}: "-maxlog must be from 11 to 31",
		{12, 0}: "-runs",
	} {
		progress := new(bytes.Buffer)
		require.ErrorContains(t, run(p, 8<<30, t.TempDir(), progress), want)
		assert.Empty(t, progress.String())
	}
}

func TestExtrapolationFollowsTheSlope(t *testing.T) {
	rising := curve{times: []float64{5, 7, 9}}.extrapolated()
	assert.Equal(t, []plotter.XY{{X: 12, Y: 9}, {X: 40, Y: 65}}, []plotter.XY{rising[0], rising[len(rising)-1]})
	falling := curve{times: []float64{9, 7, 5}}.extrapolated()
	assert.Equal(t, plotter.XY{X: 40, Y: 7}, falling[len(falling)-1])
	spiked := curve{times: []float64{5, 7, 9, 11, 13, 90}}.extrapolated()
	assert.Equal(t, plotter.XY{X: 15, Y: 15}, spiked[0])
}
