package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

const module = "../../.."

func skipIfShort(t *testing.T) {
	if testing.Short() {
		t.Skip("the go command builds the same programs, however this test was built")
	}
}

// Checking the types of them all takes a twentieth of the time that building each would.
func TestEveryProgramIsValid(t *testing.T) {
	skipIfShort(t)
	dir := t.TempDir()
	require.NoError(t, startModule(dir, module))
	for i, u := range uses {
		pkg := filepath.Join(dir, fmt.Sprint("use", i))
		require.NoError(t, os.Mkdir(pkg, 0o700))
		require.NoError(t, os.WriteFile(filepath.Join(pkg, "use.go"), []byte(u.program(1)), 0o600))
	}
	output, err := heaptest.GoCommand(t, "-C", dir, "vet", "-mod=mod", "./...")
	require.NoError(t, err, output)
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
