// Dijkstra prints shortest-path distances in a graph in the DIMACS .gr format.
//
//	go run ./examples/dijkstra [-from node] [-to node] [file.gr]
//
// The file - is standard input. With no file, it reads a pipe or a redirected file, and
// otherwise uses a small built-in graph.
//
// The heap is in search.go.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"math/big"
	"os"
	"strings"

	"github.com/heaps/heaps/examples/internal/command"
)

const builtIn = `c The direct road from 1 to 4 is not the shortest.
p sp 4 5
a 1 2 7
a 1 3 2
a 3 2 3
a 2 4 1
a 1 4 9
`

// report describes the distances from one node. A to of 0 means the last node.
func report(input io.Reader, from, to int) (string, error) {
	g, err := readDIMACS(input)
	if err != nil {
		return "", err
	}
	to = cmp.Or(to, g.nodes)
	if min(from, to) < 1 || max(from, to) > g.nodes {
		return "", fmt.Errorf("-from and -to must be nodes, from 1 to %d", g.nodes)
	}
	distance := distances(g, from)
	reached, farthest, sum := 0, int64(0), new(big.Int)
	for _, d := range distance {
		if d != unreached {
			reached, farthest = reached+1, max(farthest, d)
			sum.Add(sum, big.NewInt(d))
		}
	}
	target := fmt.Sprint("at ", distance[to])
	if distance[to] == unreached {
		target = "not reached"
	}
	return fmt.Sprintf("from node %d, %d of %d nodes are reached\nnode %d is %s\nthe farthest is at %d\nthe distances sum to %d\n",
		from, reached, g.nodes, to, target, farthest, sum), nil
}

func run(files []string, from, to int) (string, error) {
	if len(files) == 0 {
		return report(strings.NewReader(builtIn), from, to)
	}
	if len(files) > 1 {
		return "", errors.New("give one file, after any flags")
	}
	file := os.Stdin
	if files[0] != "-" {
		var err error
		if file, err = os.Open(files[0]); err != nil {
			return "", err
		}
		defer file.Close()
	}
	text, err := report(file, from, to)
	if err != nil {
		return "", fmt.Errorf("%s: %w", files[0], err)
	}
	return text, nil
}

func main() {
	from := flag.Int("from", 1, "the `node` to start at")
	to := flag.Int("to", 0, "the `node` whose distance to print (default the last)")
	command.Parse("dijkstra", " [-from node] [-to node] [file.gr]", "Prints shortest-path distances in a DIMACS graph, from a file or standard input.")
	text, err := run(command.Files(), *from, *to)
	if err == nil {
		_, err = fmt.Print(text)
	}
	if err != nil {
		log.Fatal(err)
	}
}
