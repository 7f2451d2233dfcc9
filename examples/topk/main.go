// Topk prints the most frequent words of a text, in UTF-8 or marked UTF-16.
//
//	go run ./examples/topk [-k count] [file]
//
// The file - is standard input. With no file, it reads a pipe or a redirected file, and
// otherwise uses a small built-in text.
//
// The heap is in frequent.go.
package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"unicode"

	"github.com/heaps/heaps/examples/internal/command"
	"github.com/heaps/heaps/examples/internal/text"
)

const builtIn = "The heap gives the least of the heap, and then the least of the rest."

// countWords counts runs of letters, digits and inner apostrophes, in lower case.
// It does not normalise Unicode: an accent spelled two ways makes two words.
func countWords(input io.Reader) (map[string]int, error) {
	counts, runes := map[string]int{}, bufio.NewReader(text.NewReader(input))
	var word []rune
	for line := 1; ; {
		r, size, err := runes.ReadRune()
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			return nil, fmt.Errorf("line %d: %w", line, err)
		case size == 1 && (r == 0 || r == unicode.ReplacementChar):
			return nil, fmt.Errorf("line %d: this is not UTF-8 text", line)
		case isInvisible(r):
			continue
		case unicode.In(r, unicode.Letter, unicode.Digit), unicode.IsMark(r) && len(word) > 0 && word[len(word)-1] != '\'':
			word = append(word, unicode.ToLower(r))
			continue
		case r == '\'' || r == '’':
			word = append(word, '\'')
			continue
		case r == '\n':
			line++
		}
		if w := strings.Trim(string(word), "'"); w != "" {
			counts[w]++
		}
		if word = word[:0]; err != nil {
			return counts, nil
		}
	}
}

// isInvisible reports whether r only affects how its neighbours are drawn, as a soft
// hyphen, a joiner or an emoji's selector or keycap does. A zero-width space parts words.
func isInvisible(r rune) bool {
	return r != '\u200b' && unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Me)
}

func run(files []string, k int) (string, error) {
	var input io.Reader
	switch {
	case k < 1:
		return "", errors.New("-k must be at least 1")
	case len(files) > 1:
		return "", errors.New("give one file, after any flags")
	case len(files) == 0:
		input = strings.NewReader(builtIn)
	case files[0] == "-":
		input = os.Stdin
	default:
		file, err := os.Open(files[0])
		if err != nil {
			return "", err
		}
		defer file.Close()
		input = file
	}
	counts, err := countWords(input)
	if err != nil {
		return "", err
	}
	var table strings.Builder
	for _, word := range mostFrequent(counts, k) {
		fmt.Fprintf(&table, "%d %s\n", counts[word], word)
	}
	return table.String(), nil
}

func main() {
	k := flag.Int("k", 5, "how many words to print")
	command.Parse("topk", " [-k count] [file]", "Prints the most frequent words of a file, or of standard input.")
	table, err := run(command.Files(), *k)
	if err == nil {
		_, err = fmt.Print(table)
	}
	if err != nil {
		log.Fatal(err)
	}
}
