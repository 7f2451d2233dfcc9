// Package rescue puts a heap right after the user's code has panicked in work on many entries.
package rescue

import "github.com/heaps/heaps/internal/guard"

// Try runs work, swallows any panic, and reports whether there was none.
func Try(work func()) (finished bool) {
	defer func() { _ = recover() }()
	work()
	return true
}

// OnPanic runs work. If that panics, it runs repair, and then the panic goes on. A second panic, in
// repair, is swallowed.
func OnPanic(work, repair func()) {
	finished := false
	defer func() {
		if !finished {
			Try(repair)
		}
	}()
	work()
	finished = true
}

// Reorder is every heap's method of that name. It locks the heap, and runs rebuild as a change,
// unless inOrder finds no need. If either panics, rebuild runs before the panic goes on.
func Reorder(g *guard.Guard, inOrder func() bool, rebuild func()) {
	change := func() {
		g.Change()
		rebuild()
	}
	g.Lock(func() {
		OnPanic(func() {
			if !inOrder() {
				change()
			}
		}, change)
	})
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

// VetFirst comes before n entries are pushed one by one onto an empty heap, where n is at least 2.
// The first push would compare nothing, so this compares the first two entries. If that panics, it
// calls pushFirst before the panic goes on, unless the first entry is the one at fault.
func VetFirst(g *guard.Guard, n int, pushFirst func(), compare func(i, j int)) {
	locked := func(i, j int) { g.Lock(func() { compare(i, j) }) }
	OnPanic(func() { locked(1, 0) }, func() {
		witness := Witness(n, locked)
		if isGood := witness == 0 || witness < n && Try(func() { locked(0, witness) }); isGood {
			pushFirst()
		}
	})
}
