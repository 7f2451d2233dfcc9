// Tables turns benchmark output into the tables of docs/benchmarks.md, and the
// chart of the peers beside it.
//
//	go -C internal/compare run ./cmd/tables [-docs dir] < results.txt
//
// In the page, each table stands between the lines <!-- table NAME --> and
// <!-- end -->. Nothing is written unless every table has its results.
package main

import (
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
	path := filepath.Join(docs, "benchmarks.md")
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	filled, err := fill(string(page), tables, all)
	if err != nil {
		return err
	}
	if err := drawPeers(all, filepath.Join(docs, "peers.svg")); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(filled), 0o644)
}

var marked = regexp.MustCompile(`(?s)<!-- table (\w+) -->.*?<!-- end -->`)

// fill replaces each marked table of page.
func fill(page string, tables map[string]table, all results) (filled string, err error) {
	filled = marked.ReplaceAllStringFunc(page, func(old string) string {
		name := marked.FindStringSubmatch(old)[1]
		text, failure := tables[name].render(all)
		if failure != nil {
			err = fmt.Errorf("table %s: %w", name, failure)
		}
		return fmt.Sprintf("<!-- table %s -->\n%s<!-- end -->", name, text)
	})
	return filled, err
}
