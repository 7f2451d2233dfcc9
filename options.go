package heaps

import (
	"fmt"

	"github.com/heaps/heaps/internal/kernel"
)

// An Option configures a constructor. Of two that set the same thing, the later
// wins. One that only tunes (capacity, depth, arity) is ignored by a type that
// it does not concern. A bad argument panics in the call that makes the option.
type Option func(*config)

type config struct {
	maxFirst   bool
	stableTies bool
	capacity   int
	depth      int
	arity      int // 0 for the paper's formula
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
	kernel.CheckRoom[byte]("WithCapacity", 0, n)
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
	if k < 2 || k > kernel.MaxArity || k&(k-1) != 0 {
		panic(fmt.Sprintf("heaps: WithArity(%d): the arity must be a power of two from 2 to %d", k, kernel.MaxArity))
	}
	return func(c *config) { c.arity = k }
}

// WithStableTies makes equal priorities leave a [Queue] or a [Keyed] in the
// order in which they arrived, in either direction. It costs 8 bytes an element
// and a slower comparison. The other types cannot honour it, and panic.
func WithStableTies() Option {
	return func(c *config) { c.stableTies = true }
}

// configure applies opts for a type that stores values of type Stored.
func configure[Stored any](opts []Option) config {
	c := config{depth: defaultDepth}
	for _, opt := range opts {
		if opt == nil {
			panic("heaps: nil Option")
		}
		opt(&c)
	}
	kernel.CheckRoom[Stored]("WithCapacity", 0, c.capacity)
	return c
}

// configureHeap is configure for the named implementation of [Heap].
func configureHeap[T any](name string, opts []Option) config {
	c := configure[T](opts)
	if c.stableTies {
		panic("heaps: " + name + " cannot honour WithStableTies; use Queue or Keyed")
	}
	return c
}
