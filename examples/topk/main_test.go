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

func TestInvisibleCharactersAndSavedFormsChangeNoWord(t *testing.T) {
	for text, want := range map[string]map[string]int{
		"ok \u2764\ufe0f \u2714\ufe0f \u0301":   {"ok": 1},
		"co\u00adop co\u200cop co\u200dop coop": {"coop": 4},
		"a\u200bb 1\ufe0f\u20e3 e\u0301":        {"a": 1, "b": 1, "1": 1, "e\u0301": 1},
		"\xff\xfeo\x00k\x00\r\x00o\x00k\x00":    {"ok": 2},
	} {
		got, err := countWords(strings.NewReader(text))
		require.NoError(t, err)
		assert.Equal(t, want, got, "%q", text)
	}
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
