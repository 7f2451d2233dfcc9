package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const program = `package before

import "container/heap"

var _ heap.Interface
`

func write(t *testing.T, dir, name, text string) {
	require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
}

func read(t *testing.T, dir, name string) string {
	text, err := os.ReadFile(filepath.Join(dir, name))
	require.NoError(t, err)
	return string(text)
}

func TestACopyDiffersInItsPackageAndItsImport(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n"} {
		before, after := t.TempDir(), t.TempDir()
		write(t, before, "a.go", strings.ReplaceAll(program, "\n", lineEnd))
		write(t, before, "doc.go", "package before")
		require.NoError(t, run(before, after))
		require.Equal(t, header+`package after

import heap "github.com/heaps/heaps"

var _ heap.Interface
`, read(t, after, "za.go"))
		require.NoFileExists(t, filepath.Join(after, "zdoc.go"))
	}
}

func TestABadFileLeavesEveryCopyAsItWas(t *testing.T) {
	for _, bad := range []string{program + "func {", "package before\n"} {
		before, after := t.TempDir(), t.TempDir()
		write(t, before, "a.go", program)
		write(t, before, "b.go", bad)
		write(t, after, "za.go", "old")
		write(t, after, "zb.go", "old")
		require.ErrorContains(t, run(before, after), "b.go")
		require.Equal(t, "oldold", read(t, after, "za.go")+read(t, after, "zb.go"))
	}
	require.ErrorContains(t, run("absent", t.TempDir()), "absent")
}
