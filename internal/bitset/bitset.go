// Package bitset marks the entries that a predicate has picked.
package bitset

// A Set has a bit for each entry. It is nil while it is empty.
type Set []uint64

// Add marks entry i of n.
func (s *Set) Add(i, n int) {
	if *s == nil {
		*s = make(Set, n/64+1)
	}
	(*s)[i/64] |= 1 << (i % 64)
}

// Has reports whether a Set that is not empty has entry i.
func (s Set) Has(i int) bool { return s[i/64]&(1<<(i%64)) != 0 }
