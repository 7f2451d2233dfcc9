package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var untidy = map[string]string{
	"CRLF":            strings.ReplaceAll(builtIn, "\n", "\r\n"),
	"byte-order mark": "\ufeff" + builtIn,
	"lone CRs":        strings.ReplaceAll(builtIn, "\n", "\r"),
	"UTF-16":          "\xff\xfe" + strings.Join(strings.Split(builtIn, ""), "\x00") + "\x00",
	"blank lines":     strings.ReplaceAll(builtIn, "\n", "\n\n \t\n"),
	"tabs":            strings.ReplaceAll(builtIn, " ", "\t"),
	"no last newline": strings.TrimSpace(builtIn),
	"late comment":    builtIn + "c the end\n",
}

var bad = map[string]string{
	"":                                  "line 1: the file ends with no",
	"c\na 1 2 3":                        `line 2: want "p sp NODES ARCS"`,
	"p max 2 1":                         `line 1: want "p sp NODES ARCS"`,
	"p sp 0 0":                          "line 1: the node count must be",
	"p sp 99999999999 0":                "line 1: the node count must be",
	"p sp 2 -1":                         "line 1: the arc count must be",
	"p sp 2 1\np sp 2 1":                `line 2: want "a FROM TO WEIGHT"`,
	"p sp 2 1\n\na 1 2":                 `line 3: want "a FROM TO WEIGHT"`,
	"p sp 2 1\na 0 2 1":                 "line 2: a node must be a whole number from 1 to 2",
	"p sp 2 1\na 1 3 1":                 "line 2: a node must be a whole number from 1 to 2",
	"p sp 2 1\na 1 2 -1":                "line 2: a weight must be",
	"p sp 2 1\na 1 2 1.5":               "line 2: a weight must be",
	"p sp 2 1\na 1 2 92233720368547758": "line 2: a weight must be",
	"p sp 2 2\na 1 2 1":                 "line 2: the file ends after 1 of its 2 arcs",
	"p sp 2 0\na 1 2 1":                 "line 2: more arcs than the 0",
	"c\x00\n\x00":                       "line 1: found a NUL byte",
	"\xff\xfec\x00\n\x00c":              "line 2: the UTF-16 text has half a character",
}

func TestUntidyFilesReadAsCleanOnesDo(t *testing.T) {
	want, err := readDIMACS(strings.NewReader(builtIn))
	require.NoError(t, err)
	require.Equal(t, arc{3, 2, 3}, want.arcs[2])
	for name, text := range untidy {
		got, err := readDIMACS(strings.NewReader(text))
		require.NoError(t, err, name)
		assert.Equal(t, want, got, name)
	}
}

func TestErrorsNameTheLine(t *testing.T) {
	for text, want := range bad {
		_, err := readDIMACS(strings.NewReader(text))
		require.ErrorContains(t, err, want, "%q", text)
	}
	_, err := readDIMACS(strings.NewReader("c\n" + strings.Repeat("c", 2<<20)))
	require.ErrorContains(t, err, "line 2: ")
}

// Any input gives an error with a line number, or distances that Bellman-Ford agrees with.
func FuzzDIMACS(f *testing.F) {
	for _, text := range untidy {
		f.Add(text)
	}
	for text := range bad {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		g, err := readDIMACS(strings.NewReader(text))
		if err != nil {
			require.Regexp(t, `^line [1-9]\d*: `, err.Error())
			return
		}
		if g.nodes > 10_000 {
			return
		}
		want := map[int]int64{1: 0}
		for range g.arcs {
			for _, a := range g.arcs {
				d, reached := want[a.from]
				if known, ok := want[a.to]; reached && (!ok || d+a.weight < known) {
					want[a.to] = d + a.weight
				}
			}
		}
		got := map[int]int64{}
		for node, d := range distances(g, 1) {
			if d != unreached {
				got[node] = d
			}
		}
		require.Equal(t, want, got)
	})
}
