package main

import "github.com/heaps/heaps"

// This file needs no other. To use it, copy it into your package and change the package line.

// A graph has the nodes 1 to nodes.
type graph struct {
	nodes int
	arcs  []arc
}

type arc struct {
	from, to int
	weight   int64
}

const unreached = -1

// distances returns the distance from one node to each, indexed by node.
func distances(g graph, from int) []int64 {
	leaving := make([][]arc, g.nodes+1)
	for _, a := range g.arcs {
		leaving[a.from] = append(leaving[a.from], a)
	}
	distance := make([]int64, g.nodes+1)
	for node := range distance {
		distance[node] = unreached
	}

	// A node's distance is final when it leaves the frontier.
	frontier := heaps.NewKeyed[int, int64]()
	frontier.Set(from, 0)
	for node, d := range frontier.Drain() {
		distance[node] = d
		for _, a := range leaving[node] {
			if distance[a.to] == unreached {
				frontier.Promote(a.to, d+a.weight)
			}
		}
	}
	return distance
}
