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

func TestTheHeadlineSentencesAgreeWithTheirTable(t *testing.T) {
	_, rows := table(t, "../README.md", "headline")
	presized, growing := rows[0], rows[3]
	require.Equal(t, []string{"2^24 ints", "presized and reused"}, presized[:2])
	require.Equal(t, []string{"2^20 pointers to structs", "new, and has to grow"}, growing[:2])
	times := func(cell string) string {
		require.Regexp(t, `^[\d.]+x$`, cell, "no sentence may rest on a ratio that did not repeat")
		return strings.TrimSuffix(cell, "x")
	}

	headline := fmt.Sprintf("it is %s times as fast as our binary heap, and %s times as fast as container/heap. "+
		"A new heap of 2^20 pointers, which has to grow, is %s times as fast as container/heap.",
		times(presized[2]), times(presized[3]), times(growing[3]))
	assert.Contains(t, prose(t, "../README.md"), headline)
	assert.Contains(t, prose(t, "../doc.go"), headline)
	assert.Contains(t, prose(t, "paper.md"), fmt.Sprintf("`Layered` is %s times as fast at 2^24", times(presized[2])))

	_, sizes := table(t, "paper.md", "paper")
	largest := sizes[len(sizes)-1]
	assert.Equal(t, "2^24", largest[0])
	assert.Equal(t, presized[2], largest[len(largest)-1])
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

	header, rows := table(t, "paper.md", "paper")
	columns := map[string]string{
		"Layered": "Layered2", "Layered, depth 3": "Layered3", "Binary": "Binary",
		"Fibonacci": "Fibonacci", "container/heap": "container/heap",
	}
	for _, row := range rows {
		for curve, column := range columns {
			point := curve + " at " + row[0]
			assert.InEpsilon(t, number(points[point]), number(row[slices.Index(header, column)]), 0.006, point) // three figures
		}
	}
}
