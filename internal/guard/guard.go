// Package guard keeps the user's code from changing a heap under its own feet.
//
// A change makes all its comparisons between [Guard.Begin] and [Guard.Commit], and
// only then writes. So a comparator's panic leaves the heap as it was, and one
// that changes the heap shows in the version. Bulk work, which cannot wait to
// write, runs in [Guard.Bulk].
package guard

import "runtime"

// A Callee is the function of the user's that a heap calls to order its elements.
type Callee uint8

// The callees.
const (
	Comparator Callee = iota
	PriorityFunction
)

// changedBy holds the panic for a heap that changed in the middle of an operation.
var changedBy = [...]any{
	Comparator:       "heaps: the comparator changed the heap that called it, or two goroutines used the heap at once",
	PriorityFunction: "heaps: the priority function changed the heap that called it, or two goroutines used the heap at once",
}

// A Guard belongs to one heap. The zero Guard is ready.
type Guard struct{ counters[struct{}] }

// counters has the methods that a hot path calls, which must be generic to inline.
type counters[_ any] struct {
	version  uint64 // counts changes
	reshapes uint64 // those of them that moved the storage and no element
	open     int32  // calls of Begin with no End: nested, or cut short by a panic
	locked   bool
	Calls    Callee // which a panic names
}

// patience is how many calls may be open before the stack is examined.
const patience = 32

// Begin starts the comparisons of a change, and returns the version. callsOut is
// a constant, so an order that cannot call out pays nothing.
func (g *counters[_]) Begin(callsOut bool) uint64 {
	if callsOut {
		if g.open++; g.open > patience {
			g.open = refuseRunaway(g.locked, g.Calls)
		}
	}
	return g.version
}

// End ends comparisons that lead to no write.
func (g *counters[_]) End(callsOut bool, version uint64) {
	if callsOut {
		g.Verify(version)
		g.open--
	}
}

// Commit ends the comparisons, and allows the writes.
func (g *counters[_]) Commit(callsOut bool, version uint64) {
	g.End(callsOut, version)
	g.version++
}

// Version returns what [Guard.Verify] checks.
func (g *counters[_]) Version() uint64 { return g.version }

// Verify panics if the heap or its storage has changed.
func (g *counters[_]) Verify(version uint64) {
	if g.version != version {
		panic(changedBy[g.Calls&1])
	}
}

// VerifyOther is Verify for the other heap of a Meld, whose panic names this heap's callee.
func (g *Guard) VerifyOther(other *Guard, version uint64) {
	if other.version != version {
		panic(changedBy[g.Calls&1])
	}
}

// Change announces a change that compares nothing.
func (g *counters[_]) Change() {
	g.VerifyUnlocked()
	g.version++
}

// VerifyUnlocked panics if bulk work is under way.
func (g *counters[_]) VerifyUnlocked() {
	if g.locked {
		panic(changedBy[g.Calls&1])
	}
}

// Reshape is Change for new storage that keeps each element at its position.
func (g *counters[_]) Reshape() {
	g.Change()
	g.reshapes++
}

// Changes counts the changes that end a loop.
func (g *counters[_]) Changes() uint64 { return g.version - g.reshapes }

// The panics for a callback of a bulk method that has changed its heap.
const (
	Predicate = "heaps: the predicate of DeleteFunc changed the heap, or two goroutines used the heap at once"
	Sequence  = "heaps: the sequence of PushAll changed the queue, or two goroutines used the queue at once"
	Updater   = "heaps: the function of UpdateFunc changed the queue, or two goroutines used the queue at once"
)

// VerifyCallback panics with the message if an element has changed since Changes returned changes.
func (g *counters[_]) VerifyCallback(changes uint64, message string) {
	if g.Changes() != changes {
		panic(message)
	}
}

// refuseRunaway stops a comparator that changes its heap on every call. Each such
// change calls it again before writing anything, so no version would ever move,
// and the stack would overflow. Recursion shows as one operation many times over.
// Without it, the open calls were only cut short by panics.
//
//go:noinline
func refuseRunaway(locked bool, calls Callee) (open int32) {
	if locked {
		panic(changedBy[calls])
	}
	var callers [64 * patience]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers[:])]) // from Begin's caller
	operation, more := frames.Next()
	for nested := 0; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); frame.Function == operation.Function {
			nested++
		}
		if nested > patience/8 {
			panic(changedBy[calls])
		}
	}
	return 1
}

// Bulk runs work, which may write between its comparisons, and refuses any other
// change meanwhile. If the comparator panics, Bulk runs rescue to restore the
// order. Should it panic there too, the first panic goes on.
func (g *Guard) Bulk(work, rescue func()) {
	g.Change()
	open, finished := g.open, false
	g.locked, g.open = true, patience
	defer func() {
		defer func() {
			g.locked, g.open = false, open
			g.Reshape() // so that no version that work has noted passes for a step that it interrupted
		}()
		if !finished {
			Attempt(rescue)
		}
	}()
	work()
	finished = true
}

// Attempt runs work, and reports whether it did not panic.
func Attempt(work func()) (finished bool) {
	defer func() { _ = recover() }()
	work()
	return true
}

// Rescue is Bulk for work done while a comparator's panic unwinds.
func (g *Guard) Rescue(work func()) { g.Bulk(func() { Attempt(work) }, nil) }

// Freeze runs work that compares and changes no element, and refuses any change meanwhile.
func (g *Guard) Freeze(work func()) {
	g.Bulk(func() {
		g.reshapes++
		work()
	}, func() {})
}

// Mend runs rebuild, as Bulk would, unless inOrder finds no need. Then it ends no loop.
func (g *Guard) Mend(inOrder func() bool, rebuild func()) {
	g.Bulk(func() {
		if inOrder() {
			g.reshapes++
		} else {
			rebuild()
		}
	}, rebuild)
}

// Witness returns one of n entries that the comparator takes without a panic, or n if there is
// none. After a panic in PushAll, it tells which entry was at fault. An entry qualifies by passing
// a comparison with its neighbour, or failing that with itself.
func Witness(n int, passes func(i, j int) bool) (i int) {
	for i < n && !passes(i, (i+1)%n) && !passes(i, i) {
		i++
	}
	return i
}
