package text

import (
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEverySavedFormReadsAsTheCleanOne(t *testing.T) {
	for saved, want := range map[string]string{
		"":                                 "",
		"a":                                "a",
		"\xef\xbb\xbfé\n":                  "é\n",
		"a\r\nb\rc\r\r\n\n":                "a\nb\rc\r\n\n",
		"b\rd\n\r":                         "b\rd\n\r",
		"b\rd\r\r":                         "b\nd\n\n",
		"\xff\xfe\n\x01\r\x00":             "Ċ\n", // a byte like LF is no LF
		strings.Repeat("a\r", 5000) + "\n": strings.Repeat("a\r", 4999) + "a\n",
		"caf\xe9":                          "caf\xe9",
		"\xff\xfe":                         "",
		"\xff\xfe\xe9\x00\r\x00\n\x00\x3d\xd8\x00\xde": "é\n😀",
		"\xfe\xff\x00\xe9\x00\r\xd8\x3d\xde\x00":       "é\n😀",
	} {
		for _, r := range []io.Reader{
			NewReader(strings.NewReader(saved)),
			NewReader(iotest.DataErrReader(strings.NewReader(saved))),
			iotest.OneByteReader(NewReader(iotest.OneByteReader(strings.NewReader(saved)))),
		} {
			got, err := io.ReadAll(r)
			require.NoError(t, err)
			assert.Equal(t, want, string(got), "%q", saved)
		}
	}
}

func TestErrorsFollowTheGoodText(t *testing.T) {
	for _, broken := range []string{"b", "\x3d\xd8", "\x3d\xd8b\x00", "\x00\xde\x00\xde"} {
		got, err := io.ReadAll(NewReader(strings.NewReader("\xff\xfea\x00" + broken)))
		require.ErrorIs(t, err, errBrokenUTF16)
		assert.Equal(t, "a", string(got))
	}
	_, err := io.ReadAll(NewReader(iotest.ErrReader(os.ErrPermission)))
	require.ErrorIs(t, err, os.ErrPermission)
}
