// Package realdata finds the public data sets that some tests and benchmarks
// read. They are not in the repository; CONTRIBUTING.md says where they come from.
package realdata

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Find returns the path of the named file in shared/data beside the checkout,
// and whether it is there.
func Find(name string) (path string, ok bool) {
	_, source, _, _ := runtime.Caller(0)
	path = filepath.Join(filepath.Dir(source), "..", "..", "..", "..", "shared", "data", name)
	_, err := os.Stat(path)
	return path, err == nil
}

// Need is Find for a test that cannot go on without the file.
func Need(tb testing.TB, name string) string {
	tb.Helper()
	path, ok := Find(name)
	if !ok {
		tb.Skipf("%s is absent; see CONTRIBUTING.md", path)
	}
	return path
}
