// Figure redraws the paper's figure: the time of one operation against the size
// of a heap that grows under the paper's workload. It writes paper.csv and
// paper.svg.
//
//	go -C internal/compare run ./cmd/figure [-maxlog n] [-runs n] [-out dir]
package main

import (
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"

	"github.com/shirou/gopsutil/v4/mem"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("figure: ")
	var p plan
	flag.IntVar(&p.maxLog, "maxlog", 24, "grow the heaps to 2^`n` elements, at most 2^31; the slower ones stop at 2^25")
	flag.IntVar(&p.runs, "runs", 3, "grow each heap `n` times, and keep the best time at each size")
	out := flag.String("out", ".", "the `directory` to write to")
	flag.Parse()
	if flag.NArg() > 0 {
		log.Fatalf("unexpected argument %q", flag.Arg(0))
	}
	memory, err := mem.VirtualMemory()
	if err == nil {
		err = run(p, memory.Available, *out, os.Stderr)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func run(p plan, availableBytes uint64, out string, progress io.Writer) error {
	if err := p.check(availableBytes); err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	curves := p.measure(log.New(progress, "", 0))
	if err := os.WriteFile(filepath.Join(out, "paper.csv"), table(curves), 0o644); err != nil {
		return err
	}
	if err := draw(curves, filepath.Join(out, "paper.svg")); err != nil {
		return fmt.Errorf("drawing: %w", err)
	}
	return nil
}
