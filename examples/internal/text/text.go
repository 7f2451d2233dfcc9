// Package text reads text files as editors and shells save them.
package text

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"unicode/utf16"
	"unicode/utf8"
)

// NewReader returns input as UTF-8 with LF line ends. It drops a byte-order mark,
// decodes UTF-16 if the mark says so, and turns CRLF and a lone CR into LF. Other
// bytes pass as they are.
func NewReader(input io.Reader) io.Reader { return &reader{input: bufio.NewReader(input)} }

type reader struct {
	input   *bufio.Reader
	started bool
	utf16   binary.ByteOrder // nil for UTF-8
	afterCR bool
	ready   bytes.Buffer
	err     error
}

func (r *reader) Read(p []byte) (int, error) {
	if !r.started {
		r.start()
	}
	for r.err == nil && r.ready.Len() < len(p) {
		r.err = r.step()
	}
	if r.ready.Len() == 0 {
		return 0, r.err
	}
	return r.ready.Read(p)
}

func (r *reader) start() {
	head, err := r.input.Peek(3)
	if r.started = true; !errors.Is(err, io.EOF) {
		r.err = err
	}
	for mark, order := range map[string]binary.ByteOrder{"\xef\xbb\xbf": nil, "\xff\xfe": binary.LittleEndian, "\xfe\xff": binary.BigEndian} {
		if bytes.HasPrefix(head, []byte(mark)) {
			r.utf16 = order
			_, _ = r.input.Discard(len(mark)) // they have been peeked at
		}
	}
}

// step moves one byte, or one UTF-16 character, from input to ready.
func (r *reader) step() error {
	c, err := r.next()
	switch {
	case err != nil:
		return err
	case c == '\r':
		r.ready.WriteByte('\n')
	case c == '\n' && r.afterCR:
	case r.utf16 == nil:
		r.ready.WriteByte(byte(c))
	default:
		r.ready.WriteRune(c)
	}
	r.afterCR = c == '\r'
	return nil
}

var errBrokenUTF16 = errors.New("the UTF-16 text has half a character")

func (r *reader) next() (rune, error) {
	if r.utf16 == nil {
		c, err := r.input.ReadByte()
		return rune(c), err
	}
	first, err := r.unit()
	if err != nil || !utf16.IsSurrogate(first) {
		return first, err
	}
	second, err := r.unit()
	c := utf16.DecodeRune(first, second)
	if c == utf8.RuneError && (err == nil || errors.Is(err, io.EOF)) {
		err = errBrokenUTF16
	}
	return c, err
}

func (r *reader) unit() (rune, error) {
	var pair [2]byte
	_, err := io.ReadFull(r.input, pair[:])
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = errBrokenUTF16
	}
	return rune(r.utf16.Uint16(pair[:])), err
}
