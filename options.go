package heaps

import (
	"fmt"

	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sizing"
)

// An Option configures a constructor. If two options set the same thing, the later one wins.
//
//   - An option that only tunes, such as capacity, depth or arity, is ignored by a type that it
//     does not concern.
//   - An option that changes results makes the constructor panic, if the type cannot honour it.
//   - A bad argument panics at once, in the call that makes the option.
type Option func(*config)

// A config is what a heap was made with.
type config struct {
	capacity    int
	depth       int
	arity       int32 // 0 for the default, which Layered.Arity describes
	maxFirst    bool
	stableTies  bool
	bothEnds    bool
	constructor constructor
}

// A constructor is the way in which a heap was told its order.
type constructor uint8

const (
	plainConstructor constructor = iota
	funcConstructor
	byConstructor
)

const defaultDepth = 2

// WithMaxFirst makes the greatest element leave first. By default the least does. [MinMax] serves
// both ends, and panics on this option.
func WithMaxFirst() Option {
	return func(c *config) { c.maxFirst = true }
}

// WithCapacity presizes a heap: it makes room for n elements at the start, so the constructor takes
// O(n). [Fibonacci] allocates each element on its own, and ignores it.
//
// It panics if n is negative. The constructor panics if n elements would take more than 4 TiB. On a
// 32-bit machine the limit is 2 GiB, and fewer than 2^30 elements. A heap that would grow past the
// limit panics too.
func WithCapacity(n int) Option {
	sizing.Check("WithCapacity", 0, n, 1)
	return func(c *config) { c.capacity = n }
}

// WithDepth sets how deeply a [Layered] heap nests its heaps. The paper calls this M.
//
//   - Depth 1 is a binary heap.
//   - Depth 2, a heap of binary heaps, is the default. It is the fastest on the paper's workload.
//     On random priorities it is close to depth 1.
//   - Greater depths are for studying the paper. Each further level of nesting can double the cost
//     of a Pop.
//
// Levels that would not change the structure are left out, so a huge m is safe. It panics if m is
// less than 1.
func WithDepth(m int) Option {
	if m < 1 {
		panic(fmt.Sprintf("heaps: WithDepth(%d): the depth must be at least 1", m))
	}
	return func(c *config) { c.depth = m }
}

// WithArity sets the number of elements in a group of a [Layered] heap, at depth 2 or more. The
// paper calls this k. See [Layered.Arity] for the default.
//
// It panics unless k is a power of two from 2 to 65536.
func WithArity(k int) Option {
	if k < 2 || k > layered.MaxArity || k&(k-1) != 0 {
		panic(fmt.Sprintf("heaps: WithArity(%d): the arity must be a power of two from 2 to %d", k, layered.MaxArity))
	}
	return func(c *config) { c.arity = int32(k) }
}

// WithStableTies makes equal priorities leave a [Queue] in the order in which they arrived, with or
// without [WithMaxFirst]. [MinMax] takes it too, and says what it means at each end. [Indexed],
// [Keyed] and [Quick] always have stable ties, and ignore it. The other types panic.
//
// The queue then uses the same structure as Indexed, which has other costs:
//
//   - With numeric priorities, a pop and a push are slower with 16 entries, and faster with a
//     thousand. If all the priorities are equal, they run at half the speed.
//   - In O(log n), n is the peak size: the most entries that the queue has held since it was last
//     empty or shrunk.
//   - It holds at most 2^30 entries, or 2^26 on a 32-bit machine.
//   - Beside its value, its priority and any padding, an entry takes 26 bytes in a Queue and 47 in
//     a MinMax. If the priorities are strings or have a comparator, it takes 20 and 36.
func WithStableTies() Option {
	return func(c *config) { c.stableTies = true }
}

// WithBothEnds lets you take the last entry of an [Indexed] or a [Keyed] too, as a bounded pool
// must: see [Keyed.PopLast]. [MinMax] has both ends already, and ignores it. The other types panic.
//
// The queue then keeps a second tree, which every change must update. That takes 22 more bytes for
// each entry, or 16 if the priorities are strings or have a comparator.
func WithBothEnds() Option {
	return func(c *config) { c.bothEnds = true }
}

// apply gives c the defaults and then opts. Like the methods that follow, it returns c.
func (c *config) apply(opts []Option) *config {
	c.depth = defaultDepth
	if len(opts) == 0 {
		return c
	}
	applied := *c // an Option's argument escapes, and c may be on the stack
	for _, opt := range opts {
		panicIf(opt == nil, "heaps: nil Option")
		opt(&applied)
	}
	*c = applied
	return c
}

// unstable returns c for the named type, which has no stable ties, and one end.
func (c *config) unstable(name string) *config {
	if c.stableTies {
		panic("heaps: " + name + " cannot honour WithStableTies; use Queue, Indexed, Keyed or MinMax")
	}
	return c.oneEnded(name)
}

// oneEnded returns c for the named type, which has no last entry.
func (c *config) oneEnded(name string) *config {
	if c.bothEnds {
		panic("heaps: " + name + " cannot honour WithBothEnds; use MinMax, Indexed or Keyed")
	}
	return c
}

// twoEnded returns c for MinMax.
func (c *config) twoEnded() *config {
	if c.maxFirst {
		panic("heaps: MinMax cannot honour WithMaxFirst; use PeekMax and PopMax")
	}
	return c
}

// comparing marks c as that of a Func constructor, and returns its order.
func comparing[P any](c *config, compare func(a, b P) int) order.Func[P] {
	c.constructor = funcConstructor
	return orderOf(compare, c.flip())
}

// byPriority returns c for a By constructor.
func (c *config) byPriority(priorityIsNil bool) *config {
	panicIf(priorityIsNil, nilPriority)
	c.constructor = byConstructor
	return c
}

// flip is the direction, as package order wants it.
func (c *config) flip() int { return order.Bit(c.maxFirst) }
