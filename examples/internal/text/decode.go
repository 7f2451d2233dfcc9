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

// decode returns input as UTF-8 with no byte-order mark.
func decode(input io.Reader) io.Reader {
	buffered := bufio.NewReader(input)
	head, err := buffered.Peek(3)
	if err != nil {
		buffered = bufio.NewReader(io.MultiReader(bytes.NewReader(head), failing{err}))
	}
	for mark, order := range map[string]binary.ByteOrder{"\xef\xbb\xbf": nil, "\xff\xfe": binary.LittleEndian, "\xfe\xff": binary.BigEndian} {
		if bytes.HasPrefix(head, []byte(mark)) {
			if _, _ = buffered.Discard(len(mark)); order != nil { // they have been peeked at
				return &utf16Reader{input: buffered, order: order}
			}
			break
		}
	}
	return buffered
}

var errBrokenUTF16 = errors.New("the UTF-16 text has half a character")

type utf16Reader struct {
	input *bufio.Reader
	order binary.ByteOrder
	ready bytes.Buffer
	err   error
}

func (r *utf16Reader) Read(p []byte) (int, error) {
	for r.err == nil && r.ready.Len() < len(p) {
		var c rune
		if c, r.err = r.next(); r.err == nil {
			r.ready.WriteRune(c)
		}
	}
	if r.ready.Len() == 0 {
		return 0, r.err
	}
	return r.ready.Read(p)
}

func (r *utf16Reader) next() (rune, error) {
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

func (r *utf16Reader) unit() (rune, error) {
	var pair [2]byte
	_, err := io.ReadFull(r.input, pair[:])
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = errBrokenUTF16
	}
	return rune(r.order.Uint16(pair[:])), err
}
