// Footprint prints what the first element type adds to a program's binary, and what
// each further one adds to that and to the compiler's CPU time. It builds programs
// with no type, one and eleven, after their dependencies are built.
//
//	go run ./internal/cmd/footprint [-module dir] [-runs n] [constructor ...]
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

func main() {
	log.SetFlags(0)
	module := flag.String("module", ".", "the `directory` of the heaps module")
	runs := flag.Int("runs", 3, "compile each program `n` times, and keep the least time")
	flag.Parse()
	if err := run(os.Stdout, *module, *runs, flag.Args()); err != nil {
		log.Fatal("footprint: ", err)
	}
}

// run prints a Markdown table of the named uses, or of all.
func run(out io.Writer, module string, runs int, names []string) error {
	if runs < 1 {
		return errors.New("-runs must be at least 1")
	}
	for _, name := range names {
		if !slices.ContainsFunc(uses, func(u use) bool { return u.name == name }) {
			return fmt.Errorf("no program uses %q", name)
		}
	}
	table := "| Use | Executable, first type | Executable, each further type | Compiler CPU, each further type |\n|---|--:|--:|--:|\n"
	none, err := build(module, bare, 1)
	if err != nil {
		return err
	}
	for _, u := range uses {
		if len(names) > 0 && !slices.Contains(names, u.name) {
			continue
		}
		one, err := build(module, u.program(1), runs)
		if err != nil {
			return err
		}
		many, err := build(module, u.program(1+furtherTypes), runs)
		if err != nil {
			return err
		}
		table += fmt.Sprintf("| `%s` | %d KiB | %d KiB | %.2f s |\n",
			u.name, (one.bytes-none.bytes)>>10, (many.bytes-one.bytes)/furtherTypes>>10, (many.cpu-one.cpu).Seconds()/furtherTypes)
	}
	_, err = io.WriteString(out, table)
	return err
}

type cost struct {
	cpu   time.Duration // to compile, without linking
	bytes int64
}

// build compiles source as a package of a new module, and links a program to it.
func build(module, source string, runs int) (c cost, err error) {
	dir, err := os.MkdirTemp("", "footprint")
	if err != nil {
		return c, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	write := func(name, text string) error { return os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600) }
	err = errors.Join(
		os.Mkdir(filepath.Join(dir, "main"), 0o700),
		startModule(dir, module),
		write("main/main.go", "package main\nimport (\"fmt\"; \"use\")\nfunc main() { use.All(); fmt.Println() }\n"),
	)
	c.cpu = math.MaxInt64
	for i := 0; i <= runs && err == nil; i++ { // one more, for the dependencies
		var cpu time.Duration
		// A new comment defeats the build cache.
		if err = write("use.go", fmt.Sprintln(source, "//", rand.Uint64())); err == nil {
			cpu, err = goBuild(dir, ".")
			c.cpu = min(c.cpu, cpu)
		}
	}
	if err == nil {
		_, err = goBuild(dir, "-o", "program", "./main")
	}
	if err != nil {
		return c, err
	}
	info, err := os.Stat(filepath.Join(dir, "program"))
	if err != nil {
		return c, err
	}
	return cost{c.cpu, info.Size()}, nil
}

// startModule makes dir a module that requires the heaps in another directory.
func startModule(dir, heaps string) error {
	heaps, err := filepath.Abs(heaps)
	if err != nil {
		return err
	}
	text := fmt.Sprintf("module use\ngo 1.24.0\nrequire %[1]s v0.0.0\nreplace %[1]s => %q\n", importPath, heaps)
	return os.WriteFile(filepath.Join(dir, "go.mod"), []byte(text), 0o600)
}

func goBuild(dir string, args ...string) (cpu time.Duration, err error) {
	cmd := exec.Command("go", append([]string{"build", "-mod=mod"}, args...)...)
	cmd.Dir = dir
	if output, err := cmd.CombinedOutput(); err != nil {
		return 0, fmt.Errorf("go build: %w: %s", err, strings.TrimSpace(string(output)))
	}
	return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), nil
}
