package recursive

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/invariant"
)

// Check returns a broken invariant of the heap that core belongs to, if any.
func Check(core *array.Core) error {
	c := array.Checker(core)
	c.Require(core.Top == 0, "Top is not 0")
	checkLayers(c, core.Layout().(*recursion).layers, 0, core.Len())
	return c.Err
}

func checkLayers(c *invariant.Checker, layers []layer, start, end int) {
	if len(layers) == 0 {
		c.Binary(start, end)
		return
	}
	l := layers[0]
	k := 1 << l.shift
	if end-start > k {
		first := start >> l.heapShift * l.stride
		claims, holders := l.claims[first:], l.holders[first:]
		c.Owners(start, end, k, claims)
		for slot := 0; c.Err == nil && slot < min(len(claims), l.stride); slot++ {
			c.Require(int(holders[slot/k*k+int(claims[slot])]) == slot%k, "holders is not the inverse of claims")
		}
	}
	for ; start < end; start += k {
		checkLayers(c, layers[1:], start, min(start+k, end))
	}
}
