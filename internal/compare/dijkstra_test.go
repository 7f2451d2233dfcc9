package compare

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/problem"
	"github.com/heaps/heaps/internal/bench/realdata"
	"github.com/heaps/heaps/internal/bench/workload"
)

// A dataSet is a graph and queries on it. Its load skips if the data is absent.
type dataSet struct {
	name       string
	everywhere bool // a search goes on past its goal
	load       func(testing.TB) (Graph, []Query)
}

var dataSets = []dataSet{
	{"rome99", true, func(tb testing.TB) (Graph, []Query) {
		g, err := ReadRoads(realdata.Need(tb, "rome99.gr"))
		require.NoError(tb, err)
		return g, []Query{{1, 3353, 30305}}
	}},
	grid("arena2"),
	grid("Berlin_0_512"),
}

func grid(name string) dataSet {
	return dataSet{name, false, func(tb testing.TB) (Graph, []Query) {
		g, queries, err := ReadGrid(realdata.Need(tb, name+".map"))
		require.NoError(tb, err)
		return g, queries
	}}
}

// A searcher is one way to search a graph.
type searcher struct {
	name   string
	search func(from, goal int, distances []float64)
}

func searchers(g Graph) (all []searcher) {
	for _, f := range Frontiers {
		newQueue := f.For(len(g))
		all = append(all, searcher{f.Name, func(from, goal int, distances []float64) { g.Search(newQueue(nil), from, goal, distances) }})
	}
	return all
}

// solve answers every step-th query, from the last and longest, and checks each answer.
func (p dataSet) solve(tb testing.TB, s searcher, queries []Query, step int, distances []float64) {
	for i := len(queries) - 1; i >= 0; i -= step {
		q, goal := queries[i], queries[i].To
		if p.everywhere {
			goal = problem.Everywhere
		}
		s.search(q.From, goal, distances)
		require.InDelta(tb, q.Distance, distances[q.To], 0.001)
	}
}

func TestSearchesGiveTheKnownAnswers(t *testing.T) {
	for _, p := range dataSets {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			g, queries := p.load(t)
			for _, s := range searchers(g) {
				step := 100
				switch s.name {
				case "Queue", "Indexed":
					step = 1
				case "Quick":
					step = 20
				}
				p.solve(t, s, queries, step, make([]float64, len(g)))
			}
		})
	}
}

func TestGroundAndSwampArePassable(t *testing.T) {
	g := gridGraph([]string{".GS.T."})
	distances := make([]float64, len(g))
	searchers(g)[0].search(0, problem.Everywhere, distances)
	assert.Equal(t, []float64{0, 1, 2, 3, math.Inf(1), math.Inf(1)}, distances)
}

func TestEveryDistanceInRome(t *testing.T) {
	g, _ := dataSets[0].load(t)
	for _, s := range searchers(g) {
		distances, sum := make([]float64, len(g)), 0
		s.search(1, problem.Everywhere, distances)
		for _, d := range distances[1:] {
			sum += int(d)
		}
		assert.Equal(t, []int{69102, 116006476}, []int{int(slices.Max(distances[1:])), sum}, s.name)
	}
}

// BenchmarkDijkstra times whole searches. On a grid, an op is every 100th scenario.
func BenchmarkDijkstra(b *testing.B) {
	for _, p := range dataSets {
		b.Run("graph="+p.name, func(b *testing.B) {
			g, queries := p.load(b)
			distances := make([]float64, len(g))
			for _, s := range searchers(g) {
				b.Run("impl="+s.name, func(b *testing.B) {
					workload.TimeOps(b, 1, func() { p.solve(b, s, queries, 100, distances) })
				})
			}
		})
	}
}
