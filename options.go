package heaps

import (
	"fmt"
	"reflect"

	"github.com/heaps/heaps/internal/groups"
	"github.com/heaps/heaps/internal/room"
)

// An Option configures a constructor. Of two that set the same thing, the later
// wins. One that only tunes (capacity, depth, arity) is ignored by a type that
// it does not concern. A bad argument panics in the call that makes the option.
type Option func(*config)

// A config is what a heap was made with. Each heap holds its own, because one that
// an Option has seen would otherwise cost an allocation.
type config struct {
	capacity   int
	depth      int
	arity      int32 // 0 for the paper's formula
	maxFirst   bool
	stableTies bool
	comparator bool // a Func constructor made the heap
}

const defaultDepth = 2

// WithMaxFirst puts the greatest element first. The default is least first.
func WithMaxFirst() Option {
	return func(c *config) { c.maxFirst = true }
}

// WithCapacity makes room for n elements at the start. [Fibonacci] allocates
// each element on its own, and reserves nothing.
//
// It panics if n is negative. The constructor panics if n elements would take
// more than 4 TiB, or 2 GiB on a 32-bit machine.
func WithCapacity(n int) Option {
	room.Check("WithCapacity", 0, n, 1)
	return func(c *config) { c.capacity = n }
}

// WithDepth sets the depth of a [Layered] heap: the paper's M. Depth 1 is a
// binary heap. Depth 2, the default, is tuned and the fastest. Deeper heaps are
// for study: they are slower, and each layer can double the cost of a Pop. Layers
// that would not change the structure are left out, so a huge m is safe.
//
// It panics if m is less than 1.
func WithDepth(m int) Option {
	if m < 1 {
		panic(fmt.Sprintf("heaps: WithDepth(%d): the depth must be at least 1", m))
	}
	return func(c *config) { c.depth = m }
}

// WithArity pins the outer k of a [Layered] heap of depth 2 or more: the number
// of elements in a group. By default k follows the paper's formula.
//
// It panics unless k is a power of two from 2 to 65536.
func WithArity(k int) Option {
	if k < 2 || k > groups.MaxArity || k&(k-1) != 0 {
		panic(fmt.Sprintf("heaps: WithArity(%d): the arity must be a power of two from 2 to %d", k, groups.MaxArity))
	}
	return func(c *config) { c.arity = int32(k) }
}

// WithStableTies makes equal priorities leave a [Queue] or a [Keyed] in the
// order in which they arrived, in either direction. It costs 8 bytes an element
// and a slower comparison. The other types cannot honour it, and panic.
func WithStableTies() Option {
	return func(c *config) { c.stableTies = true }
}

// apply sets up the config of a heap that stores values of the given type.
func (c *config) apply(opts []Option, stored reflect.Type) {
	c.depth = defaultDepth
	for _, opt := range opts {
		if opt == nil {
			panic("heaps: nil Option")
		}
		opt(c)
	}
	room.Check("WithCapacity", 0, c.capacity, room.Size(stored))
}

// applyUnstable is apply for the named type, which has no stable ties.
func (c *config) applyUnstable(name string, opts []Option, stored reflect.Type) {
	if c.apply(opts, stored); c.stableTies {
		panic("heaps: " + name + " cannot honour WithStableTies; use Queue or Keyed")
	}
}

// flip is the direction, as package order wants it.
func (c *config) flip() int {
	if c.maxFirst {
		return 1
	}
	return 0
}

// comparing returns the config of a Func constructor, before its options.
func comparing(comparatorIsNil bool) config {
	checkComparator(comparatorIsNil)
	return config{comparator: true}
}
