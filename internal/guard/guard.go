// Package guard keeps a heap whole while it calls the user's code, which may panic, or may change
// that same heap. It has four verbs: Begin, End, Lock and Change.
//
// Most operations compare first and write afterwards, so a panic leaves the heap as it was:
//
//	version := g.Begin()
//	... call the comparator, if there is anything to compare ...
//	g.End(version) // panics if another operation has begun meanwhile
//	g.Change()
//	... move the entries ...
//
// Work that must write between its comparisons runs under Lock instead, and so does a move to new
// storage. A locked heap can be read, but Begin and Lock panic.
//
// Change says that entries are added, removed or moved, which stops a running iteration. Comparing
// numbers or strings runs none of the user's code, so their pushes and pops need no other verb.
//
// Readers use no verb, and so write nothing.
package guard

import (
	"runtime"
	"strings"

	"github.com/heaps/heaps/internal/invariant"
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

// Misuse returns the panic for c, when it has changed its heap.
func (c Callee) Misuse() any { return changedBy[c] }

// A Guard belongs to one heap. The zero Guard is ready for use.
//
// Its counts go on when the heap is emptied, since an operation or an iteration may be watching.
type Guard struct{ hotGuard[struct{}] }

// hotGuard has the methods that a push or a pop calls. They are generic so that they inline.
type hotGuard[_ any] struct {
	changes int64 // the calls of Change
	version int64 // the operations that have begun
	// When the version passes this, so many operations are unfinished that Begin looks for the
	// cause. Each that ends puts it off by one. It is 0 until the first Begin.
	lookAfter int64
	locked    bool
	Orderer   Callee // the comparator or the priority function, for a panic to name
}

// maxUnfinished is how many operations may be unfinished before Begin looks for the cause.
const maxUnfinished = 32

// Begin starts an operation, and returns the version.
func (g *hotGuard[_]) Begin() int64 {
	g.version++
	if g.locked || g.version > g.lookAfter {
		g.checkUnfinished()
	}
	return g.version
}

// End comes between an operation's comparisons and its writes. It panics if the version has moved.
func (g *hotGuard[_]) End(version int64) {
	g.Verify(version)
	g.lookAfter++
}

// Lock runs work with the heap locked.
func (g *Guard) Lock(work func()) {
	g.Begin()
	g.locked = true
	defer func() {
		g.locked = false
		g.version++ // so that a version that work has stored cannot pass for a current one
		g.lookAfter += 2
	}()
	work()
}

// Change counts a change to the entries.
func (g *hotGuard[_]) Change() { g.changes++ }

// Version returns a count that moves with each Begin and Lock.
func (g *hotGuard[_]) Version() int64 { return g.version }

// Verify panics if the version has moved. An operation calls it between two comparisons, if a write
// by the first could make the second unsafe.
func (g *hotGuard[_]) Verify(version int64) {
	if g.version != version {
		panic(changedBy[g.Orderer])
	}
}

// Changes returns a count that moves with each Change. An iteration stops when it does.
func (g *hotGuard[_]) Changes() int64 { return g.changes }

// VerifyUnchanged panics, and blames the callee, if Changes has moved.
func (g *hotGuard[_]) VerifyUnchanged(changes int64, callee Callee) {
	if g.changes != changes {
		panic(changedBy[callee])
	}
}

// checkUnfinished panics if the heap is locked, or if the user's function is running away. If
// neither, the unfinished operations were cut short by panics, and are over.
//
//go:noinline
func (g *hotGuard[_]) checkUnfinished() {
	if g.locked || g.lookAfter > 0 && isRunaway() {
		g.lookAfter++
		panic(changedBy[g.Orderer])
	}
	g.lookAfter = g.version + maxUnfinished
}

// isRunaway reports whether the user's function changes its heap on every call. Each such change
// calls the function again before it reaches End, and the stack would overflow. That shows as one of
// our own functions many times over on the stack.
//
//go:noinline
func isRunaway() bool {
	callers := make([]uintptr, 256*maxUnfinished)
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers)])
	frame, more := frames.Next()
	ours, times := strings.TrimSuffix(frame.Function, "guard.isRunaway"), map[string]int{}
	for more {
		frame, more = frames.Next()
		times[frame.Function]++
		if strings.HasPrefix(frame.Function, ours) && times[frame.Function] > maxUnfinished/2 {
			return true
		}
	}
	return false
}

// Check requires what is true between operations.
func (g *Guard) Check(c *invariant.Checker) {
	c.Require(!g.locked && g.version <= g.lookAfter, "the heap is still locked, or has too many unfinished operations")
}

// Vet compares a new entry once, before an operation that moves entries before it looks at the new
// one. So a comparator that rejects the entry panics before any change, and an iteration goes on.
func (g *Guard) Vet(compare func()) {
	version := g.Begin()
	compare()
	g.End(version)
}
