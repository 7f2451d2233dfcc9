package heaptest

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/heaps/heaps/internal/kernel"
)

// The checkers work out every index for themselves, and share no arithmetic
// with the kernels. Each returns the first broken invariant that it finds.

// CheckArray checks an array heap on any kernel.
func CheckArray[V, P any](a *kernel.Array[V, P]) error {
	c := arrayChecker[V, P]{a: a}
	n := len(a.Items)
	switch {
	case len(a.Layers) > 0:
		c.require(a.Top == 0, "Top is not 0")
		c.recursive(0, 0, n)
	case a.Ordered > 0:
		c.tuned()
	default:
		c.require(a.Top == 0 && a.Tail == 0 && len(a.Claims) == 0, "an untailed heap has a tail's records")
		c.binary(0, n)
	}
	return errors.Join(c.err, checkSpare(a.Items))
}

// checkSpare checks that the slots just past the end of s hold nothing.
func checkSpare[E any](s []E) error {
	spare := s[len(s):min(cap(s), len(s)+4)]
	for i := range spare {
		if !isZero(&spare[i]) {
			return fmt.Errorf("spare slot %d is not zeroed", len(s)+i)
		}
	}
	return nil
}

func isZero[E any](e *E) bool { return reflect.ValueOf(e).Elem().IsZero() }

// verdict keeps the first failure.
type verdict struct{ err error }

func (v *verdict) require(holds bool, failure string) bool {
	if !holds && v.err == nil {
		v.err = errors.New(failure)
	}
	return holds
}

type arrayChecker[V, P any] struct {
	verdict
	a *kernel.Array[V, P]
}

func (c *arrayChecker[V, P]) ordered(above, below int) {
	if c.err == nil && c.a.Order.Compare(c.a.Items[below].Priority, c.a.Items[above].Priority) < 0 {
		c.err = fmt.Errorf("entry %d precedes entry %d, which is above it", below, above)
	}
}

func (c *arrayChecker[V, P]) binary(start, end int) {
	for i := 1; i < end-start; i++ {
		c.ordered(start+(i-1)/2, start+i)
	}
}

// owners checks the claims of the k-ary tree of groups in Items[start:end].
func (c *arrayChecker[V, P]) owners(start, end, k int, claims []uint16) {
	groups := (end - start + k - 1) / k
	for group := 0; group*k+1 < groups; group++ {
		if !c.require(len(claims) >= (group+1)*k, "a group with children has no claims") {
			return
		}
		claimed := make([]bool, k)
		for slot := group * k; slot < (group+1)*k; slot++ {
			claim := int(claims[slot])
			if !c.require(claim < k && !claimed[claim], "a group's claims are not a permutation") {
				return
			}
			claimed[claim] = true
			if child := group*k + 1 + claim; child < groups {
				c.ordered(start+slot, start+child*k)
			}
		}
	}
}

func (c *arrayChecker[V, P]) tuned() {
	a, k, n := c.a, c.a.Arity(), len(c.a.Items)
	sound := c.require(a.Tail%k == 0, "the tree ends inside a group") &&
		c.require(a.Tail <= n && n-a.Tail <= 2*k, "the tail's length is out of range") &&
		c.require(min(a.Tail+1, n) <= a.Ordered && a.Ordered <= n, "Ordered is outside the tail") &&
		c.require(a.Top == 0 || a.Top == a.Tail && a.Top < n, "Top is neither the tree's top nor the tail's") &&
		c.require(len(a.Claims) == (a.Tail/k+k-2)/k*k, "a leaf has claims, or an inner group has none")
	if !sound {
		return
	}
	for start := 0; start < a.Tail; start += k {
		c.binary(start, start+k)
	}
	c.owners(0, a.Tail, k, a.Claims)
	c.binary(a.Tail, a.Ordered)
	for i := a.Tail; i < n; i++ {
		c.ordered(a.Tail, i)
	}
	c.ordered(a.Top, 0)
	if a.Tail < n {
		c.ordered(a.Top, a.Tail)
	}
}

func (c *arrayChecker[V, P]) recursive(layer, start, end int) {
	if layer == len(c.a.Layers) {
		c.binary(start, end)
		return
	}
	l := c.a.Layers[layer]
	k := 1 << l.Shift
	if end-start > k {
		first := start >> l.HeapShift * l.Stride
		claims, holders := l.Claims[first:], l.Holders[first:]
		c.owners(start, end, k, claims)
		for slot := 0; c.err == nil && slot < min(len(claims), l.Stride); slot++ {
			c.require(int(holders[slot/k*k+int(claims[slot])]) == slot%k, "Holders is not the inverse of Claims")
		}
	}
	for ; start < end; start += k {
		c.recursive(layer+1, start, min(start+k, end))
	}
}

// CheckForest checks a Fibonacci heap.
func CheckForest[T any](f *kernel.Forest[T]) error {
	var v verdict
	visited := 0
	var ring func(first, parent *kernel.Node[T]) (members, descendants int)
	ring = func(first, parent *kernel.Node[T]) (members, descendants int) {
		above := parent
		if above == nil {
			above = f.Top
		}
		for n := first; n != nil && v.err == nil && (n != first || members == 0); n = n.Right {
			visited++
			v.require(visited <= f.Len, "there are more nodes than Len")
			v.require(n.Right != nil && n.Right.Left == n, "a ring is broken")
			v.require(n.Parent == parent, "a node has the wrong parent")
			v.require(f.Order.Compare(n.Value, above.Value) >= 0, "a node precedes its parent, or Top")
			children, under := ring(n.Child, n)
			v.require(children == int(n.Degree), "a degree is wrong")
			v.require(under+1 >= fibonacci(children+2), "a tree is too small for its degree")
			members, descendants = members+1, descendants+under+1
		}
		return members, descendants
	}
	ring(f.Top, nil)
	v.require(visited == f.Len, "there are fewer nodes than Len")
	return v.err
}

func fibonacci(i int) int {
	a, b := 0, 1
	for range i {
		a, b = b, a+b
	}
	return a
}

// CheckIndex checks a heap with keys.
func CheckIndex[K comparable, P any](x *kernel.Index[K, P]) error {
	var v verdict
	linked := 0
	for _, c := range x.Cells {
		if c != (kernel.Cell{}) {
			linked++
		}
	}
	v.require(linked == len(x.Heap), "the table and the heap differ in size")
	v.require(2*linked <= len(x.Cells), "the table is over half full")
	v.require(len(x.Slots) == len(x.Heap)+len(x.Free), "a slot is neither held nor free")
	for i, e := range x.Heap {
		slot, hash, ok := x.Find(x.Slots[e.Value].Key)
		v.require(ok && slot == e.Value && hash == x.Slots[slot].Hash, "a key does not lead to its slot")
		v.require(int(x.Slots[e.Value].At) == i, "a slot does not lead to its entry")
		v.require(i == 0 || x.Order.Compare(e.Priority, x.Heap[(i-1)/2].Priority) >= 0, "an entry precedes its parent")
	}
	for _, slot := range x.Free {
		v.require(x.Slots[slot] == kernel.Slot[K]{}, "a free slot holds a key")
	}
	return errors.Join(v.err, checkSpare(x.Heap))
}
