package guard

import "github.com/heaps/heaps/internal/order"

// A callback that changes its heap on every call runs away: each change calls it again before
// Commit can object, until the stack overflows. That shows as many unfinished operations. But an
// operation that a panic has cut short is unfinished too, and only a deferred call can tell the two
// apart.
//
// A defer around every call would cost too much. So the guard starts a watch only when too many
// operations are unfinished. The next calls then each get a defer, and an operation that begins
// inside one of them is refused. That is always a misuse, so no valid program is ever refused.

const (
	// maxUnfinished bounds how deep a runaway gets, which matters if its elements are large.
	maxUnfinished = 32
	// watchedCalls is how many calls in a row must behave before a watch ends.
	watchedCalls = 256
)

// A watch is apart from its Guard so that a closure can hold it, and the heap can stay on the
// stack.
type watch struct {
	inCall bool
	calls  int // since the watch began, or last refused an operation
}

// watchOrRefuse panics if the operation that has just begun is inside a lock or a watched call.
// Otherwise it returns the watch for that operation's calls.
//
//go:noinline
func (g *generic[_]) watchOrRefuse() *watch {
	w := g.watch
	switch {
	case g.locked:
		g.refuse()
	case w == nil:
		w = new(watch)
		g.watch = w
	case w.inCall:
		w.calls = 0
		g.refuse()
	case w.calls >= watchedCalls: // so it was panics that left the others unfinished
		g.ended = g.version - 1
		g.watch = nil
	}
	return w
}

func (g *generic[_]) refuse() {
	g.version--
	panic(changedBy[g.Suspect])
}

// enter comes before a call of the user's function, and returns what must be deferred. It is never
// inlined, so that its literal is not compiled again for each type.
//
//go:noinline
func (w *watch) enter() (leave func()) {
	w.inCall = true
	w.calls++
	return func() { w.inCall = false }
}

//go:noinline
func watchedOrder[P any](g *Guard, o order.Func[P]) order.Func[P] {
	w, compare := g.watchOrRefuse(), o.Compare
	o.Compare = func(a, b P) int {
		defer w.enter()()
		return compare(a, b)
	}
	return o
}

//go:noinline
func watchedPriority[T, P any](g *Guard, priority func(T) P, v T) P {
	defer g.watchOrRefuse().enter()()
	return priority(v)
}
