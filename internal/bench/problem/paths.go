package problem

import (
	"math"
	"slices"
)

// A Graph lists the arcs that leave each node.
type Graph [][]Arc

// An Arc leads from node n to node n+Offset, so that nodes can share a list.
type Arc struct {
	Offset int
	Length float64
}

// Everywhere is the goal of a search that visits every node.
const Everywhere = -1

// Search runs Dijkstra's algorithm until it reaches the goal. It fills distances, which has an
// element for each node.
func (g Graph) Search(frontier Queue[float64], from, goal int, distances []float64) {
	for node := range distances {
		distances[node] = math.Inf(1)
	}
	distances[from] = 0
	for node, d, ok := from, 0.0, true; ok && node != goal; node, d, ok = frontier.Pop() {
		if d > distances[node] {
			continue
		}
		for _, a := range g[node] {
			if to, through := node+a.Offset, d+a.Length; through < distances[to] {
				distances[to] = through
				frontier.Push(to, through)
			}
		}
	}
}

// RandomGraph returns a graph in which four arcs lead to each node, from those that are at most
// span before it. The frontier of a search grows with the span.
//
// It also returns each node's distance from node 0. No arc is shorter than the distance that it
// gains, and one arc into each node is exactly that long.
func RandomGraph(nodes, span, seed int) (g Graph, distances []float64) {
	random := newRandom(seed)
	g = make(Graph, nodes)
	distances = make([]float64, nodes)
	for node := 1; node < nodes; node++ {
		distances[node] = math.Floor(1000 * (float64(node)/float64(span) + random.Float64()))
		for i := range 4 {
			from := node - 1 - random.IntN(min(span, node))
			if i == 0 {
				distances[node] = max(distances[node], distances[from]+1)
			}
			detour := float64(min(i, 1) * random.IntN(1000))
			g[from] = append(g[from], Arc{node - from, max(0, distances[node]-distances[from]) + detour})
		}
	}
	return g.compacted(), distances
}

// compacted puts the arcs in one array, in the order of their nodes.
func (g Graph) compacted() Graph {
	all := slices.Concat(g...)
	for node, arcs := range g {
		g[node], all = all[:len(arcs)], all[len(arcs):]
	}
	return g
}
