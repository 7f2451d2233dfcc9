package problem

import (
	"cmp"
	"math"
	"slices"
)

// A Place is a point in the plane.
type Place struct{ X, Y float64 }

// A Box is a rectangle with upright sides.
type Box struct{ MinX, MinY, MaxX, MaxY float64 }

// Distance returns the square of the distance from p to the nearest point of b.
func (b *Box) Distance(p Place) float64 {
	var x, y float64
	if p.X < b.MinX {
		x = b.MinX - p.X
	} else if p.X > b.MaxX {
		x = p.X - b.MaxX
	}
	if p.Y < b.MinY {
		y = b.MinY - p.Y
	} else if p.Y > b.MaxY {
		y = p.Y - b.MaxY
	}
	return x*x + y*y
}

// A BoxTree is an R-tree: a box, and the trees within it. A leaf is one numbered place.
type BoxTree struct {
	Box      Box
	ID       int
	Children []BoxTree
}

// Places returns n places in the unit square.
func Places(n, seed int) []Place {
	random := newRandom(seed)
	places := make([]Place, n)
	for i := range places {
		places[i] = Place{random.Float64(), random.Float64()}
	}
	return places
}

// fanOut is about what tidwall/rtree's nodes hold.
const fanOut = 40

// NewBoxTree packs places into a tree, by slices and then tiles. The i-th has the ID i+1.
func NewBoxTree(places []Place) *BoxTree {
	level := make([]BoxTree, len(places))
	for i, p := range places {
		level[i] = BoxTree{Box: Box{p.X, p.Y, p.X, p.Y}, ID: i + 1}
	}
	for len(level) > 1 {
		level = parentsOf(level)
	}
	return &level[0]
}

func parentsOf(trees []BoxTree) (parents []BoxTree) {
	tilesInASlice := int(math.Ceil(math.Sqrt(float64(len(trees)) / fanOut)))
	slices.SortFunc(trees, func(a, b BoxTree) int { return cmp.Compare(a.Box.MinX, b.Box.MinX) })
	for slice := range slices.Chunk(trees, tilesInASlice*fanOut) {
		slices.SortFunc(slice, func(a, b BoxTree) int { return cmp.Compare(a.Box.MinY, b.Box.MinY) })
		for tile := range slices.Chunk(slice, fanOut) {
			parents = append(parents, parentOf(tile))
		}
	}
	return parents
}

// parentOf shuffles the children, since a tree that has grown by insertion has them in no order.
func parentOf(children []BoxTree) BoxTree {
	newRandom(int(children[0].Box.MinX*1e9)).Shuffle(len(children), func(i, j int) { children[i], children[j] = children[j], children[i] })
	box := children[0].Box
	for _, c := range children {
		box = Box{min(box.MinX, c.Box.MinX), min(box.MinY, c.Box.MinY), max(box.MaxX, c.Box.MaxX), max(box.MaxY, c.Box.MaxY)}
	}
	return BoxTree{Box: box, Children: children}
}

// A Candidate is a part of a tree that a search for the nearest places has yet to look at. It takes
// 56 bytes.
type Candidate struct {
	Distance float64
	Box      Box
	ID       int
	Tree     *BoxTree
}

// From returns t as a candidate for the places nearest to p.
func (t *BoxTree) From(p Place) Candidate { return Candidate{t.Box.Distance(p), t.Box, t.ID, t} }

// A NearestSearch finds so many of the places in a tree that are nearest to one, best first. It
// returns a checksum of their IDs. The tree must have enough.
type NearestSearch func(tree *BoxTree, from Place, results int) (sum int)
