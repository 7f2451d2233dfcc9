// Package command reads a command line as a Unix filter does.
package command

import (
	"flag"
	"fmt"
	"log"
	"os"
)

// Parse parses the flags, and has errors logged under the command's name. It answers
// --help with the arguments, a sentence and the flags.
func Parse(name, arguments, about string) {
	log.SetFlags(0)
	log.SetPrefix(name + ": ")
	flag.Usage = func() {
		_, _ = fmt.Fprintf(flag.CommandLine.Output(), "usage: %s%s\n%s\n", name, arguments, about)
		flag.PrintDefaults()
	}
	flag.Parse()
}

// Files returns the arguments after the flags. If there are none, and standard input is
// a pipe or a file, it returns "-". A terminal and the null device are neither.
func Files() []string {
	if info, err := os.Stdin.Stat(); flag.NArg() == 0 && err == nil && info.Mode()&os.ModeCharDevice == 0 {
		return []string{"-"}
	}
	return flag.Args()
}
