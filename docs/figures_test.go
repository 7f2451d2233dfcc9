package docs_test

import (
	"encoding/csv"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

// prose returns a page or a Go file as one line, so that a sentence is found wherever it wraps.
func prose(t *testing.T, path string) string {
	words := strings.Fields(read(t, path))
	return strings.Join(slices.DeleteFunc(words, func(w string) bool { return w == "//" }), " ")
}

// table returns the header and the rows of a table that cmd/tables has written.
func table(t *testing.T, path, name string) (header []string, rows [][]string) {
	match := regexp.MustCompile(`(?s)<!-- table ` + name + ` -->(.*?)<!-- end -->`).FindStringSubmatch(read(t, path))
	require.NotNil(t, match, "%s has no table named %s", path, name)
	for line := range strings.Lines(strings.TrimSpace(match[1])) {
		rows = append(rows, strings.Split(strings.Trim(line, "| \r\n"), " | "))
	}
	return rows[0], rows[2:]
}

func TestTheHeadlineAgreesWithItsTable(t *testing.T) {
	header, rows := table(t, "paper.md", "growth")
	atFullSize := rows[len(rows)-2]
	require.Equal(t, "2^32", atFullSize[0])
	speed := atFullSize[slices.Index(header, "Layered2 beside Binary")]
	require.Regexp(t, `^[\d.]+x$`, speed, "no sentence may rest on a ratio that did not repeat")
	times := strings.TrimSuffix(speed, "x")

	headline := fmt.Sprintf("the heap grows to 2^32 numbers, it is %s times as fast as our binary heap.", times)
	assert.Contains(t, prose(t, "../README.md"), headline)
	assert.Contains(t, prose(t, "../doc.go"), headline)
	assert.Contains(t, prose(t, "paper.md"), fmt.Sprintf("size of 2^32, `Layered` is %s times as fast.", times))
}

func TestThePapersFigureAgreesWithItsTable(t *testing.T) {
	records, err := csv.NewReader(strings.NewReader(read(t, "paper.csv"))).ReadAll()
	require.NoError(t, err)
	points := map[string]string{}
	for _, record := range records {
		points[record[0]+" at 2^"+record[1]] = record[2]
	}
	number := func(text string) float64 {
		value, err := strconv.ParseFloat(text, 64)
		require.NoError(t, err)
		return value
	}

	header, rows := table(t, "paper.md", "growth")
	columns := map[string]string{"Layered": "Layered2", "Binary": "Binary", "Textbook": "Textbook"}
	for _, row := range rows[:len(rows)-1] { // the last is the mean
		for curve, column := range columns {
			point := curve + " at " + row[0]
			assert.InEpsilon(t, number(points[point]), number(row[slices.Index(header, column)]), 0.006, point) // three figures
		}
	}
}
