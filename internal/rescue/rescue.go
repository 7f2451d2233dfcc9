// Package rescue puts a heap right after the user's code has panicked in work on many entries.
package rescue

import "github.com/heaps/heaps/internal/guard"

// Try runs work, swallows any panic, and reports whether there was none.
func Try(work func()) (finished bool) {
	defer func() { _ = recover() }()
	work()
	return true
}

// OnPanic runs work. If that panics, or ends its goroutine, it runs repair, and then the panic goes
// on. A second panic, in repair, is swallowed. So repair must make the heap whole before it calls
// the user's code.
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

// PushEach is every heap's PushAll of n elements, when a comparator may reject one. It pushes them
// in turn, so that one stays out with all that follow it. compare and push must run under the
// heap's lock.
//
// The first push onto an empty heap compares nothing, and so would let in any element. There,
// compare first tries that element beside the second. If that panics, the first still goes in,
// provided that it passes beside some element, itself included.
func PushEach(n int, isEmpty bool, compare func(i, j int), push func(i int)) {
	if isEmpty && n > 1 {
		OnPanic(func() { compare(1, 0) }, func() {
			for i := range n {
				if Try(func() { compare(i, 0) }) {
					push(0)
					return
				}
			}
		})
	}
	for i := range n {
		push(i)
	}
}
