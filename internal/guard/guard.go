// Package guard keeps a heap whole while it calls the user's code, which may panic, or may change
// that same heap. Each heap has a [Guard]. A method that only reads never writes to it.
//
// # Comparing first
//
// Most operations compare first and write afterwards, so a panic leaves the heap as it was:
//
//	version := guard.Begin(g)
//	o := guard.Admit(g, h.Order)
//	... compare with o ...
//	guard.Commit(g, version) // panics if another operation has begun meanwhile
//	... move the entries ...
//
// The [Version] tells an operation that it is still the latest. Besides [Begin], [Admit] and
// [Commit]:
//
//   - [Verify] is the test of Commit, for use between two comparisons.
//   - [VersionOf] gives the version to code that cannot call Begin: a reader, or work under Lock.
//   - [Before] is an operation that makes one comparison, and writes nothing. [Priority] is the same
//     for one call of a priority function.
//   - Announce is an operation that calls nothing. Edit is one that also counts as a Change.
//   - Lock is for work that must write between its comparisons, or that moves the storage.
//
// # Iterating
//
// Change says that entries are added, removed or moved, and so does Commit. An iteration stops when
// Changes moves, and VerifyUnchanged then panics, and blames a [Callee]. Comparing numbers or
// strings runs none of the user's code, so their pushes and pops call only Change.
//
// # Invariants
//
// Check has them, for tests. watch.go has those that stop a runaway callback.
package guard

import (
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/order"
)

// A Callee is one of the user's functions that a heap calls.
type Callee uint8

// The callees.
const (
	Comparator Callee = iota
	PriorityFunction
	Predicate
	Sequence
	Updater
)

// changedBy holds the panic for a callee that has changed its heap.
var changedBy = [...]any{
	Comparator:       "heaps: the comparator changed the heap that called it, or two goroutines used the heap at once",
	PriorityFunction: "heaps: the priority function changed the heap that called it, or two goroutines used the heap at once",
	Predicate:        "heaps: the predicate of DeleteFunc changed the heap, or two goroutines used the heap at once",
	Sequence:         "heaps: the sequence of PushAll changed the queue, or two goroutines used the queue at once",
	Updater:          "heaps: the function of UpdateFunc changed the queue, or two goroutines used the queue at once",
}

// A Version is the number of operations that have begun.
type Version int64

// A Guard belongs to one heap. The zero Guard is ready for use.
//
// Its counts go on when the heap is emptied, since an operation or an iteration may be using them.
type Guard = generic[struct{}]

// generic has a type parameter so that what a push or a pop calls can be inlined in any package.
type generic[_ any] struct {
	changes int64 // the calls of Change
	version Version
	ended   Version // the operations that are known to be over; a lock lowers it
	watch   *watch  // nil unless too many are unfinished
	locked  bool
	Suspect Callee // whom a panic blames if the version has moved, or the heap is locked
}

// Begin starts an operation, and returns its version. Admit must follow.
func Begin[X any](g *generic[X]) Version {
	g.version++
	return g.version
}

// Admit returns the order that an operation must compare with, which is nearly always o itself. It
// panics if the heap is locked. It is apart from Begin because the two would be too large to
// inline.
func Admit[P any](g *Guard, o order.Func[P]) order.Func[P] {
	if g.version-g.ended > maxUnfinished {
		return watchedOrder(g, o)
	}
	return o
}

// Verify panics if the version has moved. An operation calls it between two comparisons, if a write
// by the first could make the second unsafe.
func Verify[X any](g *generic[X], version Version) {
	if g.version != version {
		panic(changedBy[g.Suspect])
	}
}

// Commit comes between an operation's comparisons and its writes, and counts as a Change. It panics
// if the version has moved.
func Commit[X any](g *generic[X], version Version) {
	Verify(g, version)
	g.ended++
	g.changes++
}

// VersionOf returns the present version.
func VersionOf[X any](g *generic[X]) Version { return g.version }

// Before reports whether a leaves strictly before b. It panics if the comparator has changed the
// heap.
func Before[P any](g *Guard, o order.Func[P], a, b P) (before bool) {
	inline.Call(func() {
		version := Begin(g)
		before = Admit(g, o).Before(a, b)
		Verify(g, version)
		g.ended++
	})
	return before
}

// Priority returns priority(v). It panics if that call has changed the heap.
func Priority[T, P any](g *Guard, priority func(T) P, v T) (p P) {
	inline.Call(func() {
		version := Begin(g)
		if g.version-g.ended > maxUnfinished {
			p = watchedPriority(g, priority, v)
		} else {
			p = priority(v)
		}
		Verify(g, version)
		g.ended++
	})
	return p
}

// Announce comes before a write that needs no comparison. If the user's function is the one that
// writes, the operation that called that function will panic. On a locked heap, Announce does.
func (g *generic[_]) Announce() {
	if g.locked {
		panic(changedBy[g.Suspect])
	}
	g.version++
	g.ended++
}

// Lock runs work with the heap locked. A locked heap can be read, but any operation on it panics.
func (g *generic[_]) Lock(work func()) {
	g.Announce()
	g.locked = true
	g.ended -= maxUnfinished // so that Admit needs only one test
	defer func() {
		g.locked = false
		g.ended += maxUnfinished
	}()
	work()
}

// Change counts a change to the entries.
func (g *generic[_]) Change() { g.changes++ }

// Edit is Announce and Change, for a write to the entries that needs no comparison.
func (g *generic[_]) Edit() {
	g.Announce()
	g.Change()
}

// Changes returns a count that moves with each Change.
func (g *generic[_]) Changes() int64 { return g.changes }

// VerifyUnchanged panics, and blames the callee, if Changes has moved.
func (g *generic[_]) VerifyUnchanged(changes int64, callee Callee) {
	if g.changes != changes {
		panic(changedBy[callee])
	}
}

// Check requires what is true between operations.
func (g *generic[_]) Check(c *invariant.Checker) {
	unfinished := g.version - g.ended
	c.Require(!g.locked, "the heap is still locked")
	c.Require(unfinished >= 0, "more operations have ended than began")
	c.Require(g.watch == nil || !g.watch.inCall && unfinished >= maxUnfinished, "a watch has outlived its call, or its cause")
}
