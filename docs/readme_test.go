package docs_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// The clone is this checkout. Each snippet is built in the module that the steps leave.
func TestTheReadmesStepsAndSnippetsWork(t *testing.T) {
	for _, tool := range []string{"go", "sh"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is not on the path", tool)
		}
	}
	page, err := os.ReadFile("../README.md")
	require.NoError(t, err)
	checkout, err := filepath.Abs("..")
	require.NoError(t, err)
	dir := t.TempDir()
	run := func(script string) string {
		cmd := exec.CommandContext(t.Context(), "sh", "-ec", script)
		cmd.Dir = dir
		output, err := cmd.CombinedOutput()
		require.NoError(t, err, string(output))
		return string(output)
	}
	blocks := func(language string) [][]string {
		return regexp.MustCompile("(?s)```"+language+"\r?\n(.*?)```").FindAllStringSubmatch(string(page), -1)
	}

	clone, steps, _ := strings.Cut(blocks("sh")[0][1], "\n")
	require.Regexp(t, `^git clone \S+ heaps\s*$`, clone)
	require.NoError(t, os.Symlink(checkout, filepath.Join(dir, "heaps")))
	run(steps)

	snippets := blocks("go")
	require.Len(t, snippets, 2, "the program, and the import")
	goRun := func(program string) string {
		require.NoError(t, os.WriteFile(filepath.Join(dir, "app", "main.go"), []byte(program), 0o600))
		return run("cd app; go run .")
	}
	require.Equal(t, "restart the server\nsend the report\n", goRun(snippets[0][1]))
	goRun("package main\n" + snippets[1][1] + "\nvar _ heap.Interface\nfunc main() {}\n")
}
