// Gen copies a source file that is written for order.Func. The line
//
//	//go:generate go run ../cmd/gen
//
// writes a copy of every declaration for order.Ordered, to the same file name with a z
// before it. The copy differs in three ways:
//
//   - A name that ends in Func ends in Ordered, unless the standard library declares it.
//   - The type parameter P is cmp.Ordered.
//   - An if statement that starts with order.CallsOutFunc is left out.
package main

import (
	"fmt"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	if err := run(os.Getenv("GOFILE")); err != nil {
		log.Fatal("gen: ", err)
	}
}

func run(file string) error {
	if file == "" {
		return fmt.Errorf("use it as %q", "//go:generate go run ../cmd/gen")
	}
	text, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	code, err := generate(file, text)
	if err != nil {
		return err
	}
	return os.WriteFile("z"+file, code, 0o644)
}
