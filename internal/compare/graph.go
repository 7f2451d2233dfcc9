package compare

import (
	"fmt"
	"math"
	"os"
	"strings"

	"github.com/heaps/heaps/internal/bench/problem"
)

// These readers are for the known data sets only. examples/dijkstra has one that
// is fit for a user's file.

// A Graph is what the readers return.
type Graph = problem.Graph

// A Query asks for the distance between two nodes, and knows the answer.
type Query struct {
	From, To int
	Distance float64
}

func readLines(path string) ([]string, error) {
	text, err := os.ReadFile(path)
	return strings.FieldsFunc(string(text), func(r rune) bool { return r == '\r' || r == '\n' }), err
}

// ReadRoads reads a DIMACS .gr file. Node 0 is unused.
func ReadRoads(path string) (Graph, error) {
	lines, err := readLines(path)
	var g Graph
	for i := 0; i < len(lines) && err == nil; i++ {
		var nodes, from, to int
		var length float64
		switch lines[i][0] {
		case 'p':
			_, err = fmt.Sscanf(lines[i], "p sp %d", &nodes)
			g = make(Graph, nodes+1)
		case 'a':
			_, err = fmt.Sscanf(lines[i], "a %d %d %g", &from, &to, &length)
			g[from] = append(g[from], problem.Arc{Offset: to - from, Length: length})
		}
	}
	return g, err
}

// ReadGrid reads a Moving AI map, and the scenarios in the .scen file beside it.
func ReadGrid(path string) (Graph, []Query, error) {
	rows, err := readLines(path)
	if err != nil {
		return nil, nil, err
	}
	rows = rows[4:] // after type, height, width and "map"
	scenarios, err := readLines(path + ".scen")
	if err != nil {
		return nil, nil, err
	}
	var queries []Query
	for _, line := range scenarios[1:] {
		var name string
		var bucket, width, height, x, y, goalX, goalY int
		var distance float64
		if _, err := fmt.Sscan(line, &bucket, &name, &width, &height, &x, &y, &goalX, &goalY, &distance); err != nil {
			return nil, nil, fmt.Errorf("%s.scen: %q: %w", path, line, err)
		}
		queries = append(queries, Query{y*width + x, goalY*width + goalX, distance})
	}
	return gridGraph(rows), queries, nil
}

// gridGraph joins each open cell to its eight neighbours, cutting no corner.
func gridGraph(rows []string) Graph {
	width := len(rows[0])
	open := func(x, y int) bool { // ground is . or G, and swamp is S
		return 0 <= x && x < width && 0 <= y && y < len(rows) && strings.IndexByte(".GS", rows[y][x]) >= 0
	}
	g := make(Graph, width*len(rows))
	lists := map[int][]problem.Arc{} // by which neighbours are open; shared, they stay in cache
	for node := range g {
		x, y, neighbours := node%width, node/width, 0
		var arcs []problem.Arc
		for neighbour := range 9 {
			dx, dy := neighbour%3-1, neighbour/3-1
			if (dx != 0 || dy != 0) && open(x, y) && open(x+dx, y+dy) && open(x+dx, y) && open(x, y+dy) {
				arcs, neighbours = append(arcs, problem.Arc{Offset: dy*width + dx, Length: math.Hypot(float64(dx), float64(dy))}), neighbours|1<<neighbour
			}
		}
		if lists[neighbours] == nil {
			lists[neighbours] = arcs
		}
		g[node] = lists[neighbours]
	}
	return g
}
