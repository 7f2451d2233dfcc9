package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/realdata"
)

func TestTheBuiltInGraph(t *testing.T) {
	text, err := run(nil, 1, 0)
	require.NoError(t, err)
	assert.Equal(t, "from node 1, 4 of 4 nodes are reached\nnode 4 is at 6\nthe farthest is at 6\nthe distances sum to 13\n", text)

	text, err = run(nil, 2, 3)
	require.NoError(t, err)
	assert.Equal(t, "from node 2, 2 of 4 nodes are reached\nnode 3 is not reached\nthe farthest is at 1\nthe distances sum to 1\n", text)
}

func TestRome(t *testing.T) {
	text, err := run([]string{realdata.Need(t, "rome99.gr")}, 1, 0)
	require.NoError(t, err)
	assert.Equal(t, "from node 1, 3353 of 3353 nodes are reached\nnode 3353 is at 30305\n"+
		"the farthest is at 69102\nthe distances sum to 116006476\n", text)
}

func TestBadArguments(t *testing.T) {
	for _, nodes := range [][2]int{{0, 1}, {5, 1}, {1, 5}, {1, -1}} {
		_, err := run(nil, nodes[0], nodes[1])
		require.ErrorContains(t, err, "from 1 to 4")
	}
	_, err := run([]string{"a.gr", "-to"}, 1, 0)
	require.ErrorContains(t, err, "one file")
	_, err = run([]string{filepath.Join(t.TempDir(), "absent.gr")}, 1, 0)
	require.ErrorIs(t, err, os.ErrNotExist)
}

func TestABadFileFailsTheProgram(t *testing.T) {
	path := filepath.Join(t.TempDir(), "bad.gr")
	require.NoError(t, os.WriteFile(path, []byte(strings.Replace(builtIn, "3 2 3", "3 2 -3", 1)), 0o600))
	output, err := exec.CommandContext(t.Context(), "go", "run", ".", path).CombinedOutput()
	require.Error(t, err)
	assert.Contains(t, string(output), "bad.gr: line 5: a weight must be")
}
