package bench

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/problem"
	"github.com/heaps/heaps/internal/bench/workload"
)

// The jobs in which any entry's priority may change.

// A network is a graph, and the distance of each node from the first.
type network struct {
	graph     problem.Graph
	distances []float64
}

// networks returns graphs on which a search has a frontier of about the given size.
func networks(size int) (all []network) {
	nodes := min(32*size, max(1<<14, 5*size/2))
	for seed := range max(1, 1<<14/nodes) {
		g, distances := problem.RandomGraph(nodes, size*5/4, seed)
		all = append(all, network{g, distances})
	}
	return all
}

// findPaths counts the searches that give every distance right.
func findPaths(size int) (jobs workload.Jobs) {
	inputs := networks(size)
	distances := make([]float64, len(inputs[0].graph))
	for _, f := range Frontiers {
		newQueue := f.For(len(distances))
		jobs.Add(f.Name, over(inputs, func(n network) int {
			n.graph.Search(newQueue(nil), 0, problem.Everywhere, distances)
			if !slices.Equal(distances, n.distances) {
				return 0
			}
			return 1
		}))
	}
	return jobs
}

// A gauge adds up the length of a frontier at each pop.
type gauge struct {
	keyedFrontier
	pops, lengths int64 // the sum of the lengths can outgrow 32 bits
}

func (g *gauge) Pop() (int, float64, bool) {
	g.pops++
	g.lengths += int64(g.Len())
	return g.keyedFrontier.Pop()
}

func TestASearchHasItsStatedFrontierAndFindsTheKnownDistances(t *testing.T) {
	for _, size := range []int{100, 1000, 50_000} {
		n, g := networks(size)[0], &gauge{keyedFrontier: keyedFrontier{heaps.NewKeyed[int, float64]()}}
		distances := make([]float64, len(n.graph))
		n.graph.Search(g, 0, problem.Everywhere, distances)
		assert.True(t, slices.Equal(n.distances, distances))
		assert.InEpsilon(t, size, g.lengths/g.pops, 0.25)
	}
}

const routes = 32

// findRoutes adds up the costs. All but one of the contenders break ties.
func findRoutes(wallPercent int) (jobs workload.Jobs) {
	grid := problem.NewGrid(wallPercent, routes)
	add := func(name string, f Frontier, tieBreak float64) {
		newQueue, expanded, searches := f.For(len(grid.Cells)), 0, 0
		jobs = append(jobs, workload.Job{
			Name: name,
			Run: over(grid.Routes, func(r problem.Route) int {
				cost, cells := grid.AStar(newQueue(nil), r, tieBreak)
				expanded += cells
				searches++
				return cost
			}),
			Report: func(b *testing.B) { b.ReportMetric(float64(expanded)/float64(searches), "expanded/search") },
		})
	}
	for _, f := range Frontiers {
		add(f.Name, f, problem.FarthestFirst)
		if f.Name == "Keyed" {
			add("KeyedWithNoTieBreak", f, problem.NoTieBreak)
		}
	}
	return jobs
}

func TestAStarFindsTheCostsThatAFloodDoes(t *testing.T) {
	for _, wallPercent := range []int{0, 20} {
		grid, want := problem.NewGrid(wallPercent, routes), 0
		for _, r := range grid.Routes {
			want += grid.Flood(r.From)[r.To]
		}
		assert.Equal(t, want, findRoutes(wallPercent)[0].Run())
	}
}

func simplifyLines(points int) (jobs workload.Jobs) {
	lines := problem.Lines(calls(points), points)
	for _, f := range Frontiers {
		build := func(areas []float64) frontier { return f.For(len(areas))(areas) }
		jobs.Add(f.Name, over(lines, func(l problem.Line) int { return l.Simplify(build) }))
	}
	return jobs
}
