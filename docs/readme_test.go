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
	run := func(script string) {
		cmd := exec.CommandContext(t.Context(), "sh", "-ec", script)
		cmd.Dir = dir
		output, err := cmd.CombinedOutput()
		require.NoError(t, err, string(output))
	}
	blocks := func(language string) [][]string {
		return regexp.MustCompile("(?s)```"+language+"\r?\n(.*?)```").FindAllStringSubmatch(string(page), -1)
	}

	clone, steps, _ := strings.Cut(blocks("sh")[0][1], "\n")
	require.Regexp(t, `^git clone \S+ heaps\s*$`, clone)
	require.NoError(t, os.Symlink(checkout, filepath.Join(dir, "heaps")))
	run(steps)

	require.NotEmpty(t, blocks("go"))
	for _, block := range blocks("go") {
		imports, body, _ := strings.Cut(block[1], "\n")
		if body == "" {
			body = "var _ heap.Interface"
		}
		program := "package main\n" + imports + "\nfunc main() {\n" + body + "\n}\n"
		require.NoError(t, os.WriteFile(filepath.Join(dir, "app", "main.go"), []byte(program), 0o600))
		run("cd app; go run .")
	}
}
