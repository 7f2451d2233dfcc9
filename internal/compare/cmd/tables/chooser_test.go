package main

import (
	"errors"
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const repository = "../../../.."

// judged renders a row whose pick takes 10 ns at size 1, where the others take the given times.
func judged(t *testing.T, row choice, containerHeap, quick float64) (table string, err error) {
	output := ""
	for impl, ns := range map[string]float64{"Pick": 10, "ContainerHeap": 99, "ContainerHeapFix": containerHeap, "Quick": quick} {
		output += samples("Jobs/job=walk/size=1/impl="+impl, ns)
	}
	all := resultsOf(t, output, output)
	all.root = repository
	table = choices{row}.render(all)
	return table, all.err
}

var walk = choice{job: "walk", task: "Walking", use: "boots", limit: "It is dry.", example: "ExampleInterface", pick: "Pick", sizes: "1"}

func TestARowLinksToItsExample(t *testing.T) {
	table, err := judged(t, walk, 20, 8.6)
	require.NoError(t, err)
	assert.Regexp(t, `\| walk \| Walking \| \[boots\]\(../example_interface_test.go#L\d+\) \| It is dry. \|`, table)
}

func TestEachFailureIsReportedOnce(t *testing.T) {
	var all results
	for _, text := range []string{"one", "two", "one"} {
		all.fail(errors.New(text))
	}
	require.EqualError(t, all.err, "one\ntwo")
}

func TestABadRowIsNamed(t *testing.T) {
	_, err := judged(t, walk, 20, 8.4)
	require.EqualError(t, err, "the job walk, at size 1: Pick runs at 0.84 of Quick")
	_, err = judged(t, walk, 9.9, 10)
	require.EqualError(t, err, "the job walk, at size 1: Pick runs at 0.99 of ContainerHeapFix")

	typo := walk
	typo.example = "ExampleTypo"
	_, err = judged(t, typo, 20, 10)
	require.EqualError(t, err, "there is no example named ExampleTypo")
}

func TestQuickMustBeFasterWhereARowSaysSo(t *testing.T) {
	large := walk
	large.sizes, large.quickSizes = "", "1"
	_, err := judged(t, large, 20, 5)
	require.NoError(t, err)
	_, err = judged(t, large, 20, 11)
	require.EqualError(t, err, "the job walk, at size 1: Pick runs at 1.10 of Quick")
}

// An edit to an example file can move an example. The failure then shows the link to write.
func TestThePageHasEachRow(t *testing.T) {
	page, err := os.ReadFile(repository + "/docs/jobs.md")
	require.NoError(t, err)
	all := &results{root: repository}
	for _, c := range chooser {
		assert.Contains(t, string(page), fmt.Sprintf("| %s | %s | [%s](../%s) | %s |", c.job, c.task, c.use, all.linkTo(c.example), c.limit))
	}
	require.NoError(t, all.err)
}
