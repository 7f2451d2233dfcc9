package problem

import "slices"

// A Grid is a square of cells, with a wall around it. A step to any of four neighbours costs 1.
type Grid struct {
	Cells  []Cell
	Routes []Route
	search int32 // the number of the present search, which spares it clearing the cells
}

// A Cell remembers what the latest search that reached it has found.
type Cell struct {
	search, cost int32
	wall, closed bool
}

// A Route is a pair of cells to join.
type Route struct{ From, To int }

// gridSide includes the wall.
const gridSide = 202

// NewGrid returns a grid in which so many cells in a hundred are walls. Its first route is from
// corner to corner, and the others are random. There is a way along each.
func NewGrid(wallPercent, routes int) *Grid {
	const corner, farCorner = gridSide + 1, gridSide*(gridSide-1) - 2
	random, g := newRandom(wallPercent), &Grid{Cells: make([]Cell, gridSide*gridSide)}
	for i := range g.Cells {
		x, y := i%gridSide, i/gridSide
		isBorder := min(x, y) == 0 || max(x, y) == gridSide-1
		isNearCorner := max(x, y) < 4 || min(x, y) > gridSide-5
		g.Cells[i].wall = isBorder || !isNearCorner && random.IntN(100) < wallPercent
	}
	reached := g.Flood(corner)
	for r := (Route{corner, farCorner}); len(g.Routes) < routes; r = (Route{random.IntN(len(g.Cells)), random.IntN(len(g.Cells))}) {
		if reached[r.From] >= 0 && reached[r.To] >= 0 {
			g.Routes = append(g.Routes, r)
		}
	}
	return g
}

var steps = [...]int{1, gridSide, -1, -gridSide}

// Flood returns the cost of each cell from one, or -1 if there is no way. It needs no heap.
func (g *Grid) Flood(from int) []int {
	costs := slices.Repeat([]int{-1}, len(g.Cells))
	costs[from] = 0
	for pending := []int{from}; len(pending) > 0; pending = pending[1:] {
		for _, step := range steps {
			if to := pending[0] + step; !g.Cells[to].wall && costs[to] < 0 {
				costs[to] = costs[pending[0]] + 1
				pending = append(pending, to)
			}
		}
	}
	return costs
}

// The weights of a tie-break for [Grid.AStar].
const (
	NoTieBreak = 0
	// FarthestFirst puts the cell with the greater cost so far first, among equal estimates.
	FarthestFirst = 1.0 / (1 << 20)
)

// AStar returns the cost of a route, and how many cells it has expanded to find that.
func (g *Grid) AStar(open Queue[float64], r Route, tieBreak float64) (cost, expanded int) {
	g.search++
	cells, goalX, goalY := g.Cells, r.To%gridSide, r.To/gridSide
	cells[r.From] = Cell{search: g.search}
	for at := r.From; at != r.To; at, _, _ = open.Pop() {
		if cells[at].closed {
			continue
		}
		cells[at].closed = true
		expanded++
		through := cells[at].cost + 1
		for _, step := range steps {
			to := at + step
			if c := &cells[to]; !c.wall && (c.search != g.search || through < c.cost) {
				*c = Cell{search: g.search, cost: through}
				dx, dy := to%gridSide-goalX, to/gridSide-goalY
				estimate := int(through) + max(dx, -dx) + max(dy, -dy)
				open.Push(to, float64(estimate)-tieBreak*float64(through))
			}
		}
	}
	return int(cells[r.To].cost), expanded
}
