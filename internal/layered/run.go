package layered

import (
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// endRun turns a rising tail into a lazy one. Reversed, it is a heap.
func endRun[V, P any](t *tree, c *array.Core, items []sift.Entry[V, P]) {
	slices.Reverse(items[t.tail:])
	c.Top, t.mode, t.heaped = min(c.Top, t.tail), lazy, len(items)
	t.limit = min(t.limit, t.full()) // still 0 for an empty tail
}
