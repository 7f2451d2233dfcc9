package guard

// These comparisons are made only to see whether they panic.

// Vet compares a new entry once, before an operation that moves entries before it looks at the new
// one. So a comparator that rejects the entry panics before any change, and an iteration goes on.
func (g *Guard) Vet(compare func()) {
	version := g.Begin()
	compare()
	g.End(version)
}

// Witness returns one of n entries that the comparator takes without a panic, or n if there is
// none. After a panic in PushAll, it tells which entry was at fault. An entry qualifies by passing
// a comparison with its neighbour, or failing that with itself.
func Witness(n int, compare func(i, j int)) (i int) {
	for i < n && !Try(func() { compare(i, (i+1)%n) }) && !Try(func() { compare(i, i) }) {
		i++
	}
	return i
}
