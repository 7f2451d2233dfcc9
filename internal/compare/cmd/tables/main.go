// Tables turns two runs of measure.sh into the tables of docs/, and into paper.svg, paper.csv and
// peers.svg.
//
//	go -C internal/compare run ./cmd/tables [-docs dir] first.out second.out
//
// In a page, each table stands between the lines <!-- table NAME --> and <!-- end -->. Nothing is
// written unless every table and chart has its results, and every row of the chooser picks well.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("tables: ")
	docs := flag.String("docs", "../../docs", "the `directory` that holds benchmarks.md")
	flag.Parse()
	if flag.NArg() != 2 {
		log.Fatal("give the output files of two runs of measure.sh")
	}
	if err := run([2]string(flag.Args()), *docs); err != nil {
		log.Fatal(err)
	}
}

// pages has benchmarks.md last, since its Method says how far all the ratios before it agree.
var pages = []string{"paper.md", "design.md", "jobs.md", "benchmarks.md"}

func run(runs [2]string, docs string) error {
	all, err := readRuns(runs)
	if err != nil {
		return err
	}
	all.root = filepath.Join(docs, "..")
	files := map[string][]byte{}
	if files["paper.svg"], files["paper.csv"], err = drawPaper(all); err != nil {
		return err
	}
	if files["peers.svg"], err = drawPeers(all); err != nil {
		return err
	}
	for _, name := range pages {
		page, err := os.ReadFile(filepath.Join(docs, name))
		if err != nil {
			return err
		}
		files[name] = fill(page, all)
	}
	if all.err != nil {
		return all.err
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(docs, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

var marked = regexp.MustCompile(`(?s)<!-- table (\w+) -->.*?<!-- end -->`)

// fill replaces each marked table of page.
func fill(page []byte, all *results) []byte {
	return marked.ReplaceAllFunc(page, func(old []byte) []byte {
		name := string(marked.FindSubmatch(old)[1])
		t, ok := tables[name]
		if !ok {
			all.fail(fmt.Errorf("there is no table named %s", name))
			return old
		}
		return fmt.Appendf(nil, "<!-- table %s -->\n%s<!-- end -->", name, t.render(all))
	})
}
