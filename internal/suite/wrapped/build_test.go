package wrapped

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const module = "github.com/heaps/heaps"

// A program is one build of testdata/program, running.
type program struct {
	listing string // the assembly of all that its main package compiled
	jobs    []string
	input   io.Writer
	output  *bufio.Reader
}

// bothBuilds returns the program as it is, and with imports that let it inline any helper.
func bothBuilds(tb testing.TB) (wrapped, direct *program) {
	if _, err := exec.LookPath("go"); err != nil {
		tb.Skip("the go command is not on the path")
	}
	imports := "package main\n"
	for line := range strings.Lines(goCommand(tb, "list", "-deps", "-f", "{{.ImportPath}} {{.Dir}}", "./testdata/program")) {
		switch path, dir, _ := strings.Cut(strings.TrimSpace(line), " "); {
		case strings.HasPrefix(path, module):
			_, err := os.ReadDir(dir) // so that a change there outdates a cached result
			require.NoError(tb, err)
			if strings.HasSuffix(path, "/program") {
				continue
			}
		case strings.Contains(path, "internal") || strings.HasPrefix(path, "vendor/"):
			continue
		}
		imports += fmt.Sprintf("import _ %q\n", strings.Fields(line)[0])
	}
	added, overlay := filepath.Join(tb.TempDir(), "imports.go"), filepath.Join(tb.TempDir(), "overlay.json")
	replace, err := json.Marshal(map[string]map[string]string{"Replace": {"testdata/program/imports.go": added}})
	require.NoError(tb, err)
	require.NoError(tb, os.WriteFile(added, []byte(imports), 0o600))
	require.NoError(tb, os.WriteFile(overlay, replace, 0o600))
	return start(tb), start(tb, "-overlay", overlay)
}

func goCommand(tb testing.TB, args ...string) string {
	cmd, complaints := exec.CommandContext(tb.Context(), "go", args...), new(strings.Builder)
	cmd.Stderr = complaints
	output, err := cmd.Output()
	require.NoError(tb, err, complaints.String())
	if args[0] == "build" {
		return complaints.String()
	}
	return string(output)
}

func start(tb testing.TB, flags ...string) *program {
	path := filepath.Join(tb.TempDir(), "program.exe")
	p := &program{listing: goCommand(tb, append(append([]string{"build", "-gcflags=-S", "-o", path}, flags...), "./testdata/program")...)}
	cmd := exec.Command(path)
	input, err := cmd.StdinPipe()
	require.NoError(tb, err)
	output, err := cmd.StdoutPipe()
	require.NoError(tb, err)
	require.NoError(tb, cmd.Start())
	tb.Cleanup(func() {
		require.NoError(tb, input.Close())
		require.NoError(tb, cmd.Wait())
	})
	p.input, p.output = input, bufio.NewReader(output)
	names, err := p.output.ReadString('\n')
	require.NoError(tb, err)
	p.jobs = strings.Fields(names)
	return p
}

// run returns the cost of one step of a job.
func (p *program) run(tb testing.TB, job string) (nanoseconds, allocations float64) {
	_, err := fmt.Fprintln(p.input, job)
	require.NoError(tb, err)
	_, err = fmt.Fscanln(p.output, &nanoseconds, &allocations)
	require.NoError(tb, err)
	return nanoseconds, allocations
}
