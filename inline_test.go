package heaps_test

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// A helper that is inlined everywhere leaves no symbol in a user's program.
func TestSmallHelpersAreInlinedInAUsersProgram(t *testing.T) {
	program := filepath.Join(t.TempDir(), "user")
	output, err := goCommand(t, "build", "-o", program, "./testdata/user")
	require.NoError(t, err, output)
	symbols, err := goCommand(t, "tool", "nm", program)
	require.NoError(t, err, symbols)
	require.Contains(t, symbols, "sift.SinkOrdered[")
	for _, helper := range []string{
		"sift.Parent", "sift.Right", "sift.Choose", "order.Bit", "order.(*Clock).Tick", "groups.Child",
		"guard.(*Guard).Begin", "guard.(*Guard).Commit", "layered.(*tree).claimed", "layered.(*tree).notePush", "keyed.table.wrap",
		"indexed.parent", "interval.above", "losers.(*bracket).crown", "quick.mirror", "quick.(*Engine).HasRefs",
	} {
		require.Zero(t, strings.Count(symbols, "/internal/"+helper+"\n"), "%s is called; see inline.go", helper)
	}
}

// goCommand runs the go command, or skips the test if there is none.
func goCommand(t *testing.T, args ...string) (string, error) {
	t.Helper()
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("the go command is not on the path")
	}
	output, err := exec.CommandContext(t.Context(), "go", args...).CombinedOutput()
	return string(output), err
}
