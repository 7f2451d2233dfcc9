package main

import (
	"bufio"
	"bytes"
	"cmp"
	"io"

	"github.com/heaps/heaps"
)

// This file needs no other. To use it, copy it into your package and change the package line.

// blockBytes is how much is read, checked or written at once.
const blockBytes = 64 << 10

// merge writes the lines that come before any error.
func merge(output io.Writer, reads []func() ([]byte, error)) error {
	buffered := bufio.NewWriterSize(output, blockBytes)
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
