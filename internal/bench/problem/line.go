package problem

import "math"

// A Line is points in a row.
type Line []struct{ x, y float64 }

// Lines returns random walks of so many points each.
func Lines(count, points int) []Line {
	random, lines := newRandom(points), make([]Line, count)
	for i := range lines {
		line := make(Line, points)
		for j := 1; j < points; j++ {
			line[j].x = line[j-1].x + random.Float64()
			line[j].y = line[j-1].y + random.NormFloat64()
		}
		lines[i] = line
	}
	return lines
}

func (l Line) area(before, at, after int) float64 {
	a, b, c := l[before], l[at], l[after]
	return math.Abs((b.x-a.x)*(c.y-a.y) - (c.x-a.x)*(b.y-a.y))
}

// Simplify is Visvalingam and Whyatt's algorithm. It drops the point that makes the smallest
// triangle with its neighbours, until a quarter are left. It returns a checksum of their order.
//
// build returns a queue of the points, with the given areas. Those of the two ends are infinite.
func (l Line) Simplify(build func(areas []float64) Queue[float64]) (checksum int) {
	const dropped = -1
	last := len(l) - 1
	links, areas := make([]struct{ before, after int }, len(l)), make([]float64, len(l))
	areas[0], areas[last] = math.Inf(1), math.Inf(1)
	for i := 1; i < last; i++ {
		links[i].before, links[i].after = i-1, i+1
		areas[i] = l.area(i-1, i, i+1)
	}
	queue := build(areas)
	for left := len(l); left > len(l)/4; {
		point, area, _ := queue.Pop()
		if area != areas[point] {
			continue
		}
		checksum = checksum*31 + point
		areas[point] = dropped
		left--
		before, after := links[point].before, links[point].after
		links[before].after, links[after].before = after, before
		for _, i := range [...]int{before, after} {
			if 0 < i && i < last {
				areas[i] = l.area(links[i].before, i, links[i].after)
				queue.Push(i, areas[i])
			}
		}
	}
	return checksum
}
