// Package text reads text files as editors and shells save them.
package text

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

// A Reader gives its input as UTF-8 with LF line ends. It drops a byte-order mark,
// decodes UTF-16 if the mark says so, and turns CRLF into LF. A lone CR ends a line only
// if the input has no LF at all. Other bytes pass as they are.
//
// To learn that, it first reads as far as an LF. It keeps that much in memory, unless
// the input can seek.
type Reader struct {
	// SawCRLF reports whether a line that has been read ended in CRLF.
	SawCRLF bool

	input   io.Reader
	decoded *bufio.Reader // nil until the first Read
	usesLF  bool
}

// NewReader returns a Reader that has read nothing.
func NewReader(input io.Reader) *Reader { return &Reader{input: input} }

func (r *Reader) Read(p []byte) (int, error) {
	if r.decoded == nil {
		var input io.Reader
		input, r.usesLF = findLF(r.input)
		r.decoded = bufio.NewReader(decode(input))
	}
	n, err := r.decoded.Read(p)
	kept, rest := 0, p[:n]
	for {
		i := bytes.IndexByte(rest, '\r')
		if i < 0 && len(rest) == n {
			return n, err
		} else if i < 0 {
			return kept + copy(p[kept:], rest), err
		}
		kept, rest = kept+copy(p[kept:], rest[:i+1]), rest[i+1:]
		next := rest
		if len(rest) == 0 && err == nil {
			next, err = r.decoded.Peek(1)
		}
		switch {
		case !r.usesLF:
			p[kept-1] = '\n'
		case len(next) > 0 && next[0] == '\n':
			kept, r.SawCRLF = kept-1, true
		}
	}
}

// findLF reports whether input has an LF, and returns a reader of all of it.
func findLF(input io.Reader) (whole io.Reader, found bool) {
	if seeker, ok := input.(io.Seeker); ok {
		if start, err := seeker.Seek(0, io.SeekCurrent); err == nil {
			found = skipLine(input) == nil
			if _, err = seeker.Seek(start, io.SeekStart); err != nil {
				return failing{err}, found
			}
			return input, found
		}
	}
	var seen bytes.Buffer
	if err := skipLine(io.TeeReader(input, &seen)); err != nil {
		return io.MultiReader(&seen, failing{err}), false
	}
	return io.MultiReader(&seen, input), true
}

func skipLine(input io.Reader) error {
	for decoded := bufio.NewReader(decode(input)); ; {
		if _, err := decoded.ReadSlice('\n'); !errors.Is(err, bufio.ErrBufferFull) {
			return err
		}
	}
}

// failing gives an error that has been met once already.
type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }
