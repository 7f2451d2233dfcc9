// Gen copies a source file for other orders. In a file that is written for
// order.Func, the line
//
//	//go:generate go run ../cmd/gen Func Ordered StableFunc
//
// writes a copy of every declaration for each order after the first, to the same
// file name with a z before it. A copy differs in three ways:
//
//   - A name that ends in the first order's ends in the copy's instead, unless the
//     standard library declares it.
//   - For an order that ends in Ordered, the type parameter P is cmp.Ordered, and
//     an if statement that starts with order.CallsOutFunc is left out.
//   - For an order that starts with Stable, the type P becomes order.Stamped[P],
//     except as the argument of a renamed name.
package main

import (
	"fmt"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	if err := run(os.Getenv("GOFILE"), os.Args[1:]); err != nil {
		log.Fatal("gen: ", err)
	}
}

func run(file string, orders []string) error {
	if file == "" || len(orders) < 2 {
		return fmt.Errorf("use it as %q", "//go:generate go run ../cmd/gen FROM TO...")
	}
	text, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	code, err := generate(file, text, orders[0], orders[1:])
	if err != nil {
		return err
	}
	return os.WriteFile("z"+file, code, 0o644)
}
