// Tables turns benchmark output into the tables of README.md and docs/, and the charts
// peers.svg and shapes.svg.
//
//	go -C internal/compare run ./cmd/tables [-docs dir] < results.txt
//
// In a page, each table stands between the lines <!-- table NAME --> and
// <!-- end -->. No page is written unless every table has its results, from nine rounds
// or more. It prints how far the rounds disagree.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"regexp"
)

func main() {
	log.SetFlags(0)
	docs := flag.String("docs", "../../docs", "the `directory` that holds benchmarks.md")
	flag.Parse()
	if err := run(os.Stdin, *docs); err != nil {
		log.Fatal("tables: ", err)
	}
}

func run(input io.Reader, docs string) error {
	all, err := readResults(input)
	if err != nil {
		return err
	}
	filled := map[string]string{}
	for _, name := range []string{"benchmarks.md", "paper.md", "design.md", "../README.md"} {
		path := filepath.Join(docs, name)
		page, err := os.ReadFile(path)
		if err == nil {
			filled[path], err = fill(string(page), all)
		}
		if err != nil {
			return err
		}
	}
	if err := drawPeers(all, filepath.Join(docs, "peers.svg")); err != nil {
		return err
	}
	if err := drawShapes(all, filepath.Join(docs, "shapes.svg")); err != nil {
		return err
	}
	for path, page := range filled {
		if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
			return err
		}
	}
	log.Print(all.spread())
	return nil
}

var marked = regexp.MustCompile(`(?s)<!-- table (\w+) -->.*?<!-- end -->`)

// fill replaces each marked table of page.
func fill(page string, all results) (filled string, err error) {
	filled = marked.ReplaceAllStringFunc(page, func(old string) string {
		name := marked.FindStringSubmatch(old)[1]
		text, failure := "", errors.New("there is no such table")
		if t, ok := tables[name]; ok {
			text, failure = t.render(all)
		}
		if failure != nil {
			err = fmt.Errorf("table %s: %w", name, failure)
		}
		return fmt.Sprintf("<!-- table %s -->\n%s<!-- end -->", name, text)
	})
	return filled, err
}
