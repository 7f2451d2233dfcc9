package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
)

func merged(t *testing.T, texts ...string) (string, error) {
	var files []string
	for i, text := range texts {
		files = append(files, filepath.Join(t.TempDir(), string(rune('a'+i))+".txt"))
		require.NoError(t, os.WriteFile(files[i], []byte(text), 0o600))
	}
	var output strings.Builder
	err := run(&output, files)
	return output.String(), err
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	long := strings.Repeat("z", 1<<17)
	for want, texts := range map[string][]string{
		"apple\nbanana\ncherry\ndamson\nelder\nfig\n": nil,
		"\na\na\nb\nc\n":     {"a\nc\n\n  \n", "", "\na\nb\n"},
		"a\nb\nc\nd\ne\nf\n": {"\xef\xbb\xbfa\r\nd\r\n", "b\re\r", "\xff\xfec\x00\n\x00f\x00"},
		"b\rd\nc\n":          {"b\rd\n", "c\n"},
		"a\r\n":              {"a\r\r\n"},
		"a\n":                {"a" + strings.Repeat("\n", 3*blockBytes)},
		"a\n" + long + "\n":  {long, "a"},
	} {
		got, err := merged(t, texts...)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}

func TestABadFileIsNamedWithItsLine(t *testing.T) {
	got, err := merged(t, "a\nz\n", "b\nd\nc\n")
	require.ErrorContains(t, err, `b.txt: line 3: not sorted: "c" comes after "d"; sort it with LC_ALL=C sort`)
	assert.Equal(t, "a\nb\nd\n", got)

	_, err = merged(t, "a\tb\r\na\r\n")
	require.ErrorContains(t, err, "line 2: not sorted: \"a\" comes after \"a\\tb\", because the file was sorted with the CR")
	for _, text := range []string{"a\tb\na\n", "b\r\na\r\n"} {
		_, err = merged(t, text)
		require.ErrorContains(t, err, "not sorted")
		assert.NotContains(t, err.Error(), "the CR")
	}
	_, err = merged(t, strings.Repeat("b\n", blockBytes/2)+strings.Repeat("a\n", blockBytes))
	require.ErrorContains(t, err, `line 32769: not sorted: "a" comes after "b"`)

	_, err = merged(t, "a\x00\n\x00")
	require.ErrorContains(t, err, "a.txt: line 1: this is not text")
	_, err = merged(t, "a\ncaf\xe9\n")
	require.ErrorContains(t, err, "a.txt: line 2: this is not text in UTF-8")
	_, err = merged(t, "a\n\nb\n")
	require.ErrorContains(t, err, "a.txt: line 2: not sorted")
	require.ErrorContains(t, run(io.Discard, []string{"absent.txt"}), "absent.txt")
	require.ErrorContains(t, run(io.Discard, []string{"."}), ".: line 1: ")
	require.ErrorContains(t, run(io.Discard, []string{"-", "-"}), "only once")

	var output strings.Builder
	broken := io.MultiReader(strings.NewReader("first\nsec"), iotest.ErrReader(errors.New("bad disk")))
	require.EqualError(t, merge(&output, []func() ([]byte, error){sortedLines("f", broken)}), "f: line 2: bad disk")
	assert.Equal(t, "first\n", output.String())
}

func TestAFailedWriteIsAnError(t *testing.T) {
	reader, writer := io.Pipe()
	require.NoError(t, reader.Close())
	require.ErrorIs(t, run(writer, nil), io.ErrClosedPipe)
}

func TestALineAllocatesNothing(t *testing.T) {
	text := strings.Repeat("line\n", 100_000)
	assert.Less(t, workload.AllocsPerRun(1, func() {
		require.NoError(t, merge(io.Discard, []func() ([]byte, error){sortedLines("f", strings.NewReader(text))}))
	}), 50.0)
}
