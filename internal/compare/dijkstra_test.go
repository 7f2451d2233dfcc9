package compare

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/realdata"
)

// A problem is a graph and queries on it. Its load skips if the data is absent.
type problem struct {
	name       string
	everywhere bool // a search goes on past its goal
	load       func(testing.TB) (Graph, []Query)
}

var problems = []problem{
	{"rome99", true, func(tb testing.TB) (Graph, []Query) {
		g, err := ReadRoads(realdata.Need(tb, "rome99.gr"))
		require.NoError(tb, err)
		return g, []Query{{1, 3353, 30305}}
	}},
	grid("arena2"),
	grid("Berlin_0_512"),
	{"generated", true, func(testing.TB) (Graph, []Query) {
		g, query := Generate(1 << 16)
		return g, []Query{query}
	}},
}

func grid(name string) problem {
	return problem{name, false, func(tb testing.TB) (Graph, []Query) {
		g, queries, err := ReadGrid(realdata.Need(tb, name+".map"))
		require.NoError(tb, err)
		return g, queries
	}}
}

// solve answers every step-th query, from the last and longest, and checks each answer.
func (p problem) solve(tb testing.TB, g Graph, queries []Query, step int, newFrontier func() Frontier, distances []float64) {
	for i := len(queries) - 1; i >= 0; i -= step {
		q, goal := queries[i], queries[i].To
		if p.everywhere {
			goal = Everywhere
		}
		Search(g, newFrontier(), q.From, goal, distances)
		require.InDelta(tb, q.Distance, distances[q.To], 0.001)
	}
}

func TestSearchesGiveTheKnownAnswers(t *testing.T) {
	for _, p := range problems {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			g, queries := p.load(t)
			for _, f := range Frontiers {
				step := 100
				if f.Name == "Queue" {
					step = 1
				} else if strings.HasPrefix(f.Name, "Quick") {
					step = 20
				}
				p.solve(t, g, queries, step, f.New, make([]float64, len(g)))
			}
		})
	}
}

func TestGroundAndSwampArePassable(t *testing.T) {
	g := gridGraph([]string{".GS.T."})
	distances := make([]float64, len(g))
	Search(g, Frontiers[0].New(), 0, Everywhere, distances)
	assert.Equal(t, []float64{0, 1, 2, 3, math.Inf(1), math.Inf(1)}, distances)
}

func TestEveryDistanceInRome(t *testing.T) {
	g, _ := problems[0].load(t)
	for _, f := range Frontiers {
		distances, sum := make([]float64, len(g)), 0
		Search(g, f.New(), 1, Everywhere, distances)
		for _, d := range distances[1:] {
			sum += int(d)
		}
		assert.Equal(t, []int{69102, 116006476}, []int{int(slices.Max(distances[1:])), sum}, f.Name)
	}
}

// BenchmarkDijkstra times whole searches. On a grid, an op is every 100th scenario.
func BenchmarkDijkstra(b *testing.B) {
	for _, p := range problems {
		b.Run("graph="+p.name, func(b *testing.B) {
			g, queries := p.load(b)
			distances := make([]float64, len(g))
			for _, f := range Frontiers {
				b.Run("impl="+f.Name, func(b *testing.B) {
					for b.Loop() {
						p.solve(b, g, queries, 100, f.New, distances)
					}
				})
			}
		})
	}
}
