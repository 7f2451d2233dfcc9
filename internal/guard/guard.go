// Package guard keeps a heap whole while it calls the user's code, which may panic, or may change
// that same heap.
//
// # Terms
//
//   - An operation is one call of a method that changes a heap, such as a push.
//   - The callee is the user's function that orders the heap: a comparator or a priority function.
//   - The version counts every write to a heap. An operation that finds it changed after a call of
//     the callee has been interrupted, and panics.
//   - A change is a write that adds, removes or moves an element. An iteration, which is a loop
//     over All or Sorted, stops when the count of changes moves.
//   - While a heap is locked, any operation on it panics. It can still be read.
//
// # Design
//
// Most operations call the callee first and write afterwards: Begin, the comparisons, Commit, the
// writes. So a panic leaves the heap as it was, with no lock and no defer. Work on a whole heap
// cannot put off its writes in that way, and runs under Lock.
//
//	Verb        Panics if                 Locks   Interrupts     Stops an
//	                                              an operation   iteration
//	Begin       locked                    no      no             no
//	End         interrupted since Begin   no      no             no
//	Commit      interrupted since Begin   no      yes            yes
//	Change      locked                    no      yes            yes
//	Interrupt   locked                    no      yes            no
//	Lock        locked                    yes     yes            no
//	Reorder     locked                    yes     yes            only if out of order
//
// Some verbs take callsOut, which says whether comparing runs the user's code. It is a constant in
// each engine, so a heap of numbers or strings skips the checks, and pays only for the count.
package guard

import "runtime"

// A Callee says which of the user's functions orders a heap.
type Callee uint8

// The callees.
const (
	Comparator Callee = iota
	PriorityFunction
)

// changedBy holds the panic for a callee that has changed its heap.
var changedBy = [...]any{
	Comparator:       "heaps: the comparator changed the heap that called it, or two goroutines used the heap at once",
	PriorityFunction: "heaps: the priority function changed the heap that called it, or two goroutines used the heap at once",
}

// The panics for the callback of a bulk method that has changed its heap.
const (
	Predicate = "heaps: the predicate of DeleteFunc changed the heap, or two goroutines used the heap at once"
	Sequence  = "heaps: the sequence of PushAll changed the queue, or two goroutines used the queue at once"
	Updater   = "heaps: the function of UpdateFunc changed the queue, or two goroutines used the queue at once"
)

// A Guard belongs to one heap. The zero Guard is ready for use.
type Guard struct{ hotGuard[struct{}] }

// hotGuard has the methods that a push or a pop calls. They are generic so that they inline.
type hotGuard[_ any] struct {
	version    uint64
	interrupts uint64 // the writes that were not changes
	unfinished int32  // calls of Begin that have had no End: nested, or cut short by a panic
	locked     bool
	Calls      Callee // which a panic names
}

// AnyOrder is the callsOut of code that serves every order, and so always checks.
const AnyOrder = true

// maxUnfinished is how many operations may be unfinished before Begin looks for the cause.
const maxUnfinished = 32

// Begin starts the comparisons of an operation, and returns the version.
func (g *hotGuard[_]) Begin(callsOut bool) uint64 {
	if callsOut {
		if g.unfinished++; g.unfinished > maxUnfinished {
			g.unfinished = checkUnfinished(g.locked, g.Calls)
		}
	}
	return g.version
}

// End ends comparisons that lead to no write.
func (g *hotGuard[_]) End(callsOut bool, version uint64) {
	if callsOut {
		g.Verify(version)
		g.unfinished--
	}
}

// Commit ends the comparisons, and counts the change that follows them.
func (g *hotGuard[_]) Commit(callsOut bool, version uint64) {
	g.End(callsOut, version)
	g.version++
}

// Change counts a change that needs no comparison first.
func (g *hotGuard[_]) Change(callsOut bool) {
	if callsOut && g.locked {
		panic(changedBy[g.Calls&1])
	}
	g.version++
}

// Interrupt counts a write that changes no element, but that an operation under way could not
// survive. The heap may be moving to new storage, or reusing scratch space that operations share.
func (g *hotGuard[_]) Interrupt() {
	g.Change(AnyOrder)
	g.interrupts++
}

// Version returns the count of writes, for Verify.
func (g *hotGuard[_]) Version() uint64 { return g.version }

// Verify panics if there has been a write since the heap had this version.
func (g *hotGuard[_]) Verify(version uint64) {
	if g.version != version {
		panic(changedBy[g.Calls&1])
	}
}

// VerifyOther is Verify for the other heap of a Meld. Its panic names this heap's callee.
func (g *hotGuard[_]) VerifyOther(other *Guard, version uint64) {
	if other.version != version {
		panic(changedBy[g.Calls&1])
	}
}

// Changes returns the count of changes. An iteration stops when it moves.
func (g *hotGuard[_]) Changes() uint64 { return g.version - g.interrupts }

// VerifyCallback panics with the message if there has been a change since Changes gave this count.
func (g *hotGuard[_]) VerifyCallback(changes uint64, message string) {
	if g.Changes() != changes {
		panic(message)
	}
}

// Lock runs work with the heap locked. If work will move elements, call Change first.
func (g *Guard) Lock(work func()) {
	g.Interrupt()
	unfinished := g.unfinished
	g.locked, g.unfinished = true, maxUnfinished // so that Begin needs no test of its own for the lock
	defer func() {
		g.locked, g.unfinished = false, unfinished
		g.Interrupt() // so that a version that work has stored cannot pass for a current one
	}()
	work()
}

// Reorder runs rebuild unless inOrder finds no need, both with the heap locked. If either panics,
// rebuild runs before the panic goes on.
func (g *Guard) Reorder(inOrder func() bool, rebuild func()) {
	g.Lock(func() {
		change := func() {
			g.version++
			rebuild()
		}
		OnPanic(func() {
			if !inOrder() {
				change()
			}
		}, change)
	})
}

// checkUnfinished panics if the heap is locked, or if its callee changes it on every call. Each
// such change calls the callee again before it writes, so the version would never move, and the
// stack would overflow. That shows as one operation many times over on the stack. If it does not
// show, the unfinished operations were cut short by panics, and the count starts again.
//
//go:noinline
func checkUnfinished(locked bool, calls Callee) (unfinished int32) {
	if locked {
		panic(changedBy[calls])
	}
	var callers [64 * maxUnfinished]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers[:])]) // from Begin's caller
	operation, more := frames.Next()
	for nested := 0; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); frame.Function == operation.Function {
			nested++
		}
		if nested > maxUnfinished/8 {
			panic(changedBy[calls])
		}
	}
	return 1
}
