package guard

// Marks are the entries that a predicate has picked, so that none need move until it has
// seen them all. They are nil while there are none.
type Marks []uint64

// Add marks entry i of n.
func (m *Marks) Add(i, n int) {
	if *m == nil {
		*m = make(Marks, n/64+1)
	}
	(*m)[i/64] |= 1 << (i % 64)
}

// Has reports whether entry i is marked.
func (m Marks) Has(i int) bool { return m != nil && m[i/64]&(1<<(i%64)) != 0 }
