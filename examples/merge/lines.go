package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"unicode/utf8"

	"github.com/heaps/heaps/examples/internal/text"
)

// A sortedFile gives the lines of one input.
type sortedFile struct {
	name     string
	text     *text.Reader
	blocks   *bufio.Scanner // each is some whole lines
	rest     []byte         // of the present block
	isText   bool           // all of that block is
	number   int
	previous []byte
	saved    []byte // holds previous while a new block is read
}

// sortedLines returns a reader of input's lines, which fails at one that is out of
// order. It reuses its buffer, as MergeReaders allows.
func sortedLines(name string, input io.Reader) func() ([]byte, error) {
	f := &sortedFile{name: name, text: text.NewReader(input)}
	f.blocks = bufio.NewScanner(f.text)
	f.blocks.Buffer(make([]byte, blockBytes), math.MaxInt)
	f.blocks.Split(func(data []byte, atEnd bool) (int, []byte, error) {
		n := bytes.LastIndexByte(data, '\n') + 1
		if atEnd && f.blocks.Err() == nil { // an error may have cut the last line short
			n = len(data)
		}
		if n == 0 {
			return 0, nil, nil
		}
		return n, data[:n], nil
	})
	return f.read
}

func (f *sortedFile) read() ([]byte, error) {
	if f.number++; len(f.rest) == 0 && !f.nextBlock() {
		if err := f.blocks.Err(); err != nil {
			return nil, f.failure(err)
		}
		return nil, io.EOF
	}
	line := f.rest
	if end := bytes.IndexByte(line, '\n'); end >= 0 {
		line, f.rest = line[:end], line[end+1:]
	} else {
		f.rest = nil
	}
	if !f.isText && !isText(line) {
		return nil, f.failure(errors.New("this is not text in UTF-8, or in UTF-16 with a byte-order mark"))
	}
	if bytes.Compare(line, f.previous) < 0 {
		return nil, f.outOfOrder(line)
	}
	f.previous = line
	return line, nil
}

func (f *sortedFile) nextBlock() bool {
	f.saved = append(f.saved[:0], f.previous...)
	more := f.blocks.Scan()
	f.previous, f.rest, f.isText = f.saved, f.blocks.Bytes(), isText(f.blocks.Bytes())
	return more
}

func isText(b []byte) bool  { return bytes.IndexByte(b, 0) < 0 && utf8.Valid(b) }
func isBlank(b []byte) bool { return len(bytes.TrimSpace(b)) == 0 }

// outOfOrder explains line. It gives io.EOF if only blank lines are left, as an editor
// may leave them.
func (f *sortedFile) outOfOrder(line []byte) error {
	err := fmt.Errorf("not sorted: %.40q comes after %.40q", line, f.previous)
	if f.text.SawCRLF && string(line)+"\r" >= string(f.previous)+"\r" {
		err = fmt.Errorf("%w, because the file was sorted with the CR of each line end; remove the CRs and sort it again with LC_ALL=C sort", err)
	} else {
		err = fmt.Errorf("%w; sort it with LC_ALL=C sort", err)
	}
	for blank := isBlank(line); blank && isBlank(f.rest); {
		if blank = f.nextBlock(); !blank && f.blocks.Err() == nil {
			return io.EOF
		}
	}
	return f.failure(err)
}

func (f *sortedFile) failure(err error) error {
	return fmt.Errorf("%s: line %d: %w", f.name, f.number, err)
}
