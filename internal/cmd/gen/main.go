// Gen copies a source file that is written for a comparator, so that it serves ordered types too.
// The line
//
//	//go:generate go run ../cmd/gen the push at depth 2
//
// writes a copy of every declaration to the same file name with a z before it. The words after the
// command say what the file holds, and open the copy. The copy keeps the directives, and differs in
// these ways only:
//
//   - A name that ends in Func ends in Ordered, unless it is one of the standard library's.
//   - The type parameter P, which must be "P any" in the source, is cmp.Ordered.
//   - "if order.CallsOutFunc && ... { ... }" is left out, if it has no else and no init.
//
// Gen stops at what it does not understand, with the file, the line and the reason.
package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	log.SetFlags(0)
	if err := run(os.Getenv("GOFILE"), strings.Join(os.Args[1:], " ")); err != nil {
		log.Fatal("gen: ", err)
	}
}

func run(file, holds string) error {
	if file == "" || holds == "" {
		return fmt.Errorf("use it as %q", "//go:generate go run ../cmd/gen what the file holds")
	}
	text, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	code, err := generate(file, holds, text)
	if err != nil {
		return err
	}
	return os.WriteFile("z"+file, code, 0o644)
}
