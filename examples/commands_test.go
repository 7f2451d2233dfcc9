// Package examples_test runs the examples as a user would.
package examples_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

func TestTheCommands(t *testing.T) {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("the go command is not on the path")
	}
	dir := t.TempDir()
	output, err := exec.CommandContext(t.Context(), "go", "build", "-o", dir, "./...").CombinedOutput()
	require.NoError(t, err, string(output))

	for _, c := range []struct{ name, usage, demo, input, want string }{
		{"topk", "topk [-k count] [file]", "5 the\n", "b a b\n", "2 b\n1 a\n"},
		{"merge", "merge [file ...]", "apple\n", "x\ny\n", "x\ny\n"},
		{"dijkstra", "dijkstra [-from node] [-to node] [file.gr]", "node 4 is at 6\n", "p sp 2 1\na 1 2 7\n", "node 2 is at 7\n"},
		{name: "scheduler", usage: "scheduler", demo: "fired report\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			run := func(stdin io.Reader, args ...string) string {
				cmd := exec.CommandContext(t.Context(), filepath.Join(dir, c.name), args...)
				cmd.Stdin = stdin
				output, err := cmd.CombinedOutput()
				require.NoError(t, err, string(output))
				return string(output)
			}
			assert.Contains(t, run(nil), c.demo, "from the null device")
			assert.Contains(t, run(nil, "--help"), "usage: "+c.usage+"\n")
			if c.input != "" {
				path := filepath.Join(t.TempDir(), "input")
				require.NoError(t, os.WriteFile(path, []byte(c.input), 0o600))
				file, err := os.Open(path)
				require.NoError(t, err)
				defer file.Close()
				assert.Contains(t, run(file), c.want, "from a file")
				assert.Contains(t, run(strings.NewReader(c.input)), c.want, "from a pipe")
				assert.Contains(t, run(strings.NewReader(c.input), "-"), c.want, "from -")
				assert.Contains(t, run(strings.NewReader("\x00"), path), c.want, "a file wins over a pipe")
			}

			full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
			if err != nil {
				t.Skip("this system has no device that is always full")
			}
			defer full.Close()
			cmd, complaint := exec.CommandContext(t.Context(), filepath.Join(dir, c.name)), new(strings.Builder)
			cmd.Stdout, cmd.Stderr = full, complaint
			require.Error(t, cmd.Run())
			assert.Regexp(t, "^"+c.name+": write .*no space", complaint.String())
		})
	}
}

// Each file that imports us is built in a module of its own, beside an empty main.
func TestTheFileWithTheHeapCompilesAlone(t *testing.T) {
	const module = "github.com/heaps/heaps"
	checkout, err := filepath.Abs("..")
	require.NoError(t, err)
	files, err := filepath.Glob("*/*.go")
	require.NoError(t, err)

	dir, programs := t.TempDir(), 0
	write := func(name, content string) {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	write("go.mod", fmt.Sprintf("module app\ngo 1.24.0\nrequire %s v0.0.0\nreplace %[1]s => %q\n", module, checkout))
	for _, file := range files {
		source, err := os.ReadFile(file)
		require.NoError(t, err)
		if strings.Contains(string(source), strconv.Quote(module)) && !strings.HasSuffix(file, "_test.go") {
			programs++
			write(fmt.Sprintf("program%d/copied.go", programs), string(source))
			write(fmt.Sprintf("program%d/main.go", programs), "package main\nfunc main() {}\n")
		}
	}
	require.Equal(t, 4, programs)
	output, err := heaptest.GoCommand(t, "-C", dir, "vet", "./...")
	require.NoError(t, err, output)
}
