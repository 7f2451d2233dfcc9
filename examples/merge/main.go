// Merge prints the lines of sorted text files as one sorted text. Its memory follows
// the longest line, and not the size of the files. Only a pipe with no LF is held whole.
//
//	go run ./examples/merge [file ...]
//
// Lines are in the order of their UTF-8 bytes, as from LC_ALL=C sort. Blank lines
// that trail a file are dropped. The file - is standard input. With no file, it reads a
// pipe or a redirected file, and otherwise uses a small built-in input.
//
// The heap is in merge.go.
package main

import (
	"errors"
	"io"
	"log"
	"os"
	"slices"
	"strings"

	"github.com/heaps/heaps/examples/internal/command"
)

var builtIn = []string{"apple\ndamson\nfig\n", "banana\ncherry\nelder\n"}

func run(output io.Writer, files []string) error {
	var reads []func() ([]byte, error)
	for i, name := range files {
		input := os.Stdin
		if name != "-" {
			var err error
			if input, err = os.Open(name); err != nil {
				return err
			}
			defer input.Close()
		} else if slices.Contains(files[:i], name) {
			return errors.New("standard input can be read only once")
		}
		reads = append(reads, sortedLines(name, input))
	}
	if len(files) == 0 {
		for _, input := range builtIn {
			reads = append(reads, sortedLines("built-in", strings.NewReader(input)))
		}
	}
	return merge(output, reads)
}

func main() {
	command.Parse("merge", " [file ...]", "Merges files that are sorted as by LC_ALL=C sort. The file - is standard input.")
	if err := run(os.Stdout, command.Files()); err != nil {
		log.Fatal(err)
	}
}
