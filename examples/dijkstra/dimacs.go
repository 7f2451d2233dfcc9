package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/heaps/heaps/examples/internal/text"
)

// Within these limits no path's length overflows. The largest graph of the 9th
// DIMACS Challenge has 24 million nodes.
const (
	maxNodes  = 50_000_000
	maxArcs   = 2_000_000_000
	maxWeight = 100_000_000_000
)

// readDIMACS reads "c" comments, one "p sp NODES ARCS" line, and then that many
// "a FROM TO WEIGHT" lines. Every error names its line.
func readDIMACS(input io.Reader) (graph, error) {
	var p parser
	lines := bufio.NewScanner(text.NewReader(input))
	lines.Buffer(nil, 1<<20)
	number := 0
	for lines.Scan() {
		number++
		if err := p.parse(lines.Text()); err != nil {
			return graph{}, fmt.Errorf("line %d: %w", number, err)
		}
	}
	switch {
	case lines.Err() != nil:
		return graph{}, fmt.Errorf("line %d: %w", number+1, lines.Err())
	case p.nodes == 0:
		return graph{}, fmt.Errorf(`line %d: the file ends with no "p sp NODES ARCS" line`, max(number, 1))
	case len(p.arcs) < p.promisedArcs:
		return graph{}, fmt.Errorf("line %d: the file ends after %d of its %d arcs", number, len(p.arcs), p.promisedArcs)
	}
	return p.graph, nil
}

type parser struct {
	graph
	promisedArcs int
}

func (p *parser) parse(line string) error {
	switch f := strings.Fields(line); {
	case strings.Contains(line, "\x00"):
		return errors.New("found a NUL byte: if the file is UTF-16 with no byte-order mark, save it as UTF-8; if compressed, unpack it")
	case len(f) == 0 || f[0][0] == 'c':
		return nil
	case p.nodes == 0 && len(f) == 4 && f[0] == "p" && f[1] == "sp":
		nodes, nodesErr := between("the node count", f[2], 1, maxNodes)
		arcs, arcsErr := between("the arc count", f[3], 0, maxArcs)
		p.nodes, p.promisedArcs = int(nodes), int(arcs)
		return cmp.Or(nodesErr, arcsErr)
	case p.nodes == 0:
		return fmt.Errorf(`want "p sp NODES ARCS", got %.40q`, line)
	case len(f) != 4 || f[0] != "a":
		return fmt.Errorf(`want "a FROM TO WEIGHT", got %.40q`, line)
	case len(p.arcs) == p.promisedArcs:
		return fmt.Errorf(`more arcs than the %d of the "p" line`, p.promisedArcs)
	default:
		from, fromErr := between("a node", f[1], 1, int64(p.nodes))
		to, toErr := between("a node", f[2], 1, int64(p.nodes))
		weight, weightErr := between("a weight", f[3], 0, maxWeight)
		p.arcs = append(p.arcs, arc{int(from), int(to), weight})
		return cmp.Or(fromErr, toErr, weightErr)
	}
}

func between(what, field string, least, most int64) (int64, error) {
	n, err := strconv.ParseInt(field, 10, 64)
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("%s must be a whole number from %d to %d, not %.40q", what, least, most, field)
	}
	return n, nil
}
