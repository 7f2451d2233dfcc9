package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const repository = "../../../.."

// judged renders one row, whose pick takes 10 ns at both sizes. At the second, the others take
// the given times.
func judged(t *testing.T, example string, containerHeap, best float64) (table string, err error) {
	output := ""
	for size, times := range [][]float64{{10, 30, 40, 10}, {10, 99, containerHeap, best}} {
		for i, impl := range words("Pick ContainerHeap ContainerHeapFix Other") {
			output += samples(fmt.Sprintf("Jobs/job=walk/size=%d/impl=%s", size, impl), times[i])
		}
	}
	all := resultsOf(t, output, output)
	all.root = repository
	table = choices{{"Walking", "boots", example, "walk", "0 1", "Pick"}}.render(all)
	return table, all.err
}

func TestARowShowsItsSpeedsBesideTheFasterContainerHeap(t *testing.T) {
	table, err := judged(t, "ExampleInterface", 20, 8.6)
	require.NoError(t, err)
	assert.Regexp(t, `\| Walking \| \[boots\]\(example_interface_test.go#L\d+\) \| 2.0 to 3.0x \|`, table)
	table, _ = judged(t, "ExampleInterface", 30, 10)
	assert.Contains(t, table, "| 3.0x |")
}

func TestEachFailureIsReportedOnce(t *testing.T) {
	var all results
	for _, text := range []string{"one", "two", "one"} {
		all.fail(errors.New(text))
	}
	require.EqualError(t, all.err, "one\ntwo")
}

func TestABadRowIsNamed(t *testing.T) {
	_, err := judged(t, "ExampleInterface", 20, 8.4)
	require.EqualError(t, err, `the row "Walking", at size 1: Pick runs at 0.84 of Other`)
	_, err = judged(t, "ExampleInterface", 9.9, 10)
	require.EqualError(t, err, `the row "Walking", at size 1: Pick runs at 0.99 of container/heap`)
	_, err = judged(t, "ExampleTypo", 20, 10)
	require.EqualError(t, err, "there is no example named ExampleTypo")
}

// An edit to an example file can move an example. The failure then shows the link to write.
func TestTheReadmeAndThePackageCommentHaveEachRow(t *testing.T) {
	read := func(name string) string {
		text, err := os.ReadFile(repository + "/" + name)
		require.NoError(t, err)
		return regexp.MustCompile(`\s*\n(//)?\s*`).ReplaceAllString(string(text), " ")
	}
	all, readme, comment := &results{root: repository}, read("README.md"), read("doc.go")
	links := strings.NewReplacer("[", "", "]", "", "`", "")
	for _, c := range chooser {
		row := fmt.Sprintf("| %s | [%s](%s) |", c.task, c.use, all.linkTo(c.example))
		assert.Contains(t, readme, row)
		item := links.Replace("- " + c.task + ": " + c.use)
		assert.Contains(t, links.Replace(comment), item)
	}
	require.NoError(t, all.err)
}
