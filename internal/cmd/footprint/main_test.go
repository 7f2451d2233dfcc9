package main

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "../../.."

func skipIfShort(t *testing.T) {
	if testing.Short() {
		t.Skip("the go command builds the same programs, however this test was built")
	}
}

func TestEveryProgramBuilds(t *testing.T) {
	skipIfShort(t)
	for _, u := range uses {
		c, err := build(module, u.program(1), 1)
		require.NoError(t, err, u.name)
		assert.Positive(t, c.bytes, u.name)
	}
}

func TestARowForEachName(t *testing.T) {
	skipIfShort(t)
	var table strings.Builder
	require.NoError(t, run(&table, module, 1, []string{"NewIndexed"}))
	assert.Regexp(t, "\n\\| `NewIndexed` (\\| [1-9]\\d* KiB ){2}\\| .* s \\|\n$", table.String())
}

func TestBadArguments(t *testing.T) {
	require.ErrorContains(t, run(io.Discard, module, 0, nil), "-runs")
	require.ErrorContains(t, run(io.Discard, module, 1, []string{"NewPile"}), `"NewPile"`)
	require.ErrorContains(t, run(io.Discard, t.TempDir(), 1, nil), "go build")
}
