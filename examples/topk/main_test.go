package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheBuiltInText(t *testing.T) {
	table, err := run(nil, 3)
	require.NoError(t, err)
	assert.Equal(t, "5 the\n2 heap\n2 least\n", table)
}

func TestAFileWithFewerWordsThanAskedFor(t *testing.T) {
	path := filepath.Join(t.TempDir(), "text")
	require.NoError(t, os.WriteFile(path, []byte("\ufeffCafé, don't\r\n'café'\tDON’T—2"), 0o600))
	table, err := run([]string{path}, 100)
	require.NoError(t, err)
	assert.Equal(t, "2 café\n2 don't\n1 2\n", table)
}

func TestOtherEncodingsAreRefused(t *testing.T) {
	for _, text := range []string{"one\ncaf\xe9", "\nw\x00o\x00"} {
		_, err := countWords(strings.NewReader(text))
		require.EqualError(t, err, "line 2: this is not UTF-8 text")
	}
}

func TestBadArguments(t *testing.T) {
	_, err := run(nil, 0)
	require.ErrorContains(t, err, "-k")
	_, err = run([]string{"a", "b"}, 1)
	require.ErrorContains(t, err, "one file")
	_, err = run([]string{filepath.Join(t.TempDir(), "absent")}, 1)
	require.ErrorIs(t, err, os.ErrNotExist)
	_, err = run([]string{t.TempDir()}, 1)
	require.Error(t, err, "a directory cannot be read")
}
