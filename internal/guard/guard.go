// Package guard keeps the user's code from changing a heap in the middle of an operation.
//
// A [Guard] is a lock, a count of changes, and a flag for the priority function. A method that may
// call a comparator, and changes the heap, holds the lock throughout. Any other change that finds
// the heap locked panics before it touches anything. Releasing the lock takes a defer, which a push
// or a pop on numbers or strings avoids: it skips the lock if the guard is free. A priority
// function avoids it too, as [Priority] explains. A method that only reads writes nothing here, and
// an iteration stops when the count of changes moves.
package guard

import (
	"github.com/heaps/heaps/internal/inline"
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

// Blame panics, and says that the callee has changed its heap.
func Blame[C ~uint8](callee C) { panic(changedBy[callee]) }

// A Guard belongs to one heap. The zero Guard is that of a heap with no comparator.
//
// Its count goes on when the heap is emptied, since an iteration may be using it.
type Guard = generic[struct{}]

// generic has a type parameter so that what a push or a pop calls can be inlined in any package.
type generic[_ any] struct {
	changes int64 // the calls of Change
	flags   uint8
	Suspect Callee // whom a panic blames if the heap is locked
}

// The flags share a byte, so that a push or a pop tests them all at once.
const (
	callsOut    = 1 << iota // the heap has a comparator
	locked                  // an operation holds the lock
	calling                 // a priority function is running, or has panicked
	interrupted             // the lock has been taken since calling was set
)

// New returns the Guard of a heap, which may have a comparator.
func New(hasComparator bool) (g Guard) {
	if hasComparator {
		g.flags = callsOut
	}
	return g
}

// ForClone returns the Guard for a copy of g's heap.
func (g *generic[_]) ForClone() Guard { return Guard{flags: g.flags & callsOut, Suspect: g.Suspect} }

// CallsOut reports whether comparing runs the user's code.
func (g *generic[_]) CallsOut() bool { return g.flags&callsOut != 0 }

// IsFree reports whether a change can do without the lock: the heap has no comparator, and none of
// its operations is under way.
func (g *generic[_]) IsFree() bool { return g.flags == 0 }

// Acquire takes the lock, or panics if it is held. A deferred Release must follow.
func (g *generic[_]) Acquire() {
	if g.flags&locked != 0 {
		Blame(g.Suspect)
	}
	if g.flags&calling != 0 {
		g.flags |= interrupted
	}
	g.flags |= locked
}

// Release gives up the lock.
func (g *generic[_]) Release() { g.flags &^= locked }

// Lock runs work with the lock held.
func (g *generic[_]) Lock(work func()) {
	g.Acquire()
	defer g.Release()
	work()
}

// LockBoth is Lock for a Meld. Only the order of g's heap is called, so a change to either heap
// gets the same blame.
func LockBoth(g, other *Guard, work func()) {
	g.Acquire()
	defer g.Release()
	other.Acquire()
	defer other.Release()
	suspect := other.Suspect
	defer func() { other.Suspect = suspect }()
	other.Suspect = g.Suspect
	work()
}

// Priority returns priority(v), and panics if that call has changed the heap. It must come before
// the heap is touched, because such a change is found only afterwards.
//
// A defer would add a third to a push, so a flag marks the call, and a panic leaves it set. A call
// that finds the flag set is therefore either nested, or follows a panic. It need not know which,
// and takes the lock. So a function that pushes on every call is stopped at the third level.
func Priority[T, P any](g *Guard, priority func(T) P, v T) (p P) {
	inline.Inner(func() {
		if g.IsFree() {
			g.flags = calling
			p = priority(v)
			flags := g.flags
			g.flags = 0
			if flags != calling {
				Blame(PriorityFunction)
			}
		} else {
			p = lockedPriority(g, priority, v)
		}
	})
	return p
}

func lockedPriority[T, P any](g *Guard, priority func(T) P, v T) P {
	g.Acquire()
	defer g.Release()
	return priority(v)
}

// Change counts a change to the entries: they are added, removed or moved.
func (g *generic[_]) Change() { g.changes++ }

// Changes returns a count that moves with each Change.
func (g *generic[_]) Changes() int64 { return g.changes }

// RequireUnchanged panics, and blames the callee, if Changes has moved.
func (g *generic[_]) RequireUnchanged(changes int64, callee Callee) {
	if g.changes != changes {
		Blame(callee)
	}
}

// Check requires what is true between operations.
func (g *generic[_]) Check(c *invariant.Checker) {
	c.Require(g.flags&locked == 0, "the heap is still locked")
	c.Require(g.flags&interrupted == 0 || g.flags&calling != 0, "an interruption has outlived its call")
	c.Require(g.flags&calling == 0 || !g.CallsOut() && g.Suspect == PriorityFunction, "a heap that stores no priorities is taking one")
}
