package layered

import (
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/invariant"
)

// Check returns a broken invariant of the heap that core belongs to, if any.
func Check(core *array.Core) error {
	c := array.Checker(core)
	c.Require(core.First == 0, "First is not 0")
	lay := core.Layout.(*layout)
	lay.check(c, core.Len())
	checkLayers(c, lay.layers, 0, core.Len())
	if n := core.Len(); n < lay.spineEnd {
		root := lay.base.groupRoot(n)
		for _, owner := range lay.spine {
			c.Require(slices.Contains(lay.Successors(0, n, owner, nil), root), "the spine is out of date")
			root = owner
		}
		c.Require(root == 0, "the spine stops short of the root")
	}
	return c.Err
}

func (lay *layout) check(c *invariant.Checker, n int) {
	c.Require(lay.pinned || outerShift(n, lay.depth) <= lay.shift && lay.shift <= outerShift(4*n, lay.depth), "k does not suit the size")
	c.Require(lay.pinned || outerShift(lay.covered, lay.depth) <= lay.shift, "a push would miss a rise of k")
	c.Require(n > 0 || lay.covered == 0 && lay.spineEnd == 0, "an empty heap is still covered, or has a spine")
	for i := range lay.layers {
		l := &lay.layers[i]
		c.Require(len(l.links) >= l.needs(max(n, lay.covered)), "a position has no link")
		c.Require(n > 0 || len(l.links) == 0, "claims have outlived their entries")
	}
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
		links, claims := l.links[first:min(len(l.links), first+min(l.stride, len(l.links)))], []uint16(nil)
		for slot, r := range links {
			claims = append(claims, r.claim)
			c.Require(int(r.claim) < k && int(links[slot/k*k+int(r.claim)].owner) == slot%k, "the owners are not the inverse of the claims")
		}
		c.Owners(start, end, k, claims)
	}
	for ; start < end; start += k {
		checkLayers(c, layers[1:], start, min(start+k, end))
	}
}
