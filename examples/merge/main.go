// Merge prints the lines of sorted text files as one sorted text. Its memory follows
// the longest line, and not the size of the files.
//
//	go run ./examples/merge [file ...]
//
// Lines are in the order of their UTF-8 bytes, as from LC_ALL=C sort. Blank lines
// that trail a file are dropped. The file - is standard input. With no file, it uses a
// small built-in input.
package main

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/examples/internal/text"
)

var builtIn = []string{"apple\ndamson\nfig\n", "banana\ncherry\nelder\n"}

// sortedLines returns a reader of input's lines, which fails at one that is out of
// order. It reuses its buffer, as MergeReaders allows.
func sortedLines(name string, input io.Reader) func() ([]byte, error) {
	lines, number := bufio.NewScanner(text.NewReader(input)), 0
	lines.Buffer(nil, math.MaxInt)
	lines.Split(func(data []byte, atEnd bool) (int, []byte, error) {
		return bufio.ScanLines(data, atEnd && lines.Err() == nil) // an error may have cut the last line short
	})
	var previous []byte
	return func() ([]byte, error) {
		number++
		more := lines.Scan()
		line, err := lines.Bytes(), lines.Err()
		switch {
		case more && (bytes.IndexByte(line, 0) >= 0 || !utf8.Valid(line)):
			err = errors.New("this is not text in UTF-8, or in UTF-16 with a byte-order mark")
		case more && bytes.Compare(line, previous) < 0:
			err = fmt.Errorf("not sorted: %.40q comes after %.40q", line, previous)
			if restIsBlank(lines) {
				return nil, io.EOF
			}
		case more:
			previous = append(previous[:0], line...)
			return line, nil
		case err == nil:
			return nil, io.EOF
		}
		return nil, fmt.Errorf("%s: line %d: %w", name, number, err)
	}
}

// restIsBlank reports whether only blank lines are left, this one included, as an
// editor may leave them.
func restIsBlank(lines *bufio.Scanner) bool {
	for len(bytes.TrimSpace(lines.Bytes())) == 0 {
		if !lines.Scan() {
			return lines.Err() == nil
		}
	}
	return false
}

// merge writes the lines that come before any error.
func merge(output io.Writer, reads []func() ([]byte, error)) error {
	buffered := bufio.NewWriter(output)
	for line, err := range heaps.MergeReadersFunc(bytes.Compare, reads...) {
		if err == nil {
			_, _ = buffered.Write(line) // the next write repeats its error
			err = buffered.WriteByte('\n')
		}
		if err != nil {
			return cmp.Or(buffered.Flush(), err)
		}
	}
	return buffered.Flush()
}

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
	log.SetFlags(0)
	if err := run(os.Stdout, os.Args[1:]); err != nil {
		log.Fatal("merge: ", err)
	}
}
